import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { join, sep } from 'node:path';
import ts from 'typescript';
import { withChecks } from '../scripts/manual.cjs';

export const root = join(__dirname, '..');

/** Runs a file in a process of its own, on the built packages, and returns what it prints. */
export function runExample(file) {
  const args = ['--require', join(__dirname, 'load-typescript.cjs'), file];
  return execFileSync(process.execPath, args, { cwd: root, encoding: 'utf8' });
}

/** Runs a program of the manual, checks the results that it states, and returns its exports. */
export async function runProgram(code) {
  const compilerOptions = { module: 'commonjs', target: 'es2022', esModuleInterop: true };
  const { outputText } = ts.transpileModule(withChecks(code, 'check'), { compilerOptions });
  const exported = {};
  const AsyncFunction = (async () => {}).constructor;
  await new AsyncFunction('require', 'exports', 'check', 'console', outputText)(
    createRequire(join(root, 'examples', 'package.json')),
    exported,
    (actual, expected) => expect(actual).toEqual(expected),
    { ...console, log: () => {}, table: () => {} },
  );
  return exported;
}

/** The strict compiler's complaints about `{ name: source }`, as if those files were examples. */
export function typeErrors(sources) {
  // The compiler asks for files by paths with forward slashes, on Windows too.
  const pathOf = (name) => join(root, 'examples', name).replaceAll(sep, '/');
  const files = new Map(Object.entries(sources).map(([name, text]) => [pathOf(name), text]));
  const { config } = ts.readConfigFile(join(root, 'tsconfig.base.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const host = ts.createCompilerHost(options);
  host.getCurrentDirectory = () => root;
  host.fileExists = (file) => files.has(file) || ts.sys.fileExists(file);
  host.readFile = (file) => files.get(file) ?? ts.sys.readFile(file);
  const program = ts.createProgram([...files.keys()], options, host);
  return [...files.keys()]
    .flatMap((file) => ts.getPreEmitDiagnostics(program, program.getSourceFile(file)))
    .map((diagnostic) => ts.formatDiagnostic(diagnostic, host));
}
