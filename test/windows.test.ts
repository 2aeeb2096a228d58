// What a contributor on Windows needs of the repository, as far as any system can check it.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from './support';

const scratch = mkdtempSync(join(tmpdir(), 'dyn with spaces '));
afterAll(() => rmSync(scratch, { recursive: true }));

test('a checkout with core.autocrlf has no carriage returns', () => {
  const git = (...args) =>
    execFileSync('git', ['-c', 'core.autocrlf=true', ...args], { cwd: scratch, stdio: 'pipe' });
  writeFileSync(join(scratch, '.gitattributes'), readFileSync(join(root, '.gitattributes')));
  writeFileSync(join(scratch, 'page.md'), 'one\ntwo\n');
  git('init');
  git('add', '.gitattributes', 'page.md');
  git('checkout-index', '--prefix=out/', 'page.md');
  expect(readFileSync(join(scratch, 'out', 'page.md'), 'utf8')).toBe('one\ntwo\n');
});

test('arguments stay whole on their way through a shell', () => {
  const echo = join(scratch, 'tools & more', 'echo.cjs');
  mkdirSync(join(echo, '..'));
  writeFileSync(echo, 'console.log(JSON.stringify(process.argv.slice(2)));');
  const args = ['--pack-destination', scratch, 'lunr@^2', './packages/*', ''];
  const program = `
    import { execFileSync } from 'node:child_process';
    import { portable } from './scripts/workspace.mjs';
    const args = ${JSON.stringify([echo, ...args])};
    execFileSync(...portable('node', args, { stdio: 'inherit' }, 'win32'));`;
  const options = { cwd: root, encoding: 'utf8' };
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', program], options);
  expect(JSON.parse(output)).toEqual(args);
});
