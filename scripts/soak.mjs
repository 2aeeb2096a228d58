// Runs the model of core's mixed test for a long time, on the built packages.
// Usage: soak.mjs [--minutes N] [--operations N] [--seed S]
import { buildSync } from 'esbuild';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { publishedPackages, root } from './workspace.mjs';

const type = 'string';
const { values } = parseArgs({
  options: { minutes: { type }, operations: { type }, seed: { type } },
});
const limits = { minutes: values.operations ? Infinity : 1, operations: Infinity };
const options = { ...limits, seed: Date.now() % 2 ** 30 };
for (const [name, text] of Object.entries(values)) {
  options[name] = Number(text);
  if (options[name] >= 0 && (name !== 'seed' || Number.isInteger(options[name]))) continue;
  console.error(
    `--${name} takes a number that is 0 or more, not "${text}". A seed is a whole one.`,
  );
  process.exit(2);
}

const alias = { '@dyn/conformance': join(root, 'packages', 'conformance', 'src', 'helpers.ts') };
for (const { name, manifest } of publishedPackages()) {
  for (const subpath of Object.keys(manifest.exports)) {
    const file = `${subpath === '.' ? 'index' : subpath}.mjs`;
    alias[manifest.name + subpath.slice(1)] = join(root, 'dist', name, file);
  }
}
const outfile = join(root, 'node_modules', '.cache', 'soak.mjs');
buildSync({
  entryPoints: [join(root, 'packages', 'core', 'test', 'mixed', 'soak.ts')],
  alias,
  tsconfigRaw: {},
  outfile,
  bundle: true,
  platform: 'node',
  format: 'esm',
  sourcemap: true,
});
process.setSourceMapsEnabled(true);
const { soak } = await import(pathToFileURL(outfile).href);
process.exitCode = (await soak(options)) ? 0 : 1;
