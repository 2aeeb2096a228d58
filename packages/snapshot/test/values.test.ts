import { expectCode } from '@dyn/conformance';
import { restore, snapshot } from '@dyn/snapshot';
import fc from 'fast-check';
import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import { CATALOGUE, entriesOf, KINDS } from './catalogue';
import { anyItems, PLAIN_DATA } from './plain-data';

const copyOf = (entries, saving, restoring) =>
  restore(anyItems(), snapshot(anyItems().load(entries), saving), restoring);

/** Shows -0, prototypes, the kinds of typed arrays and the order of keys. */
const shown = (value) =>
  inspect(value, { depth: null, maxArrayLength: null, maxStringLength: null });

function expectExact(entries) {
  const copy = copyOf(entries);
  expect(copy.size).toBe(entries.length);
  for (const [key, item] of entries) {
    expect([copy.has(key), shown(copy.get(key))]).toEqual([true, shown(item)]);
  }
}

const nested = (depth, wrap) => Array.from({ length: depth }).reduce(wrap, 5n);

describe('plain data comes back exactly', () => {
  test('in each of its forms, together and alone', () => {
    expectExact(PLAIN_DATA);
    for (const entry of PLAIN_DATA) expectExact([entry]);
    expectExact([[1, new Date(NaN)]]);
    expect({}.polluted).toBeUndefined();
  });

  test('in a column of numbers', () => {
    for (const last of [7, -0, 2 ** 31, 0.5, NaN, '7'])
      expectExact([
        [1, 1],
        [last, last],
      ]);
  });

  test('at random', () => {
    const text = fc.string({
      unit: fc.integer({ min: 0, max: 0xffff }).map((unit) => String.fromCharCode(unit)),
      maxLength: 70,
    });
    const item = fc.anything({
      key: fc.oneof(text, fc.constantFrom('__proto__', 'constructor', 'toString', '0')),
      values: [text, fc.string({ unit: 'binary' }), fc.double(), fc.maxSafeInteger(), fc.boolean()],
      withBigInt: true,
      withDate: true,
      withNullPrototype: true,
      withTypedArray: true,
      maxDepth: 3,
    });
    const entries = fc.array(item, { maxLength: 4 }).map((items) => [...items.entries()]);
    fc.assert(fc.property(entries, expectExact), { seed: 1980, numRuns: 120 });
  });

  test('across many batches of the writer', () => {
    const entries = entriesOf(2000).map(([key, item]) => [key, [item, '語'.repeat(item.w * 9)]]);
    expect(JSON.stringify(new Map(copyOf(entries)).get(1999))).toBe(
      JSON.stringify(entries[1999][1]),
    );
  });

  test('from another realm', () => {
    const item = runInNewContext('({ list: [new Date(5), Uint16Array.of(7)] })');
    expect(copyOf([[1, item]]).get(1)).toEqual({ list: [new Date(5), Uint16Array.of(7)] });
  });

  test('nested 256 deep, and no deeper', () => {
    const bare = (inner) => Object.assign(Object.create(null), { inner });
    for (const wrap of [(inner) => [inner], bare]) {
      expectExact([[1, nested(256, wrap)]]);
      expectCode('INVALID_ITEM', () => copyOf([[1, nested(257, wrap)]]), /more than 256 deep/);
    }
  });
});

class Van {
  constructor(readonly plate) {}
}
const loop = { next: {} };
loop.next.next = loop;

test.each([
  [new Van('a'), 'it is an instance of Van'],
  [{ at: [1, new Map()] }, 'its ["at"][1] is an instance of Map'],
  [[new Set()], 'is an instance of Set'],
  [{ drive() {} }, 'its ["drive"] is a function'],
  [Symbol('s'), 'it is a symbol'],
  [{ [Symbol('s')]: 1 }, 'has a symbol as a key'],
  [new Array(3), 'holes'],
  [Object.assign([1], { extra: 2 }), 'named properties'],
  [Object.assign(new Date(0), { zone: 'UTC' }), 'a Date with properties'],
  [Object.create({ inherited: 1 }), 'a prototype of its own'],
  [new (class Path extends Array {})(), 'an instance of Path'],
  [Buffer.from('a'), 'an instance of Buffer'],
  [new ArrayBuffer(1), 'an instance of ArrayBuffer'],
  [/x/, 'an instance of RegExp'],
  [Object(1), 'an instance of Number'],
  [loop, 'holds itself'],
])('anything else is refused by key: %#', (item, problem) => {
  const index = anyItems().set('fine', 1).set('bad', item);
  const { message } = expectCode('INVALID_ITEM', () => snapshot(index), /key "bad".*encode/);
  expect(message).toContain(problem);
  expect(restore(anyItems(), snapshot(index, { items: false }), { item: String }).size).toBe(2);
});

