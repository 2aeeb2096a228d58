import assert from 'node:assert/strict';
import * as fs from 'node:fs';
import { join, sep } from 'node:path';
import { test } from 'node:test';
import manual from '../manual.cjs';
import { exportingAll, programs, run, runnable, write } from './support.mjs';

const [{ code: firstExample }] = programs;

/** Tests that the installation in a folder works. `adapt` rewrites a program's imports for it. */
export function testUsable(folder, adapt = (code) => code) {
  for (const [format, extension] of Object.entries({ esm: 'mjs', cjs: 'cjs' })) {
    test(`every entry point loads, and the README's example runs, as ${format}`, () => {
      assert.match(firstExample, /⇒/);
      const code = runnable(adapt(exportingAll() + firstExample), format);
      run(folder, process.execPath, write(folder, `example.${extension}`, code));
    });
  }

  test('the command reads a file, compares the methods and writes a report', () => {
    const rows = Array.from({ length: 500 }, (_, i) => `${(i * 37) % 101},${(i * 53) % 103}`);
    write(folder, 'points.csv', ['x,y', ...rows].join('\n'));
    const dyn = (...args) => run(folder, join(folder, 'node_modules', '.bin', 'dyn'), ...args);
    assert.equal(JSON.parse(dyn('inspect', 'points.csv', '--json')).items, rows.length);
    fs.rmSync(join(folder, 'report.html'), { force: true });
    assert.match(dyn('compare', 'points.csv', '--html', 'report.html'), /worst-case/);
    assert.match(fs.readFileSync(join(folder, 'report.html'), 'utf8'), /points\.csv/);
  });
}

/** Tests that every link in the package `dyn` that is installed in a folder leads somewhere. */
export function testLinks(folder) {
  test('every link of every installed page leads to an installed file or folder', () => {
    const dyn = fs.realpathSync(join(folder, 'node_modules', 'dyn'));
    const pages = fs
      .readdirSync(dyn, { recursive: true })
      .map((path) => path.replaceAll(sep, '/'))
      .filter((path) => path.endsWith('.md') && !path.startsWith('node_modules/'));
    const linked = pages.flatMap((page) =>
      manual.linkedPathsOf(page, fs.readFileSync(join(dyn, page), 'utf8')),
    );
    assert.ok(linked.some((path) => path.startsWith('examples/')));
    const isDead = (path) => path.startsWith('..') || !fs.existsSync(join(dyn, path));
    assert.deepEqual(linked.filter(isDead), []);
  });
}
