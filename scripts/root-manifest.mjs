// Writes the parts of the root's package.json that follow from the published packages.
// Usage: root-manifest.mjs [--check]
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { INTERNAL, mapPaths, resolveExport } from './build/exports.mjs';
import { packages, pnpm, publishedPackages, root, rootManifest } from './workspace.mjs';

const published = publishedPackages();
const wanted = { ...rootManifest, ...entryFields(), devDependencies: devDependencies() };

if (process.argv.includes('--check')) {
  const stale = 'package.json is behind the packages. Run: node scripts/root-manifest.mjs';
  assert.equal(JSON.stringify(rootManifest), JSON.stringify(wanted), stale);
} else {
  const { format } = await import('prettier');
  const text = await format(JSON.stringify(wanted), { parser: 'json-stringify' });
  writeFileSync(join(root, 'package.json'), text);
  pnpm(['install', '--no-frozen-lockfile', '--ignore-scripts']);
}

/** `@dyn/worker/serve` becomes `dyn/worker/serve`, and `dyn` itself is `dyn/core`. */
function entryFields() {
  const entries = published.flatMap(({ name, manifest }) =>
    Object.entries(manifest.exports)
      .filter(([subpath]) => subpath !== INTERNAL)
      .map(([subpath, entry]) => [
        name + subpath.slice(1),
        mapPaths(entry, (path) => path.replace('./dist/', `./dist/${name}/`)),
      ]),
  );
  const { core } = Object.fromEntries(entries);
  const typesOf = (entry) => resolveExport(entry, ['types', 'node', 'require']);
  return {
    exports: {
      '.': core,
      ...Object.fromEntries(entries.map(([subpath, entry]) => [`./${subpath}`, entry])),
      './package.json': './package.json',
    },
    // For tools that do not read `exports`, such as TypeScript with `moduleResolution: node10`.
    main: resolveExport(core, ['require']),
    types: typesOf(core),
    typesVersions: {
      '*': Object.fromEntries(entries.map(([subpath, entry]) => [subpath, [typesOf(entry)]])),
    },
  };
}

/** To install from a git URL, npm builds with the root's dependencies alone. */
function devDependencies() {
  // A private package among a published one's devDependencies is built into it.
  const builtIn = packages().filter(({ manifest: { name } }) =>
    published.some(({ manifest }) => manifest.devDependencies?.[name]),
  );
  const bundled = [...published, ...builtIn]
    .flatMap(({ manifest }) => Object.entries(manifest.dependencies ?? {}))
    .filter(([name]) => !name.startsWith('@dyn/') && !(name in rootManifest.dependencies));
  const all = { ...rootManifest.devDependencies, ...Object.fromEntries(bundled) };
  return Object.fromEntries(Object.entries(all).sort(([a], [b]) => a.localeCompare(b, 'en')));
}
