import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

export const readManifest = (folder) =>
  JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

export const rootManifest = readManifest(root);

/** Every package under `packages/`. */
export function packages() {
  return readdirSync(join(root, 'packages'))
    .map((name) => ({ name, folder: join(root, 'packages', name) }))
    .filter(({ folder }) => existsSync(join(folder, 'package.json')))
    .map(({ name, folder }) => ({ name, folder, manifest: readManifest(folder) }));
}

export const publishedPackages = () => packages().filter(({ manifest }) => !manifest.private);

/**
 * The arguments for `spawnSync` or `execFileSync` that run a command. On Windows, `npm` and the
 * commands that it installs are batch files, which need a shell, and a shell needs quotes.
 */
export function portable(command, args, options, platform = process.platform) {
  if (platform !== 'win32' || command.endsWith('.exe')) return [command, args, options];
  // A batch file that is found on the PATH by a quoted name does not learn its own folder.
  const quote = (word) => (/^[\w@./:-]+$/.test(word) ? word : `"${word}"`);
  return [[command, ...args].map(quote).join(' '), [], { ...options, shell: true }];
}

/** The arguments with which `npx` runs the project's version of pnpm. */
export const PNPM = ['--yes', 'pnpm@10.34.9'];

/** Runs pnpm. Its output goes to stderr, since `npm pack` keeps stdout for its own answer. */
export function pnpm(args, { quiet = false } = {}) {
  const options = {
    cwd: root,
    stdio: ['ignore', quiet ? 'pipe' : 2, 2],
    // An enclosing `npm pack --dry-run` must not turn the download of pnpm into a dry run.
    env: { ...process.env, npm_config_dry_run: 'false' },
  };
  execFileSync(...portable('npx', [...PNPM, ...args], options));
}

export function npm(args, cwd = root) {
  execFileSync(...portable('npm', args, { cwd, stdio: 'inherit' }));
}

export function node(args, cwd = root) {
  execFileSync(process.execPath, args, { cwd, stdio: 'inherit' });
}
