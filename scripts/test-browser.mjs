// Runs each package's test/browser/main.ts, after building the libraries and its own pages.
// Usage: test-browser.mjs [package…]
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { findChromium } from './chromium.cjs';
import { node, npm, packages } from './workspace.mjs';

const mainOf = ({ folder }) => join(folder, 'test', 'browser', 'main.ts');
const testable = packages().filter((each) => existsSync(mainOf(each)));
const names = process.argv.slice(2);
const unknown = names.find((name) => !testable.some((each) => each.name === name));
if (unknown) {
  const choices = testable.map(({ name }) => name).join(', ');
  console.error(`"${unknown}" has no browser tests. Choose from: ${choices}.`);
  process.exit(1);
}

process.env.CHROMIUM = findChromium();
node(['scripts/build.mjs', '--no-types']);
for (const each of testable) {
  if (names.length && !names.includes(each.name)) continue;
  if (each.manifest.scripts?.build) npm(['run', 'build'], each.folder);
  console.log(`Browser tests of ${each.name}`);
  node(['node_modules/ts-node/dist/bin.js', mainOf(each)]);
}
