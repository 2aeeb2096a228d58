import { expectCode, seededRandom } from '@dyn/conformance';
import { runSteps } from '@dyn/core';
import { restore, snapshot } from '@dyn/snapshot';
import { encode } from 'cborg';
import { gzipSync } from 'node:zlib';
import { checksum } from '../src/format/checksum';
import {
  answersOf,
  CATALOGUE,
  entriesOf,
  expectAnswers,
  itemOf,
  KINDS,
  withHistory,
} from './catalogue';
import { bytesOf, forged, resealed, sectionsOf } from './forge';
import { anyItems, PLAIN_DATA } from './plain-data';

const kd = CATALOGUE.kdTree;
const good = snapshot(kd.make().load(entriesOf(3, 1)).compact());

function expectRefused(bytes, cause, kind = kd) {
  const index = kind.make();
  expectCode('INVALID_SNAPSHOT', () => restore(index, bytes), cause);
  expect([index.size, [...index]]).toEqual([0, []]);
  return index;
}

const patched = (at, ...values) => {
  const bytes = good.slice();
  bytes.set(values, at);
  return bytes;
};

test.each([
  ['', 0x02cc5d05],
  ['abc', 0x32d153ff],
  ['Nobody inspects the spammish repetition', 0xe2293b2f],
])('the checksum of "%s" is XXH32', (text, hash) => {
  const { buffer } = Uint8Array.from(Buffer.from(`...${text}`));
  expect(runSteps(checksum(new DataView(buffer), 3, buffer.byteLength))).toBe(hash);
});

test('the bytes may lie anywhere', () => {
  const shared = new Uint8Array(new SharedArrayBuffer(good.length));
  shared.set(good);
  const odd = Buffer.concat([Buffer.of(1), good, Buffer.of(2)]).subarray(1, -1);
  for (const bytes of [odd, good.buffer, new DataView(good.buffer), shared, shared.buffer]) {
    expectAnswers(kd, restore(kd.make(), bytes), new Map(entriesOf(3, 1)));
  }
});

test('text is not decoded where it lies in a resizable buffer, which browsers refuse', () => {
  const saved = snapshot(anyItems().set('é', 1));
  const bytes = new Uint8Array(new ArrayBuffer(saved.length, { maxByteLength: 4096 }));
  bytes.set(saved);
  const decode = jest.spyOn(TextDecoder.prototype, 'decode');
  expect(restore(anyItems(), bytes).get('é')).toBe(1);
  expect(decode.mock.calls.map(([utf8]) => utf8.buffer.resizable)).toEqual([false]);
  decode.mockRestore();
});

test('every truncation and every flipped bit is refused', () => {
  const index = kd.make();
  const refuse = (bytes, cause) =>
    expectCode('INVALID_SNAPSHOT', () => restore(index, bytes), cause);
  for (let at = 1; at < good.length; at++) refuse(good.subarray(0, at), /truncated/);
  for (let at = 0; at < good.length; at++) {
    refuse(patched(at, good[at] ^ (1 << (at % 8))), at < 24 ? /./ : /altered/);
  }
  expectAnswers(kd, restore(index, good), new Map(entriesOf(3, 1)));
});

test.each([
  ['nothing', new Uint8Array(0), /transferred/],
  ['undefined', undefined, /must be a Uint8Array .* not undefined/],
  ['a promise', Promise.resolve(good), /Await/],
  ['a blob', new Blob([good]), /blob.arrayBuffer/],
  ['a string', Buffer.from(good).toString(), /as binary/],
  ['JSON', Buffer.from('[[1, { "x": 1, "y": 2 }]]'), /does not begin as a snapshot/],
  ['gzip', gzipSync(good), /gzipped/],
  ['bytes that went through UTF-8', Buffer.from(Buffer.from(good).toString()), /as text/],
  ['bytes with Unix line ends', good.filter((byte) => byte !== 13), /as text/],
  ['a byte-order mark', Buffer.concat([Buffer.from('\ufeff'), good]), /as text/],
  ['the pool around a Buffer', Buffer.concat([good, Buffer.of(0)]), /view of just the snapshot/],
  ['a later version', patched(8, 2), /version 2, from a later release/],
  ['version 0', patched(8, 0), /no format version 0/],
  ['a section of no kind', resealed(patched(24, 9)), /no known kind/],
  ['a section of 4 GiB', resealed(patched(28, 255, 255, 255, 255)), /runs past the end/],
  ['no manifest', bytesOf([]), /ends before the manifest/],
])('%s is refused with the cause', (_, bytes, cause) => void expectRefused(bytes, cause));

