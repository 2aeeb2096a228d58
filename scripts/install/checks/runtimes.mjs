// Runs the user's project, and every program of the manual, in each supported runtime.
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { buildSync } from 'esbuild';
import { exportingAll, programs, project, run, runnable, write } from '../support.mjs';

const bin = (name) => join(project, 'node_modules', '.bin', name);
const RUNTIMES = {
  Node: [process.execPath],
  Bun: [bin('bun'), '--no-install'],
  Deno: [bin('deno'), 'run', '--allow-all', '--cached-only'],
};

const behaviour = join(project, 'run', 'behaviour.mjs');
buildSync({
  entryPoints: [join(project, 'behaviour.ts')],
  outfile: behaviour,
  bundle: true,
  packages: 'external',
  format: 'esm',
});

for (const { name, code } of programs) write(project, `run/${name}.mjs`, runnable(code));
const imports = programs.map(({ name }) => `await import('./${name}.mjs');`);
const wholeManual = write(project, 'run/manual.mjs', imports.join('\n'));

const loaders = Object.entries({ mjs: 'esm', cjs: 'cjs' }).map(([extension, format]) =>
  write(project, `run/entry-points.${extension}`, runnable(exportingAll(), format)),
);

for (const [runtime, command] of Object.entries(RUNTIMES)) {
  describe(runtime, () => {
    test('every entry point loads, under import and require', () =>
      loaders.forEach((loader) => run(project, ...command, loader)));
    test('a worker builds, and lets the process end', () =>
      void run(project, ...command, 'background.mjs'));
    test('every index behaves as a Map, under import and require', () =>
      void run(project, ...command, behaviour));
    test("the manual's programs give the results that they state", () =>
      void run(project, ...command, wholeManual));
  });
}
