import assert from 'node:assert/strict';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { buildSync } from 'esbuild';
import manual from '../../manual.cjs';
import { packages, publishedPackages, root, rootManifest } from '../../workspace.mjs';
import { entryPoints, exportingAll, installed } from '../support.mjs';
import { testLinks } from '../usable.mjs';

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

test('each package that is bundled or copied has its licence beside the bundle', () => {
  const isInstalled = (name) => /^@(dyn|types)\//.test(name) || name in rootManifest.dependencies;
  const taken = publishedPackages().flatMap(({ name, manifest }) => {
    const builtIn = packages().filter(
      (each) => each.manifest.private && manifest.devDependencies?.[each.manifest.name],
    );
    const imported = [{ manifest }, ...builtIn].flatMap((each) =>
      Object.keys(each.manifest.dependencies ?? {}),
    );
    const copied = Object.values(manifest.copiedFiles ?? {}).map((file) => file.split('/')[0]);
    return [...imported, ...copied]
      .filter((each) => !isInstalled(each))
      .map((each) => [name, each]);
  });
  assert.notEqual(taken.length, 0);
  for (const [name, other] of taken) {
    const file = installed('tarball', 'node_modules', 'dyn', 'dist', name, 'THIRD-PARTY-LICENSES');
    const notices = fs.readFileSync(file, 'utf8');
    assert.ok(notices.includes(`===== ${other} `), `${name} lacks the licence of ${other}.`);
  }
});

test("each published package has the project's licence", () => {
  const scope = installed('packages', 'node_modules', '@dyn');
  const separate = fs.readdirSync(scope).map((name) => join(scope, name));
  for (const folder of [installed('tarball', 'node_modules', 'dyn'), ...separate]) {
    assert.match(fs.readFileSync(join(folder, 'LICENSE'), 'utf8'), /^MIT License/);
  }
});

testLinks(installed('tarball'));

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
