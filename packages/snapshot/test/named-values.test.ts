// A value that CBOR lacks is saved as tag 27 on a pair of its kind's name and its contents.
import { expectCode } from '@dyn/conformance';
import { asList, dynamize } from '@dyn/core';
import { restore, snapshot } from '@dyn/snapshot';
import { encode } from 'cborg';
import { forged } from './forge';

const TAG = [0xd8, 27];
const named = (name, bytes) => [...TAG, 0x82, ...encode(name), ...bytes];

const make = () =>
  dynamize({
    recordTag: 'wrapped',
    prepare: (item) => ({ item }),
    build: (records) => records,
    queries: { all: { query: (records) => [...records], ...asList } },
  });

/** The only record is in the last section. */
const withRecord = (bytes) =>
  forged(snapshot(make().set(1, 0), { items: false }), (_, sections) =>
    sections.splice(-1, 1, Uint8Array.from(bytes)),
  );

test('a well-formed one is read', () => {
  const bytes = withRecord(named('BigInt', encode('-ff')));
  expect(restore(make(), bytes, { item: () => 0 }).query.all()).toEqual([-255n]);
});

test.each([
  ['an object of an unknown kind', named('Map', encode({ a: 1 })), /no known kind/],
  ['a BigInt with other letters', named('BigInt', encode('xf')), /no known kind/],
  ['a map in the place of the pair', [...TAG, 0xa2, ...encode('Date'), 0], /no known kind/],
  ['the mark of the item as contents', named('Object', named('Item', encode(null))), /misplaced/],
])('%s is refused, and the item is untouched', (_, bytes, cause) => {
  const item = {};
  const read = () => restore(make(), withRecord(bytes), { item: () => item });
  expectCode('INVALID_SNAPSHOT', read, cause);
  expect(Object.getPrototypeOf(item)).toBe(Object.prototype);
});
