// Builds each package into its own dist/, and each published one again into the root's dist/.
// Usage: build.mjs [--no-types] [package…]
import { copyFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { bundleCode } from './build/code.mjs';
import { writeNpmIgnore } from './build/packed-files.mjs';
import { ownTarget, rootTarget } from './build/targets.mjs';
import { packages, root } from './workspace.mjs';

const { values, positionals } = parseArgs({
  options: { 'no-types': { type: 'boolean' } },
  allowPositionals: true,
});
const chosen = packages().filter(({ name }) => !positionals.length || positionals.includes(name));
const published = chosen.filter(({ manifest }) => !manifest.private);
const unpublished = chosen.filter(({ manifest }) => manifest.private);
const targets = [...published.map(ownTarget), ...published.map(rootTarget)];
const withTypes = !values['no-types'];

// A full build is what gets packed, so nothing of an earlier one may stay.
if (withTypes) for (const { outdir } of targets) rmSync(outdir, { recursive: true, force: true });
// pnpm adds the root's licence as it packs, but not to a package that has THIRD-PARTY-LICENSES.
for (const { folder } of published) copyFileSync(join(root, 'LICENSE'), join(folder, 'LICENSE'));
writeNpmIgnore();
const [built] = await Promise.all([
  Promise.all(targets.map(async (target) => ({ ...target, exported: await bundleCode(target) }))),
  ...unpublished.map(ownTarget).map(bundleCode),
]);
if (withTypes) await (await import('./build/types.mjs')).bundleTypes(built);
