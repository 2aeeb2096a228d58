import * as fs from 'node:fs';
import { isBuiltin } from 'node:module';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import manual from '../manual.cjs';
import { npm, pnpm, publishedPackages, readManifest, root, rootManifest } from '../workspace.mjs';

/** What is installed from here is the last commit, and not the working tree. */
export const gitUrl = `git+${pathToFileURL(resolve(root))}`;

/**
 * Fills `scratch` with these folders:
 * - `packs`: the tarball of `dyn`, and that of each `@dyn/NAME`;
 * - `tarball` and `packages`: the one or the others, installed with nothing else;
 * - `project`: a user's project, which has the tarball, compilers, frameworks and other runtimes.
 */
export function installAll(scratch) {
  const [tarball, ...separate] = pack(join(scratch, 'packs'));
  install(join(scratch, 'tarball'), [tarball]);
  install(join(scratch, 'packages'), separate);

  const project = join(scratch, 'project');
  fs.cpSync(join(import.meta.dirname, 'project'), project, { recursive: true });
  install(project, [tarball, ...importsOfManual()], readManifest(project));
}

function pack(folder) {
  fs.mkdirSync(folder, { recursive: true });
  const published = publishedPackages().map(({ manifest }) => manifest);
  const filters = published.flatMap(({ name }) => ['--filter', name]);
  // This one builds them all.
  npm(['pack', '--silent', '--pack-destination', folder]);
  pnpm([...filters, 'pack', '--pack-destination', folder], { quiet: true });
  return [rootManifest, ...published].map(({ name, version }) =>
    join(folder, `${name.replace('@', '').replace('/', '-')}-${version}.tgz`),
  );
}

export function install(folder, sources, manifest = { private: true }) {
  // npm would keep what an earlier run installed, since the version is the same.
  for (const stale of [
    'node_modules/dyn',
    'node_modules/@dyn',
    'node_modules/.package-lock.json',
  ]) {
    fs.rmSync(join(folder, stale), { recursive: true, force: true });
  }
  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
  const flags = ['--no-audit', '--no-fund', '--no-package-lock', '--prefer-offline'];
  npm(['install', '--loglevel=error', ...flags, ...sources], folder);
}

/** The other packages that the manual's programs import, at the versions that the checkout has. */
function importsOfManual() {
  const names = manual.pages
    .flatMap(([, text]) => manual.programsOf(text))
    .flatMap((code) => [...code.matchAll(/ from '((?:@[^/']+\/)?[^./'][^/']*)/g)])
    .map(([, name]) => name)
    .filter((name) => name !== 'dyn' && !name.startsWith('@dyn/') && !isBuiltin(name));
  const companions = names.map((name) => `@types/${name}`);
  return [...new Set([...names, ...companions])].flatMap((name) => {
    const folder = [join(root, 'examples'), root]
      .map((base) => join(base, 'node_modules', name))
      .find(fs.existsSync);
    return folder ? `${name}@${readManifest(folder).version}` : [];
  });
}
