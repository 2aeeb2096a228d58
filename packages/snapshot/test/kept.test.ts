// The files in kept/ were written by earlier releases, and every later one must open them. They are
// never written again. KEEP=1 writes those that are missing, for a new structure or format version.
import { restore, snapshot } from '@dyn/snapshot';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CATALOGUE, expectAnswers, KINDS, withHistory } from './catalogue';
import { anyItems, PLAIN_DATA } from './plain-data';

const folder = join(__dirname, 'kept');
const model = withHistory(new Map());
/** These items lie elsewhere than they were set, so only what was indexed can give the answers. */
const moved = new Map([...model].map(([key, item]) => [key, { ...item, x: 0, w: 1 }]));

function displaced(kind) {
  const index = withHistory(kind.make());
  for (const [key, item] of index) Object.assign(item, moved.get(key));
  return index;
}

const WRITERS = {
  ...Object.fromEntries(KINDS.map(([name, kind]) => [name, () => snapshot(displaced(kind))])),
  absent: () => snapshot(displaced(CATALOGUE.kdTree), { items: false }),
  encoded: () => snapshot(displaced(CATALOGUE.kdTree), { encode: Object.values }),
  values: () => snapshot(anyItems().load(PLAIN_DATA)),
};

/** Every version of one file, which must include the one that this release writes. */
function filesOf(name) {
  const bytes = WRITERS[name]();
  const version = Buffer.from(bytes).readUInt32LE(8);
  const path = join(folder, `${name}.v${version}.dyn`);
  if (process.env.KEEP && !existsSync(path)) writeFileSync(path, bytes);
  expect(existsSync(path)).toBe(true);
  const files = readdirSync(folder).filter((file) => file.startsWith(`${name}.`));
  return files.map((file) => readFileSync(join(folder, file)));
}

function expectOpens(name, kind, options) {
  for (const bytes of filesOf(name)) {
    const index = restore(kind.make(), bytes, options);
    expect(new Map(index)).toEqual(moved);
    expectAnswers(kind, index, model);
  }
}

test.each(KINDS)('the kept file of %s opens', (name, kind) => expectOpens(name, kind));

test('the kept file without items opens', () => {
  expectOpens('absent', CATALOGUE.kdTree, { item: (key) => moved.get(key) });
});

test('the kept file with encoded items opens', () => {
  expectOpens('encoded', CATALOGUE.kdTree, { decode: ([id, x, y, w]) => ({ id, x, y, w }) });
});

test('the kept file with each form of plain data opens', () => {
  for (const bytes of filesOf('values')) {
    expect(new Map(restore(anyItems(), bytes))).toEqual(new Map(PLAIN_DATA));
  }
});
