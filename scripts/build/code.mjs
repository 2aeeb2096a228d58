import { build, transform } from 'esbuild';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, parse, resolve } from 'node:path';
import { root } from '../workspace.mjs';
import { forwardsToInternal, modulesOf } from './exports.mjs';
import { writeLicences } from './licences.mjs';
import { shortNamesOf } from './private-names.mjs';

const ESM = { format: 'esm', extension: 'mjs', condition: 'import' };
const CJS = { format: 'cjs', extension: 'cjs', condition: 'require' };

/**
 * Writes each exported module in both formats, and each of the manifest's `programs` and
 * `pageScripts` as an ES module. Returns the names that each module exports.
 */
export async function bundleCode(target) {
  const { manifest, outdir } = target;
  const isCommand = manifest.programs !== undefined && !manifest.private;
  const [modules, scripts] = await Promise.all([
    isCommand ? bundleOnce(target) : bundleTwice(target),
    // A script pasted into a page imports nothing.
    bundle({ ...target, importOf: () => undefined }, ESM, manifest.pageScripts ?? []),
  ]);
  const outputs = [...modules, ...scripts, ...copiesOf(target)];
  for (const { path, text } of outputs) {
    write(path, path.endsWith('.cjs') ? await compacted(text) : text);
  }
  const inputs = outputs.flatMap((output) => output.inputs);
  if (!manifest.private) writeLicences(outdir, inputs);
  return new Map(modules.map(({ name, exports }) => [name, exports]));
}

const sourcesOf = (manifest, { extension }) =>
  modulesOf(manifest, extension).map((name) => `src/${name}.ts`);

/** A library has its code in both formats: bundlers need the one, and Jest needs the other. */
async function bundleTwice(target) {
  const { manifest } = target;
  const shortNames = await shortNamesOf(target);
  const [esm, cjs] = await Promise.all([
    bundle(target, ESM, [...sourcesOf(manifest, ESM), ...(manifest.programs ?? [])], shortNames),
    bundle(target, CJS, sourcesOf(manifest, CJS), shortNames),
  ]);
  const asEsm = (output) => {
    const { name, text, exports } = output;
    const forwards = forwardsToInternal(manifest, name);
    return {
      ...output,
      text: forwards ? esmForwarder(exports, 'internal.mjs') : withRequire(text),
    };
  };
  const asCjs = (output) => {
    const { exports } = esm.find(({ name }) => name === output.name);
    const forwards = forwardsToInternal(manifest, output.name);
    const text = forwards ? cjsForwarder(exports) : withoutGetters(output.text, exports);
    return { ...output, exports, text };
  };
  return [...esm.map(asEsm), ...cjs.map(asCjs)];
}

/**
 * A command is large, and only for Node. So its programs and modules share one copy of the
 * code, in CommonJS, to which their ES modules forward. esbuild can split only ES modules into
 * shared chunks, so each is converted afterwards.
 */
async function bundleOnce(target) {
  const { manifest } = target;
  const entries = [...sourcesOf(manifest, CJS), ...manifest.programs];
  const outputs = await bundle(target, { ...CJS, format: 'esm' }, entries, { splitting: true });
  const converted = outputs.map(async (output) => {
    const { name, path, exports } = output;
    const [hashbang] = /^(#!.*\n)?/.exec(output.text);
    const options = { format: 'cjs', target: 'es2022', banner: "'use strict';" };
    const { code } = await transform(output.text.slice(hashbang.length), options);
    const isModule = modulesOf(manifest, 'cjs').includes(name);
    const cjs = { ...output, text: isModule ? withoutGetters(code, exports) : code };
    if (!entries.some((entry) => parse(entry).name === name)) return [cjs];
    const text = hashbang + esmForwarder(exports, `${name}.cjs`);
    return [cjs, { ...output, path: path.replace(/cjs$/, 'mjs'), text }];
  });
  return (await Promise.all(converted)).flat();
}

/** A manifest's `copiedFiles` are the few that it needs of a large package, under new names. */
function copiesOf({ folder, manifest, outdir }) {
  const { resolve: find } = createRequire(join(folder, 'package.json'));
  return Object.entries(manifest.copiedFiles ?? {}).map(([name, specifier]) => {
    const source = find(specifier);
    return { path: join(outdir, name), text: readFileSync(source, 'utf8'), inputs: [source] };
  });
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
    define: extension === 'mjs' ? { __dirname: 'import.meta.dirname' } : {},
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

/** Drops comments and spaces, for the size of an installation. Names stay, for stack traces. */
async function compacted(text) {
  const { code } = await transform(text, { minifyWhitespace: true, lineLimit: 200 });
  return code;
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

function esmForwarder(names, file) {
  if (names.length === 0) return `import './${file}';\n`;
  return `export { ${names.join(', ')} } from './${file}';\n`;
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
