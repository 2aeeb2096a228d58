// These run the built command, since its processes and the page's script exist only there.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { checkReportFile, writeReportFile } from '../src/command/report-file';
import { REPORT_OPENING } from '../src/report/html';

const root = join(__dirname, '..', '..', '..');
const cli = join(root, 'dist', 'compare', 'cli.mjs');
const folder = fs.mkdtempSync(join(tmpdir(), 'dyn-command-'));
const write = (name, text) => fs.writeFileSync(join(folder, name), text);
const read = (name) => fs.readFileSync(join(folder, name), 'utf8');
const earlier = `${REPORT_OPENING}earlier</title>`;
const node = (args, options) =>
  spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8', ...options });
const dyn = (line, input) => node([cli, ...line.split(' ')], { input });

afterAll(() => fs.rmSync(folder, { recursive: true }));

const moduleWith = ({ build = '', combine = 'a + b' }) => `
  export const structure = {
    build(numbers) { ${build}; return [...numbers]; },
    queries: { size: { query: (list) => list.length, empty: () => 0, combine: (a, b) => ${combine} } },
  };
  export const items = Array.from({ length: 300 }, (_, i) => i);
  export const queries = { size: [[]] };
  console.log('loaded in', process.pid);`;

test('inspect reads standard input', () => {
  expect(JSON.parse(dyn('inspect - --json', 'x,y\n1,2\n,4\n5,6').stdout)).toMatchObject({
    items: 2,
    columns: ['x', 'y'],
    bounds: { min: [1, 2], max: [5, 6] },
    skipped: [{ line: 3, reason: 'x is empty' }],
  });
});

test('--columns may be repeated, and takes names with commas', () => {
  const args = [cli, 'inspect', '-', '--json', '--columns', 'b, m', '--columns', 'a, m,c'];
  const { stdout } = node(args, { input: '"a, m","b, m",c\n1,2,3' });
  expect(JSON.parse(stdout).bounds.min).toEqual([2, 1, 3]);
});

test('too many rows are refused under a heap that is smaller than the file', () => {
  write('long.csv.gz', gzipSync(Buffer.alloc(42_000_000, 'é,1,2\r\n'), { level: 1 }));
  const { stderr } = node(['--max-old-space-size=32', cli, 'inspect', 'long.csv.gz']);
  expect(stderr).toMatch(/^dyn: .*limit.*5,000,000 rows.*\n$/);
});

