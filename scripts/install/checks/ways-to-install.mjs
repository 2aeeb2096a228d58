import assert from 'node:assert/strict';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import manual from '../../manual.cjs';
import { root } from '../../workspace.mjs';
import { install } from '../install.mjs';
import { exportingAll, installed, programs, run, runnable, write } from '../support.mjs';

// This takes the last commit, and builds it. It is the slowest step, so no other check waits for it.
install(installed('git'), [`git+${pathToFileURL(root)}`]);

const [{ code: firstExample }] = programs;

for (const way of ['tarball', 'packages', 'git']) {
  const folder = installed(way);
  const adapt = way === 'packages' ? manual.withScope : (code) => code;

  describe(`installed from ${way}`, () => {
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
  });
}