describe('encode, decode and item', () => {
  const vans = [
    [1, new Van('a')],
    ['b', new Van('c')],
  ];
  const encode = ({ plate }, key) => [plate, key];
  const fail = () => {
    throw new Error('no fuel');
  };

  test('carry what is not plain data', () => {
    const copy = copyOf(vans, { encode }, { decode: (saved, key) => new Van([...saved, key]) });
    expect(copy.get('b')).toStrictEqual(new Van(['c', 'b', 'b']));
  });

  test('encode may reuse an array', () => {
    const scratch = new Uint8Array(1);
    const copy = copyOf(
      [
        [1, 4],
        [2, 5],
      ],
      { encode: (n) => scratch.fill(n) },
      { decode: ([n]) => n },
    );
    expect([copy.get(1), copy.get(2)]).toEqual([4, 5]);
  });

  test('item takes the place of saved items', () => {
    expect(copyOf([[1, 'saved']], {}, { item: (key) => -key }).get(1)).toBe(-1);
  });

  test.each([
    ['INVALID_ITEM', { encode: (van) => van }, {}, /key 1 .* after encode, it is an instance/],
    ['INVALID_ITEM', { encode: fail }, {}, /key 1 .* encode failed \(no fuel\)/],
    ['INVALID_ITEM', { encode }, { decode: fail }, /key 1 .* decode failed \(no fuel\)/],
    ['INVALID_ITEM', { items: false }, { item: (key) => ({ 1: 0 })[key] }, /key "b" .* undefined/],
    ['INVALID_OPTIONS', { encode }, {}, /Give decode/],
    ['INVALID_OPTIONS', { items: false }, { decode: fail }, /Give item/],
    ['INVALID_OPTIONS', { items: false, encode }, {}, /nothing to encode/],
    ['INVALID_OPTIONS', { item: false }, {}, /no option "item"/],
    ['INVALID_OPTIONS', { encode }, { item: new Map() }, /item must be a function/],
    ['INVALID_OPTIONS', { encode }, { item: fail, decode: fail }, /not both/],
  ])('%s: %#', (code, saving, restoring, message) => {
    expectCode(code, () => copyOf(vans, saving, restoring), message);
  });
});

describe.each(KINDS.filter(([name]) => /^(kd|local)Tree/.test(name)))('%s', (_, { make }) => {
  const index = make().load(entriesOf(3));
  const bytes = snapshot(index);

  test('may be read by the callbacks, and not updated', () => {
    const copy = make();
    const update = (target) => (item) => (target.set('more', item), item);
    expectCode('REENTRANT_UPDATE', () => snapshot(index, { encode: update(index) }));
    expectCode('REENTRANT_UPDATE', () => restore(copy, bytes, { decode: update(copy) }));
    expect([index.size, copy.size]).toEqual([3, 0]);
    expect(restore(copy, bytes, { decode: () => copy.size }).get(1)).toBe(0);
    expect(index.delete('absent')).toBe(false);
  });

  test('must be empty to be filled, and then has a new version', () => {
    const copy = make().load(entriesOf(50, 10));
    expectCode('INVALID_OPTIONS', () => restore(copy, bytes), /must be empty, and has size 50/);
    for (const [key] of entriesOf(50, 10)) expect(copy.delete(key)).toBe(true);
    const { version } = copy;
    expect(new Map(restore(copy, bytes))).toEqual(new Map(index));
    expect(copy.query.count([-90, -90], [90, 90])).toBe(3);
    expect(copy.version).toBeGreaterThan(version);
  });
});

test('what is no index is refused', () => {
  const bytes = snapshot(anyItems());
  for (const other of [undefined, new Map(), CATALOGUE.kdTree.structure, bytes]) {
    expectCode('INVALID_OPTIONS', () => snapshot(other), /snapshot: it takes first an index/);
    expectCode('INVALID_OPTIONS', () => restore(other, bytes), /restore: it takes first an index/);
  }
});