test('compare writes one offline page, in which names stay text', () => {
  const [file, column] = ['<img>&.csv', '</script><b>'];
  write(
    file,
    [`${column},y`, ',1', ...Array.from({ length: 200 }, (_, i) => `${i},${i % 9}`)].join('\n'),
  );
  const { stdout, stderr } = dyn(
    `compare ${file} --columns 1,2 --methods worst-case --runs 1 --frame 8ms --updates-per-frame 7 --html r.html`,
  );
  expect(stdout).toMatch(/200 points.*worst-case +[\d,]+ .*Frames of 7 updates.* 8 ms/s);
  expect(stderr).toBe(`dyn: warning: Skipped 1 row: line 2: ${column} is empty.\n`);

  const page = fs.readFileSync(join(folder, 'r.html'), 'utf8');
  expect(page).toContain('<h1>&#60;img&#62;&#38;.csv');
  expect(page).not.toMatch(/<img>|<b>|\ssrc=|href="(?!data:)|@import|^import /m);
  const data = JSON.parse(/id="comparison">(.*?)<\/script>/.exec(page)[1]);
  expect(page).toContain('<th>updates per s</th>');
  expect(page).toMatch(/<\/h1>\n<div class="verdict">.*<dt>worst-case<\/dt><dd>Merges/s);
  expect(page).toMatch(/Leon Sorokin\s+Permission is hereby granted.*THE SOFTWARE\./s);
  expect(data.columns).toEqual([column, 'y']);
  expect(data.results[0].memory.length).toBeGreaterThan(10);
});

test("a user's module runs in a process for each method, and cannot spoil the JSON", () => {
  write('own.mjs', moduleWith({}));
  const { stdout, stderr } = dyn('compare --structure own.mjs --workload window --runs 1 --json');
  expect(JSON.parse(stdout)).toMatchObject({
    structure: 'own.mjs',
    items: 300,
    workload: 'sliding-window',
  });
  expect(new Set(stderr.match(/\d+/g)).size).toBe(3);
});

describe('a TypeScript module', () => {
  const line = 'compare --structure own.mts --methods logarithmic --runs 1 --json';

  test('is loaded in each process as the command itself would load it', () => {
    write('own.mts', `${moduleWith({})}\nUNKNOWN SYNTAX`);
    write(
      'hooks.mjs',
      `export async function load(url, context, next) {
        if (!url.endsWith('.mts')) return next(url);
        const { source } = await next(url, { format: 'module' });
        return { format: 'module', source: String(source).replace('UNKNOWN SYNTAX', '') };
      }`,
    );
    const { stdout } = node(['--loader', './hooks.mjs', cli, ...line.split(' ')]);
    expect(JSON.parse(stdout).items).toBe(300);
  });

  test('that Node cannot load gets the same command through tsx', () => {
    write('own.mts', 'enum Side { Left }');
    expect(dyn(line).stderr).toMatch(new RegExp(`: npx --yes tsx .*cli.mjs"? ${line}\\n$`));
  });
});

test('a box across the antimeridian is compared under the structure that the warning names', () => {
  write('boxes.csv', 'west,south,east,north\n177,-20,-178,-16\n1,2,3,4');
  const [hint] = /--structure.*/.exec(dyn('inspect boxes.csv').stderr);
  const { stdout } = dyn(`compare boxes.csv ${hint} --methods worst-case --runs 1 --json`);
  expect(JSON.parse(stdout)).toMatchObject({ structure: 'geo-box-tree', items: 2, notes: [] });
});

test('a hint can be pasted into a shell', () => {
  write('hinted.csv', 'east (m),up (m)\n"1,234",5');
  const [hint] = /--columns.*?(?= or )/.exec(dyn('inspect hinted.csv').stderr);
  const line = `"${process.execPath}" "${cli}" inspect hinted.csv --json ${hint}`;
  const { stdout } = spawnSync(line, { shell: true, cwd: folder, encoding: 'utf8' });
  expect(JSON.parse(stdout).bounds.min).toEqual([1234, 5]);
});

test('a failed run leaves the earlier report as it was', () => {
  write('crash.mjs', moduleWith({ build: 'if (numbers.length < 100) process.exit(3)' }));
  write('kept.html', earlier);
  const before = fs.readdirSync(folder);
  const { status, stderr } = dyn('compare --structure crash.mjs --html kept.html');
  expect(status).toBe(1);
  expect(stderr).toMatch(/dyn: The run of logarithmic failed: .*status 3\.\n$/);
  expect(fs.readdirSync(folder)).toEqual(before);
  expect(fs.readFileSync(join(folder, 'kept.html'), 'utf8')).toBe(earlier);
});

describe('--html', () => {
  const table = 'x,y\n1,2\n3,4\n';
  const quick = '--size 20 --runs 1 --methods logarithmic';

  test.each(['--html data.csv', '- --html data.csv', '--html link.html'])(
    'compare %s leaves the data alone, before any run',
    (flags) => {
      write('data.csv', table);
      fs.rmSync(join(folder, 'link.html'), { force: true });
      fs.symlinkSync('data.csv', join(folder, 'link.html'));
      const { status, stdout, stderr } = dyn(`compare ${flags} ${quick}`, table);
      expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
      expect(stderr).toMatch(/is not a report of dyn/);
      expect(read('data.csv')).toBe(table);
    },
  );

  test('replaces its own report', () => {
    write('again.html', earlier);
    expect(dyn(`compare ${quick} --html again.html`).status).toBe(0);
    expect(read('again.html')).toContain('<title>dyn compare: Generated data</title>');
  });

  test('spares a file that took the name during the run', () => {
    checkReportFile(join(folder, 'late.html'));
    write('late.html', '<!doctype html><title>Mine</title>');
    expect(() => writeReportFile(join(folder, 'late.html'), earlier)).toThrow(/not a report/);
    expect(read('late.html')).toContain('Mine');
    expect(fs.readdirSync(folder).filter((name) => name.startsWith('.'))).toEqual([]);
  });
});

test.each(['', ' --json'])('control characters reach no terminal (inspect%s)', (flag) => {
  const name = 'a\x1b[2J\x9b\x7f\u202eb';
  const { stdout } = dyn(`inspect - --columns 1,2${flag}`, `${name},y\n1,2\n${name},3`);
  expect(stdout.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
  expect(flag ? JSON.parse(stdout).columns[0] : stdout).toContain(flag ? name : '[2J');
});

test.each([
  ['compare missing.csv', /Cannot read missing.csv: there is no such file/],
  ['compare --sise 3', /unknown option.*--size/],
  ['compare --size many', /size must be a whole number.*"many"/],
  ['compare --html nowhere/r.html', /Cannot write nowhere/],
  ['compare --html folder/', /needs the name of a file/],
  ['compare huge.csv --html ./huge.csv', /it is the input/],
  ['inspect huge.csv', /past the limit of 500 MB/],
])('%s fails with one line', (line, message) => {
  write('huge.csv', '');
  fs.truncateSync(join(folder, 'huge.csv'), 500_000_001);
  const { status, stdout, stderr } = dyn(line);
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
  expect(stderr).toMatch(/^dyn: .*\n$/);
  expect(stderr).toMatch(message);
});

test('an interrupt ends even a child that is stuck', async () => {
  write(
    'stuck.mjs',
    'console.log(String(process.pid)); Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 60000);',
  );
  const command = spawn(process.execPath, [cli, 'compare', '--structure', 'stuck.mjs'], {
    cwd: folder,
  });
  const child = Number(await once(command.stderr, 'data'));
  expect(process.kill(child, 0)).toBe(true);
  command.kill('SIGINT');
  expect(await once(command, 'exit')).toEqual([130, null]);
  expect(() => process.kill(child, 0)).toThrow(/ESRCH/);
});

test('the cities example compares through the CommonJS build, and credits its data', () => {
  const { stdout } = node(
    ['-r', './test/load-typescript.cjs', 'examples/compare-cities.ts', '200'],
    { cwd: root },
  );
  expect(stdout).toMatch(/worst-case.*logarithmic.*full-rebuild\*.*Shortened.*135,233.*GeoNames/s);
});
