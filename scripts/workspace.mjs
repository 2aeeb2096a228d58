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

/** Runs pnpm. Its output goes to stderr, since `npm pack` keeps stdout for its own answer. */
export function pnpm(args, { quiet = false } = {}) {
  execFileSync('npx', ['--yes', 'pnpm@10.34.9', ...args], {
    cwd: root,
    stdio: ['ignore', quiet ? 'pipe' : 2, 2],
    shell: process.platform === 'win32',
    // An enclosing `npm pack --dry-run` must not turn the download of pnpm into a dry run.
    env: { ...process.env, npm_config_dry_run: 'false' },
  });
}

export function npm(args, cwd = root) {
  execFileSync('npm', args, { cwd, stdio: 'inherit', shell: process.platform === 'win32' });
}

export function node(args, cwd = root) {
  execFileSync(process.execPath, args, { cwd, stdio: 'inherit' });
}
