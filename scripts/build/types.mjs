// Each exported module gets one declaration file for each format. Since that file is an entry
// point, a user's own declarations can name whatever it exports.
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { isAbsolute, join } from 'node:path';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import { node, root } from '../workspace.mjs';
import { modulesOf } from './exports.mjs';

const FORMATS = [
  { extension: 'd.mts', condition: 'import' },
  { extension: 'd.cts', condition: 'require' },
];

const typedModulesOf = (manifest) =>
  new Set(FORMATS.flatMap(({ extension }) => modulesOf(manifest, extension)));

export async function bundleTypes(targets) {
  const scratch = fs.mkdtempSync(join(tmpdir(), 'dyn-types-'));
  try {
    emitDeclarations(targets, scratch);
    for (const target of targets) {
      for (const module of typedModulesOf(target.manifest)) await bundle(target, module, scratch);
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

async function bundle({ name, manifest, outdir, importOf, exported }, module, declarations) {
  const bundled = await rollup({
    input: join(declarations, name, 'src', `${module}.d.ts`),
    external: (specifier) => !specifier.startsWith('.') && !isAbsolute(specifier),
    treeshake: { moduleSideEffects: false },
    plugins: [dts()],
  });
  for (const { extension, condition } of FORMATS) {
    if (!modulesOf(manifest, extension).includes(module)) continue;
    const paths = (specifier) =>
      importOf(specifier, [condition]) ??
      fail(`The types of ${manifest.name} import ${specifier}, which is not installed with it.`);
    const [{ code }] = (await bundled.generate({ paths })).output;
    const text = markTypes(code, exported.get(module)) + innerTypes(code) + hostTypes(code);
    fs.writeFileSync(join(outdir, `${module}.${extension}`), text);
  }
}

/** The bundler forgets that a class was exported as a type alone, and would promise a value. */
function markTypes(code, values) {
  const mark = (entry) =>
    entry.startsWith('type ') || values.includes(entry.split(' ').pop()) ? entry : `type ${entry}`;
  return code.replace(/(?<=^export \{ ).+(?= \})/gm, (list) =>
    list.split(', ').map(mark).join(', '),
  );
}

/** An inferred type may mention the inside of a block, which a declaration file must then name. */
function innerTypes(code) {
  const namesIn = (pattern) => [...code.matchAll(pattern)].flatMap(([, list]) => list.split(', '));
  const exported = namesIn(/^export (?:type )?\{ (.+) \};$/gm).map(
    (entry) => entry.replace('type ', '').split(' ')[0],
  );
  const inner = namesIn(/^(?:interface|declare (?:abstract )?class) ([\w$]+)/gm)
    .filter((name) => !exported.includes(name))
    .map((name) => `${name} as _${name}`);
  if (inner.length === 0) return '';
  return `// For inferred types only. Any release may change them.\nexport type { ${inner.join(', ')} };\n`;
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
