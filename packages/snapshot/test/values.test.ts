import { expectCode, times } from '@dyn/conformance';
import { restore, snapshot } from '@dyn/snapshot';
import { encode as encodeCbor } from 'cborg';
import fc from 'fast-check';
import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import { CATALOGUE, entriesOf, KINDS } from './catalogue';
import { sectionsOf } from './forge';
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

  test.each([0.5, 'text'])('in a long column of integers with one %p', (odd) => {
    for (const at of [0, 1500, 2499]) {
      const entries = times(2500, (i) => (i === at ? [odd, odd] : [i, -i - 1]));
      const index = anyItems().load(entries).compact();
      const copy = restore(anyItems(), snapshot(index));
      expect([copy.size, entries.every(([key, item]) => copy.get(key) === item)]).toEqual([
        2500,
        true,
      ]);
    }
  });

  test('in objects of many shapes', () => {
    expectExact(times(60, (i) => [i, { [`a${i % 20}`]: 1, b: { b: i }, [`c${i % 3}`]: 2 }]));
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

test('the values are the CBOR that cborg writes', () => {
  const edges = [24, 2 ** 8, 2 ** 16, 2 ** 32].flatMap((n) => [n - 1, n, -n, -n - 1]);
  const texts = [23, 24, 48, 49, 256].flatMap((n) => ['a', 'é', '😀'].map((c) => c.padStart(n)));
  const item = {
    a: edges,
    b: texts,
    c: [0.1, 1.5, null, true, false, undefined],
    d: times(30, Number),
  };
  const [, , , items] = sectionsOf(snapshot(anyItems().set(1, item)));
  expect([...items]).toEqual([...encodeCbor(item, { float64: true })]);
  expectExact([[1, item]]);
});

describe('an object that occurs more than once', () => {
  const save = (item) => snapshot(anyItems().set('k', item));

  test('is refused on the first lap if it holds itself', () => {
    const line = jest.fn(() => times(3000, (i) => [i, i]));
    const road = Object.defineProperty({}, 'line', { get: line, enumerable: true });
    road.ends = { road };
    expectCode('INVALID_ITEM', () => save(road), /its \["ends"\]\["road"\] holds itself/);
    expect(line).toHaveBeenCalledTimes(1);
  });

  test('is refused after little work if its copies would explode', () => {
    let reads = 0;
    const leaf = Object.defineProperty({}, 'n', { get: () => ++reads, enumerable: true });
    for (const item of [
      times(60, Number).reduce((inner) => [inner, [inner]], leaf),
      new Array(1e5).fill(new Float64Array(1e5)),
      new Array(1e5).fill('long'.repeat(1e4)),
    ]) {
      expectCode('INVALID_ITEM', () => save(item), /key "k".* the same data so often/);
    }
    // Each read writes at least four bytes, and repeats are noticed from 64 KiB on.
    expect(reads).toBeLessThan(2 ** 15);
  });

  test('otherwise comes back as copies, and counts at its greatest depth', () => {
    const style = { dashes: times(200, (i) => i / 3) };
    const { styles } = copyOf([[1, { styles: times(100, () => style) }]]).get(1);
    expect(JSON.stringify(styles)).toBe(JSON.stringify(times(100, () => style)));
    expect(styles[98]).not.toBe(styles[99]);
    const deep = nested(250, (inner) => [inner]);
    const padding = new Uint8Array(2 ** 17);
    expectCode('INVALID_ITEM', () => save([padding, deep, [[[[[[deep]]]]]]]), /more than 256 deep/);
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