describe('with a checksum that holds', () => {
  const [KEYS, NUMBERS, ITEMS, BLOCK] = [0, 1, 2, 3];
  const section = (at, value) => (_, sections) => (sections[at] = value);
  const cbor = (...values) => Uint8Array.from(values.flatMap((value) => [...encode(value)]));
  const firstItem = (...bytes) => section(ITEMS, Uint8Array.from([...bytes.flat(), 0, 0]));
  const named = (name, value) => [0xd8, 27, ...cbor([name, value])];

  test.each([
    ['a huge part', (manifest) => (manifest.parts[0].size = 2 ** 40), /not 1099511627776 rows/],
    ['an empty part', (manifest) => (manifest.parts[0].size = 0), /has 0 for "size"/],
    ['a negative width', (manifest) => (manifest.width = -2), /has -2 for "width"/],
    ['a huge block', (manifest) => (manifest.parts[0].arrays = 2 ** 40), /ends before a block/],
    ['a missing member', (manifest) => delete manifest.records, /undefined for "records"/],
    ['a section too many', (_, sections) => sections.push(new Int32Array(1)), /goes on after/],
    ['too few keys', section(KEYS, Int32Array.of(1, 2)), /2 values, where 3 belong/],
    ['a key twice', section(KEYS, Int32Array.of(1, 2, 1)), /key 1 comes twice/],
    ['a text key twice', section(KEYS, cbor('a', 'a', 1)), /key "a" comes twice/],
    ['null as a key', section(KEYS, cbor(1, null, 2)), /null is no key/],
    ['-0 as a key', section(KEYS, Float64Array.of(1, -0, 2)), /-0 is no key/],
    ['NaN in a point', (_, sections) => (sections[NUMBERS][3] = NaN), /NaN\] is no point/],
    ['a broken block', section(BLOCK, Int32Array.of(0, 9)), /do not make a k-d tree/],
    ['too many items', section(ITEMS, cbor(1, 2, 3, 4)), /left over/],
    ['too few items', section(ITEMS, cbor('a', 'b')), /only 2 of 3/],
    ['a huge array', firstItem(0x9a, 255, 255, 255, 255), /are to fit in 2 bytes/],
    ['a huge text', firstItem(0x7a, 255, 255, 255, 255), /not enough data/],
    ['deep nesting', firstItem(new Array(100_000).fill(0x81), 0), /more than 1024 deep/],
    ['half a double', firstItem(named('Float64Array', new Uint8Array(4))), /multiple of 8/],
    ['a name twice', firstItem(0xa2, [...cbor('a', 1, 'a', 2)]), /"a" comes twice in a map/],
    ['a number as a name', firstItem(0xa1, [...cbor(1, 2)]), /1 is no property's name/],
    ['a list without a length', firstItem(0x9f, 0xff), /not definite/],
    ['an unsafe integer', firstItem(0x1b, new Array(8).fill(255)), /not safe/],
    ['text that is not UTF-8', firstItem(0x61, 0xff), /not valid/],
    ['an unknown tag', firstItem(0xc1, 0), /tag 1 is on no known kind/],
    ['an unknown kind', firstItem(named('Function', 'x')), /no known kind of value/],
    ["a record's mark in an item", firstItem(named('Item', null)), /no known kind of value/],
  ])('%s is refused with the cause', (_, change, cause) => {
    const index = expectRefused(forged(good, change), cause);
    expectAnswers(kd, restore(index, good), new Map(entriesOf(3, 1)));
  });

  test('a size is not believed where no numbers vouch for it', () => {
    const bytes = forged(
      snapshot(anyItems().set('a', 1)),
      ({ parts }) => (parts[0].size = 2 ** 31),
    );
    expectRefused(bytes, /2147483648 values in 2 bytes/, { make: anyItems });
  });

  test('an aggregate refuses a record that has no value', () => {
    const kind = CATALOGUE.rangeTree;
    const bytes = forged(snapshot(kind.make().set(1, itemOf(1))), section(ITEMS + 1, cbor(null)));
    expectRefused(bytes, /null is no record of a point/, kind);
  });

  test('a self-balancing tree refuses a key that comes twice', () => {
    const bytes = forged(good, section(KEYS, Int32Array.of(1, 2, 1)));
    const index = expectRefused(bytes, /key 1 comes twice/, CATALOGUE.localTree);
    expectAnswers(kd, restore(index, good), new Map(entriesOf(3, 1)));
  });

  test.each(KINDS.filter(([name]) => name !== 'kdbush'))(
    '%s refuses NaN in any number',
    (_, kind) => {
      const bytes = snapshot(kind.make().set(1, itemOf(1)));
      for (const at of sectionsOf(bytes)[1 + NUMBERS].keys()) {
        expectRefused(
          forged(bytes, (_, sections) => (sections[NUMBERS][at] = NaN)),
          /is no/,
          kind,
        );
      }
    },
  );
});

