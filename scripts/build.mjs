// Builds each package into its own dist/, then copies the public ones into the root's dist/.
// Usage: build.mjs [--no-types] [package…]
import { build } from 'esbuild';
import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join, relative, sep } from 'node:path';
import { parseArgs } from 'node:util';
import { packages, root } from './workspace.mjs';

const { values, positionals } = parseArgs({
  options: { 'no-types': { type: 'boolean' } },
  allowPositionals: true,
});
const chosen = packages().filter(({ name }) => !positionals.length || positionals.includes(name));
const published = chosen.filter(({ manifest }) => !manifest.private);

await Promise.all(chosen.map(bundle));
if (!values['no-types']) emitTypes();
published.forEach(copyToRoot);

/** A library gets ESM and CommonJS. Each of a manifest's `programs` gets one ES module. */
async function bundle({ folder, manifest }) {
  const common = {
    absWorkingDir: folder,
    bundle: true,
    outdir: 'dist',
    target: 'es2022',
    platform: 'node',
    external: Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }),
    tsconfig: join(root, 'tsconfig.base.json'),
    logLevel: 'warning',
  };
  const library = manifest.private ? [] : ['src/index.ts'];
  const entryPoints = [...library, ...(manifest.programs ?? [])];
  const esm = { format: 'esm', define: { __dirname: 'import.meta.dirname' } };
  await build({ ...common, ...esm, entryPoints, outExtension: { '.js': '.mjs' } });
  await build({ ...common, entryPoints: library, format: 'cjs', outExtension: { '.js': '.cjs' } });
}

function emitTypes() {
  const scratch = fs.mkdtempSync(join(tmpdir(), 'dyn-types-'));
  try {
    const config = {
      extends: join(root, 'tsconfig.base.json'),
      compilerOptions: {
        declaration: true,
        emitDeclarationOnly: true,
        rootDir: join(root, 'packages'),
        outDir: scratch,
        typeRoots: [join(root, 'node_modules', '@types')],
      },
      files: published.map(({ folder }) => join(folder, 'src', 'index.ts')),
    };
    fs.writeFileSync(join(scratch, 'tsconfig.json'), JSON.stringify(config));
    const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
    execFileSync(process.execPath, [tsc, '-p', scratch], { stdio: ['ignore', 2, 2] });
    for (const { name, folder } of published) {
      const types = join(folder, 'dist', 'types');
      fs.rmSync(types, { recursive: true, force: true });
      fs.cpSync(join(scratch, name, 'src'), types, { recursive: true });
      fs.writeFileSync(join(folder, 'dist', 'index.d.mts'), "export * from './types/index.js';\n");
    }
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}

/** The root package cannot depend on `@dyn/*`, so its copies import each other by path. */
function copyToRoot({ name, folder }) {
  const targets = { mjs: 'index.mjs', cjs: 'index.cjs', ts: 'types/index.js', mts: 'index.mjs' };
  const source = join(folder, 'dist');
  for (const file of fs.readdirSync(source, { recursive: true })) {
    const { mode } = fs.statSync(join(source, file));
    const target = targets[file.split('.').pop()];
    if (!target) continue;
    const copy = join(root, 'dist', name, file);
    const pathTo = (sibling) =>
      relative(dirname(copy), join(root, 'dist', sibling, target)).replaceAll(sep, '/');
    const text = fs
      .readFileSync(join(source, file), 'utf8')
      .replace(
        /(from |import\(|require\()(["'])@dyn\/([a-z-]+)\2/g,
        (_, keyword, quote, sibling) => keyword + quote + pathTo(sibling) + quote,
      );
    fs.mkdirSync(dirname(copy), { recursive: true });
    fs.writeFileSync(copy, text, { mode });
  }
}
