import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { COUNTING } from '../course/checks/steps';

/** The exports of a file that counts its steps. The judge's way of loading one is closed in jest. */
export function loadCounted(path) {
  const { outputText } = ts.transpileModule(readFileSync(`${path}.ts`, 'utf8'), {
    compilerOptions: { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 },
    transformers: COUNTING,
  });
  const load = (name) =>
    name.startsWith('.') ? loadCounted(join(dirname(path), name)) : jest.requireActual(name);
  const exports = {};
  // Looking the meter up through jest's sandbox would dominate every step.
  new Function('exports', 'require', 'stepMeter', outputText)(exports, load, globalThis.stepMeter);
  return exports;
}
