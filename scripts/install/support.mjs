import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { transformSync } from 'esbuild';
import manual from '../manual.cjs';
import { portable, rootManifest } from '../workspace.mjs';

/** A path in the folder that `installAll` filled. */
export const installed = (...path) => join(process.env.DYN_INSTALLED_IN, ...path);

export const project = installed('project');

/** `dyn`, `dyn/core` and so on. */
export const entryPoints = Object.keys(rootManifest.exports)
  .filter((subpath) => subpath !== './package.json')
  .map((subpath) => `dyn${subpath.slice(1)}`);

export const exportingAll = (names = entryPoints) =>
  names.map((name, i) => `export * as entry${i} from '${name}';\n`).join('');

/** Each program of the manual, with a name that serves for a file. */
export const programs = manual.pages.flatMap(([page, text]) =>
  manual
    .programsOf(text)
    .map((code, i) => ({ name: `${page.replace(/\W/g, '-')}-${i + 1}`, code })),
);

/** Returns what the command prints, or fails with it. */
export function run(cwd, command, ...args) {
  const quiet = { DO_NOT_TRACK: '1', DENO_NO_UPDATE_CHECK: '1', NO_COLOR: '1' };
  const env = { ...process.env, ...quiet, DENO_DIR: installed('deno-cache') };
  const options = { cwd, env, encoding: 'utf8', timeout: 600_000 };
  const { status, stdout, stderr, error } = spawnSync(...portable(command, args, options));
  if (status === 0) return stdout;
  assert.fail(`${[command, ...args].join(' ')} failed:\n${stdout}${stderr}${error ?? ''}`);
}

export function write(folder, file, text) {
  const path = join(folder, file);
  fs.mkdirSync(dirname(path), { recursive: true });
  fs.writeFileSync(path, text);
  return path;
}

/** A program of the manual as JavaScript, which throws unless it gives the results that it states. */
export function runnable(code, format = 'esm') {
  const checked = manual.withChecks(code, 'deepEqual');
  const source = `import { deepEqual } from 'node:assert';\n${checked}`;
  return transformSync(source, { loader: 'ts', format }).code;
}
