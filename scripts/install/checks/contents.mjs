import assert from 'node:assert/strict';
import * as fs from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { test } from 'node:test';
import { buildSync } from 'esbuild';
import manual from '../../manual.cjs';
import { root } from '../../workspace.mjs';
import { entryPoints, exportingAll, installed } from '../support.mjs';

const MOST_BYTES = 7e6;
const DISK_BLOCK = 4096;

const pathsUnder = (folder) =>
  fs.readdirSync(folder, { recursive: true }).map((path) => join(folder, path));

test('an installation takes at most 7 MB of disk, with its dependencies', (t) => {
  const bytes = pathsUnder(installed('tarball', 'node_modules'))
    .map((path) => Math.ceil(fs.lstatSync(path).size / DISK_BLOCK) * DISK_BLOCK)
    .reduce((a, b) => a + b);
  t.diagnostic(`${(bytes / 1e6).toFixed(2)} MB`);
  assert.ok(bytes <= MOST_BYTES, `It takes ${bytes} bytes.`);
});

test('each package that is bundled has its licence beside the bundle', () => {
  const bundles = pathsUnder(installed('tarball', 'node_modules', 'dyn', 'dist'));
  // esbuild names each source file in a comment.
  const source = /^\/\/ .*node_modules\/((?:@[^/]+\/)?[^/]+)\//gm;
  const bundled = bundles
    .filter((path) => /\.[cm]js$/.test(path))
    .flatMap((path) =>
      [...fs.readFileSync(path, 'utf8').matchAll(source)].map(([, name]) => [dirname(path), name]),
    );
  assert.notEqual(bundled.length, 0);
  for (const [folder, name] of bundled) {
    const notices = fs.readFileSync(join(folder, 'THIRD-PARTY-LICENSES'), 'utf8');
    assert.ok(notices.includes(`===== ${name} `), `${folder} lacks the licence of ${name}.`);
  }
});

test("each published package has the project's licence", () => {
  const scope = installed('packages', 'node_modules', '@dyn');
  const separate = fs.readdirSync(scope).map((name) => join(scope, name));
  for (const folder of [installed('tarball', 'node_modules', 'dyn'), ...separate]) {
    assert.match(fs.readFileSync(join(folder, 'LICENSE'), 'utf8'), /^MIT License/);
  }
});

test("the installed README's links lead to files, and so do those between the manual's pages", () => {
  const linked = manual.pages.flatMap(([page, text]) =>
    manual
      .linksOf(text)
      .map((link) => posix.join(posix.dirname(page), link))
      .filter((path) => page === 'README.md' || path.startsWith('docs/')),
  );
  assert.notEqual(linked.length, 0);
  const isMissing = (path) => !fs.existsSync(installed('tarball', 'node_modules', 'dyn', path));
  assert.deepEqual(linked.filter(isMissing), []);
});

/** The program as one file for a browser. Any import from Node makes this throw. */
function forBrowser(contents, resolveDir = installed('tarball')) {
  const stdin = { contents, resolveDir };
  const options = { bundle: true, minify: true, format: 'esm', write: false, logLevel: 'silent' };
  return buildSync({ stdin, platform: 'browser', ...options }).outputFiles[0].text;
}

test('every entry point but dyn/compare can be bundled for a browser', () => {
  forBrowser(exportingAll(entryPoints.filter((name) => name !== 'dyn/compare')));
  assert.throws(() => forBrowser(exportingAll(['dyn/compare'])), /Could not resolve "node:/);
});

test('a bundler drops as much of the installed package as it does of the source', () => {
  const program = "export { dynamize } from 'dyn'; export { kdTree } from 'dyn/kd-tree';";
  const fromSource = forBrowser(manual.withScope(program), join(root, 'examples')).length;
  const { length } = forBrowser(program);
  assert.ok(length <= 1.01 * fromSource, `${length} bytes, against ${fromSource} from the source.`);
});