describe('fuzzing', () => {
  const RUNS = Number(process.env.FUZZ_RUNS ?? 60);
  const NUMBERS = [0, 1, -1, 24, 27, 0x81, 0xd8, 255, 2 ** 31 - 1, 1e308, NaN, Infinity, 5e-324];

  /** Changes one section, or the bytes around them, so that the checks after the checksum get work. */
  function mutated(bytes, random) {
    const below = (limit) => Math.floor(random() * limit);
    if (random() < 0.1) {
      const copy = bytes.slice(0, random() < 0.3 ? 24 + below(bytes.length) : undefined);
      copy[below(copy.length)] = below(256);
      return resealed(copy);
    }
    const sections = sectionsOf(bytes);
    const at = below(sections.length);
    const array = sections[at];
    const cell = () => below(array.length);
    [
      () => (array[cell()] = NUMBERS[below(NUMBERS.length)]),
      () => (array[cell()] += below(7) - 3),
      () => array.copyWithin(cell(), cell(), cell()),
      () => array.subarray(cell(), cell()).reverse(),
      () => (sections[at] = array.subarray(0, cell())),
      () => (sections[at] = sections[below(sections.length)]),
    ][below(6)]();
    return bytesOf(sections);
  }

  function fuzz(make, bytes, runs, use, options) {
    const random = seededRandom(bytes.length);
    let refused = 0;
    for (let run = 0; run < runs; run++) {
      const index = make();
      try {
        restore(index, mutated(bytes, random), options);
      } catch (error) {
        // Another tag is no fault of the bytes. The items are then read, and may not fit.
        if (!/^INVALID_(SNAPSHOT|ITEM|OPTIONS)$/.test(error.code)) throw error;
        expect(index.size).toBe(0);
        refused++;
        continue;
      }
      use(index);
    }
    expect(refused).toBeGreaterThan(runs / 10);
    expect(refused).toBeLessThan(runs);
  }

  test.each(KINDS.filter(([name]) => name !== 'kdbush'))(
    '%s is left empty or working',
    (_, kind) => {
      const item = (key) => itemOf(Number(String(key).replace('k', '')));
      const index = withHistory(kind.make()).compact();
      const bytes = snapshot(index, { items: false });
      fuzz(
        kind.make,
        bytes,
        RUNS,
        (copy) => {
          const keys = [...copy.keys()];
          expect(keys.length).toBe(copy.size);
          answersOf(kind, copy);
          for (const key of keys) copy.delete(key);
          expectAnswers(kind, copy.set(1, itemOf(1)), new Map([[1, itemOf(1)]]));
        },
        { item },
      );
    },
  );

  test('whatever values are read can be saved again', () => {
    const bytes = snapshot(anyItems().load(PLAIN_DATA));
    fuzz(anyItems, bytes, 10 * RUNS, (copy) => {
      expect(restore(anyItems(), snapshot(copy)).size).toBe(PLAIN_DATA.length);
    });
  });
});
