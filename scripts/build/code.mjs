import { build } from 'esbuild';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, parse, resolve } from 'node:path';
import { root } from '../workspace.mjs';
import { forwardsToInternal, modulesOf } from './exports.mjs';
import { writeLicences } from './licences.mjs';
import { shortNamesOf } from './private-names.mjs';

const ESM = { format: 'esm', extension: 'mjs', condition: 'import' };
const CJS = { format: 'cjs', extension: 'cjs', condition: 'require' };

/**
 * Writes each exported module in both formats, and each of the manifest's `programs` and
 * `pageScripts` as an ES module. Returns the names that each of them exports.
 */
export async function bundleCode(target) {
  const { manifest, outdir } = target;
  const sourcesOf = ({ extension }) =>
    modulesOf(manifest, extension).map((name) => `src/${name}.ts`);
  const { programs = [], pageScripts = [] } = manifest;
  // Programs that users install share their code. A script pasted into a page imports nothing.
  const splitting = programs.length > 0 && !manifest.private;
  const shortNames = await shortNamesOf(target);
  const [modules, scripts, cjs] = await Promise.all([
    bundle(target, ESM, [...sourcesOf(ESM), ...programs], { splitting, ...shortNames }),
    bundle({ ...target, importOf: () => undefined }, ESM, pageScripts),
    bundle(target, CJS, sourcesOf(CJS), shortNames),
  ]);
  const esm = [...modules, ...scripts];
  const exported = new Map(esm.map(({ name, exports }) => [name, exports]));
  for (const { path, text, name, exports } of esm) {
    write(path, forwardsToInternal(manifest, name) ? esmForwarder(exports) : withRequire(text));
  }
  for (const { path, text, name } of cjs) {
    const names = exported.get(name);
    write(
      path,
      forwardsToInternal(manifest, name) ? cjsForwarder(names) : withoutGetters(text, names),
    );
  }
  const inputs = [...esm, ...cjs].flatMap((output) => output.inputs);
  if (!manifest.private) writeLicences(outdir, inputs);
  return exported;
}

async function bundle(target, { format, extension, condition }, entryPoints, options) {
  const { folder, manifest, outdir, importOf } = target;
  // A library must not be given the Node variant of what it bundles.
  const isForNode = manifest.programs !== undefined;
  const conditions = isForNode ? ['node', condition] : [condition];
  const { outputFiles, metafile } = await build({
    absWorkingDir: folder,
    entryPoints,
    outdir,
    outExtension: { '.js': `.${extension}` },
    format,
    target: 'es2022',
    platform: isForNode ? 'node' : 'neutral',
    mainFields: ['module', 'main'],
    define: format === 'esm' ? { __dirname: 'import.meta.dirname' } : {},
    tsconfig: join(root, 'tsconfig.base.json'),
    plugins: [keepImports((specifier) => importOf(specifier, conditions))],
    bundle: true,
    metafile: true,
    write: false,
    logLevel: 'warning',
    ...options,
  });
  return Object.entries(metafile.outputs).map(([output, { inputs, exports }]) => {
    const { path, text } = outputFiles.find((file) => file.path === resolve(folder, output));
    const files = Object.keys(inputs).map((input) => resolve(folder, input));
    return { name: parse(path).name, path, text: withConstants(text), exports, inputs: files };
  });
}

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text, { mode: text.startsWith('#!') ? 0o755 : 0o644 });
}

function keepImports(importOf) {
  const setup = ({ onResolve }) =>
    onResolve({ filter: /^[@a-z]/ }, ({ path, kind }) => {
      const kept = kind !== 'entry-point' && importOf(path);
      return kept ? { path: kept, external: true } : undefined;
    });
  return { name: 'keep-imports', setup };
}

/** esbuild declares every top-level name with `var`, which a hot loop must then load from memory. */
function withConstants(text) {
  return text.replace(/^var (?=[A-Z][A-Z\d_]{2,} = )/gm, 'const ');
}

/** Bundled CommonJS calls `require` for what stays outside, and an ES module has none. */
function withRequire(text) {
  if (!text.includes('var __require =')) return text;
  const lines =
    "import { createRequire as __createRequire } from 'node:module';\n" +
    'const require = __createRequire(import.meta.url);\n';
  return text.replace(/^(#!.*\n)?/, `$1${lines}`);
}

function esmForwarder(names) {
  return `export { ${names.join(', ')} } from './internal.mjs';\n`;
}

function cjsForwarder(names) {
  return `'use strict';\nconst internal = require('./internal.cjs');\n${plainExports('internal', names)}`;
}

/** esbuild exports through getters, and a sibling's hot loop would call one for each use of a name. */
function withoutGetters(text, names) {
  const [line, source] = /^module\.exports = __toCommonJS\((\w+)\);\n/m.exec(text);
  return text.replace(line, '') + plainExports(source, names);
}

/** Node finds the names that CommonJS exports by reading its text, for lines such as these. */
function plainExports(source, names) {
  const lines = names.map((name) => `exports.${name} = ${source}.${name};\n`);
  return `Object.defineProperty(exports, '__esModule', { value: true });\n${lines.join('')}`;
}
