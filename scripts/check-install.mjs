// Installs the project outside the checkout in each way that the README offers, and uses it.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { transformSync } from 'esbuild';
import { packages, pnpm, root } from './workspace.mjs';

const scratch = fs.mkdtempSync(join(tmpdir(), 'dyn-install-'));
const published = packages().filter(({ manifest }) => !manifest.private);
const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: 'utf8' });

function newFolder(name) {
  fs.mkdirSync(join(scratch, name));
  return join(scratch, name);
}

/** Calls `pack` with an empty folder, and returns the files that it leaves there. */
function packed(name, pack) {
  const folder = newFolder(name);
  pack(folder);
  return fs.readdirSync(folder).map((file) => join(folder, file));
}

function checkInstall(name, sources, scope) {
  const folder = newFolder(name);
  fs.writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  run(folder, 'npm', 'install', ...sources);
  checkExample(folder, scope);
  checkCommand(folder);
  console.log(`Installed from ${name}: import, require, types and the command work.`);
}

function checkExample(folder, scope) {
  const [, example] = /^```ts\n(.*?)^```$/ms.exec(fs.readFileSync(join(root, 'README.md'), 'utf8'));
  const source = example.replaceAll("from 'dyn/", `from '${scope}/`);
  const everyPackage = published.map(({ name }) => `import '${scope}/${name}';`).join('\n');
  const asserting = source.replace(/^(\S.*); \/\/ ⇒ (.*)$/gm, 'assert.deepEqual($1, $2);');
  assert.notEqual(asserting, source, "The README's example states no result.");

  for (const [format, letter] of Object.entries({ esm: 'm', cjs: 'c' })) {
    const program = `import assert from 'node:assert/strict';\n${everyPackage}\n${asserting}`;
    const { code } = transformSync(program, { loader: 'ts', format });
    fs.writeFileSync(join(folder, `example.${letter}js`), code);
    run(folder, process.execPath, `example.${letter}js`);
    fs.writeFileSync(join(folder, `example.${letter}ts`), `${everyPackage}\n${source}`);
  }
  const tsc = join(root, 'node_modules', 'typescript', 'bin', 'tsc');
  const flags = '--strict --noEmit --module node16 --target es2022'.split(' ');
  run(folder, process.execPath, tsc, ...flags, 'example.mts', 'example.cts');
}

function checkCommand(folder) {
  const rows = Array.from({ length: 500 }, (_, i) => `${(i * 37) % 101},${(i * 53) % 103}`);
  fs.writeFileSync(join(folder, 'points.csv'), ['x,y', ...rows].join('\n'));
  const dyn = join(folder, 'node_modules', '.bin', 'dyn');
  assert.equal(JSON.parse(run(folder, dyn, 'inspect', 'points.csv', '--json')).items, rows.length);
  assert.match(run(folder, dyn, 'compare', 'points.csv', '--html', 'report.html'), /worst-case/);
  assert.match(fs.readFileSync(join(folder, 'report.html'), 'utf8'), /points\.csv/);
}

try {
  const rootPack = packed('root', (folder) =>
    run(root, 'npm', 'pack', '--silent', '--pack-destination', folder),
  );
  checkInstall('npm pack', rootPack, 'dyn');

  const packs = packed('packages', (folder) =>
    pnpm(['--filter', './packages/*', '--silent', 'pack', '--pack-destination', folder]),
  );
  const isPublished = (file) => published.some(({ name }) => file.includes(`dyn-${name}-`));
  checkInstall('the packed packages', packs.filter(isPublished), '@dyn');

  checkInstall('a git URL', [`git+${pathToFileURL(root)}`], 'dyn');
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
