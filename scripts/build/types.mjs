// Each exported module gets one declaration file for each format. Since that file is an entry
// point, a user's own declarations can name whatever it exports.
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { isAbsolute, join } from 'node:path';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import { node, root } from '../workspace.mjs';
import { forwardsToInternal, modulesOf } from './exports.mjs';

const FORMATS = [
  { extension: 'd.mts', code: 'mjs', condition: 'import' },
  { extension: 'd.cts', code: 'cjs', condition: 'require' },
];

const typedModulesOf = (manifest) =>
  new Set(FORMATS.flatMap(({ extension }) => modulesOf(manifest, extension)));

export async function bundleTypes(targets) {
  const scratch = fs.mkdtempSync(join(tmpdir(), 'dyn-types-'));
  try {
    emitDeclarations(targets, scratch);
    for (const target of targets) {
      for (const format of FORMATS) await writeTypes(target, format, scratch);
    }
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}

function emitDeclarations(targets, outDir) {
  const config = {
    extends: join(root, 'tsconfig.base.json'),
    compilerOptions: {
      declaration: true,
      emitDeclarationOnly: true,
      // `npm run typecheck` checks the source.
      noCheck: true,
      rootDir: join(root, 'packages'),
      outDir,
      typeRoots: [join(root, 'node_modules', '@types')],
    },
    files: targets.flatMap(({ folder, manifest }) =>
      [...typedModulesOf(manifest)].map((module) => join(folder, 'src', `${module}.ts`)),
    ),
  };
  fs.writeFileSync(join(outDir, 'tsconfig.json'), JSON.stringify(config));
  node(['node_modules/typescript/bin/tsc', '-p', outDir]);
}

async function writeTypes(target, format, declarations) {
  const { manifest, outdir } = target;
  const write = (module, text) =>
    fs.writeFileSync(join(outdir, `${module}.${format.extension}`), text);
  for (const module of modulesOf(manifest, format.extension)) {
    if (module === 'internal') continue;
    const own = await bundle(target, module, format, declarations);
    if (forwardsToInternal(manifest, module)) {
      const whole = await bundle(target, 'internal', format, declarations);
      const { index, internal } = splitTypes(own, whole, format.code);
      write('index', index);
      write('internal', internal);
    } else {
      write(module, own + exportInner(innerTypes(own, exportsOf(own))) + hostTypes(own));
    }
  }
}

async function bundle({ name, manifest, importOf, exported }, module, { condition }, declarations) {
  const bundled = await rollup({
    input: join(declarations, name, 'src', `${module}.d.ts`),
    external: (specifier) => !specifier.startsWith('.') && !isAbsolute(specifier),
    treeshake: { moduleSideEffects: false },
    // By default it leaves out all that is under node_modules, where pnpm may put our scratch folder.
    plugins: [dts({ respectExternal: true })],
  });
  const paths = (specifier) =>
    importOf(specifier, [condition]) ??
    fail(`The types of ${manifest.name} import ${specifier}, which is not installed with it.`);
  const [{ code }] = (await bundled.generate({ paths })).output;
  return markTypes(code, exported.get(module));
}

/**
 * `internal` declares everything, and `index` forwards to it. A user's declarations can name a type
 * only through `index`, so `internal` imports that to bring it into the user's program.
 */
function splitTypes(own, whole, extension) {
  const publicNames = exportsOf(own).map(({ name }) => name);
  const isPublic = ({ name }) => publicNames.includes(name);
  const inner = innerTypes(whole, exportsOf(whole).filter(isPublic));
  const forwarded = [...publicNames, ...inner.map((name) => `_${name}`)];
  return {
    index: `export { ${forwarded.join(', ')} } from './internal.${extension}';\n`,
    internal: `import './index.${extension}';\n${whole}${exportInner(inner)}${hostTypes(whole)}`,
  };
}

/** The bundler forgets that a class was exported as a type alone, and would promise a value. */
function markTypes(code, values) {
  const mark = (entry) =>
    entry.startsWith('type ') || values.includes(entry.split(' ').pop()) ? entry : `type ${entry}`;
  return code.replace(/(?<=^export \{ ).+(?= \})/gm, (list) =>
    list.split(', ').map(mark).join(', '),
  );
}

/** Each export of a bundle: its `name`, and its `local` name unless another package declares it. */
function exportsOf(code) {
  return [...code.matchAll(/^export (?:type )?\{ (.+) \}( from .+)?;$/gm)].flatMap(
    ([, list, from]) =>
      list.split(', ').map((entry) => {
        const [local, name = local] = entry.replace(/^type /, '').split(' as ');
        return { name, local: from ? undefined : local };
      }),
  );
}

/** An inferred type may mention the inside of a block, which a declaration file must then name. */
function innerTypes(code, publicExports) {
  const declared = code.matchAll(/^(?:interface|declare (?:abstract )?class) ([\w$]+)/gm);
  const names = new Set([
    ...[...declared].map(([, name]) => name),
    ...exportsOf(code).flatMap(({ local }) => local ?? []),
  ]);
  for (const { local } of publicExports) names.delete(local);
  return [...names];
}

function exportInner(names) {
  if (names.length === 0) return '';
  const list = names.map((name) => `${name} as _${name}`).join(', ');
  return `// For inferred types only. Any release may change them.\nexport type { ${list} };\n`;
}

/** These merge with the DOM's or Node's, and stand in for them in a project that has neither. */
function hostTypes(code) {
  const words = code.replace(/\/\*.*?\*\//gs, '').split(/\W+/);
  return ['AbortSignal', 'URL']
    .filter((name) => words.includes(name))
    .map((name) => `declare global { interface ${name} {} }\n`)
    .join('');
}

function fail(message) {
  throw new Error(message);
}
