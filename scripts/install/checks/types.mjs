// Compiles the user's project and the manual against the installed package, with declarations.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { root } from '../../workspace.mjs';
import { exportingAll, programs, project, run, write } from '../support.mjs';

const COMPILERS = {
  oldest: join(project, 'node_modules', 'typescript-oldest'),
  own: join(root, 'node_modules', 'typescript'),
  newest: join(project, 'node_modules', 'typescript-newest'),
};
const MODULES = { nodenext: 'nodenext', bundler: 'preserve' };

function compile(compiler, moduleResolution, files, options) {
  const compilerOptions = {
    strict: true,
    declaration: true,
    emitDeclarationOnly: true,
    esModuleInterop: true,
    rootDir: '.',
    outDir: 'declarations',
    module: MODULES[moduleResolution],
    moduleResolution,
    ...options,
  };
  const config = write(project, 'tsconfig.types.json', JSON.stringify({ compilerOptions, files }));
  run(project, process.execPath, join(COMPILERS[compiler], 'bin', 'tsc'), '-p', config);
}

const inFormats = (name, code, extensions = ['mts', 'cts']) =>
  extensions.map((extension) => write(project, `${name}.${extension}`, code));

describe("a user's exported indexes, narrow keys and Maps compile, and so do our own types", () => {
  const source = (name) => readFileSync(join(project, `${name}.ts`), 'utf8');
  const files = [
    ...inFormats('types/indexes', source('indexes')),
    ...inFormats('types/narrowing', source('narrowing')),
    ...inFormats('types/entry-points', exportingAll()),
  ];
  // The types may count on neither the DOM's nor Node's.
  const strictest = { types: [], exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true };

  for (const [compiler, resolution, target] of [
    ['oldest', 'nodenext', 'es2022'],
    ['own', 'nodenext', 'esnext'],
    ['own', 'bundler', 'esnext'],

    ['newest', 'nodenext', 'esnext'],
    ['newest', 'bundler', 'es2022'],
  ]) {
    test(`${compiler} TypeScript, ${resolution}, ${target}`, () =>
      compile(compiler, resolution, files, { ...strictest, target, lib: [target] }));
  }
});

describe("the manual's programs compile, with all their constants exported", () => {
  const files = programs.flatMap(({ name, code }) => {
    const exporting = `${code.replace(/^const /gm, 'export const ')}\nexport {};`;
    const needsModule = /\bawait\b|import\.meta/.test(code);
    return inFormats(`manual/${name}`, exporting, needsModule ? ['mts'] : undefined);
  });
  const options = { target: 'esnext', types: ['node'], skipLibCheck: true };

  for (const [compiler, resolution] of [
    ['own', 'nodenext'],
    ['own', 'bundler'],
    ['newest', 'nodenext'],
  ]) {
    test(`${compiler} TypeScript, ${resolution}`, () =>
      compile(compiler, resolution, files, options));
  }
});
