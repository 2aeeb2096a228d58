// A join over an index visits the pairs that trying each two items finds.

import { dynamize, type DynamizeOptions, type Pairs } from '@dyn/core';
import { forEachPair, forEachPairBetween } from '@dyn/join';
import fc from 'fast-check';
import { Finding } from '../fault';
import { forAll, listOf, type Law } from '../law';
import { arbitraryOf, type PairsCheck } from '../options';
import type { Subject } from '../subject';

/** A `set` of an item, or with none a `delete`. */
type Update = [key: number, item?: unknown];

const DISTANCES = [0, 1, 2, 5, 100, Infinity];
/** Each two items are tried, so the work is the square of this. */
const MOST_ITEMS = 100;

export const joinsFindAllPairs: Law = (subject, plan) => {
  const { pairs, deleteAsDummy } = subject.structure;
  // The walks over a bundled structure's blocks are not the user's to check.
  if (!pairs || 'treeOf' in pairs) return;
  const { distances = DISTANCES, distanceOf } = plan.pairs;
  const most = Math.min(plan.maxItems, MOST_ITEMS);
  const half = Math.ceil(most / 2);
  const key = fc.nat(most - 1);
  const update: fc.Arbitrary<Update> = fc.oneof(fc.tuple(key, plan.item), fc.tuple(key));
  const deletion = deleteAsDummy ? 'dummy' : 'rebuild';
  const options: DynamizeOptions = { method: 'logarithmic', deletion, bufferSize: 4 };
  let hasPaired = false;

  forAll(
    'pairs',
    plan,
    fc.tuple(listOf(plan.item, half), listOf(update, half), arbitraryOf(distances)),
    ([items, updates, distance]) => {
      const index = dynamize(subject.structure, options).load(items, (_, position) => position);
      for (const [key, ...item] of updates) {
        if (item.length > 0) index.set(key, item[0]);
        else index.delete(key);
      }
      const { within, between } = byTryingEach(subject, [...index.values()], distance, distanceOf);
      hasPaired ||= within.length > 0;
      const setting = { items, updates, distance };
      const visited: string[] = [];
      const visit = (a: unknown, b: unknown) => visited.push(nameOf(a, b));
      forEachPair(index, visit, { distance });
      compare('forEachPair', visited.splice(0), within, setting);
      forEachPairBetween(index, index, visit, { distance });
      compare('forEachPairBetween, of an index with itself,', visited, between, setting);
    },
    ([items, updates, distance]) => ({ items, updates, distance }),
  );
  if (!hasPaired && most > 1) subject.gaps.push('no two items were a pair at pairs.distances');
};

const nameOf = (a: unknown, b: unknown): string =>
  [fc.stringify(a), fc.stringify(b)].sort().join(' and ');

/** Without `distanceOf`, a block of one item is taken to know whether a place is near it. */
function byTryingEach(
  subject: Subject,
  items: unknown[],
  distance: number,
  distanceOf: PairsCheck['distanceOf'],
) {
  const pairs = subject.structure.pairs as Pairs<unknown>;
  const singles = items.map((item) => {
    const { block } = subject.build([item]);
    const entries: { shown: unknown; place: unknown }[] = [];
    pairs.each(block, (shown, _, place) => entries.push({ shown, place }));
    if (entries.length === 1) return { item, block, ...entries[0] };
    throw new Finding(`pairs.each visits ${entries.length} records in a block of one`, { item });
  });
  const within: string[] = [];
  const between: string[] = [];
  for (const [i, a] of singles.entries()) {
    for (const b of singles.slice(i)) {
      let isPair = a === b;
      if (distanceOf) isPair = distanceOf(a.item, b.item) <= distance;
      else pairs.near(b.block, a.place, distance, () => (isPair = true));
      if (!isPair) continue;
      const name = nameOf(a.shown, b.shown);
      between.push(name);
      if (a === b) continue;
      within.push(name);
      between.push(name);
    }
  }
  return { within, between };
}

function compare(join: string, visited: string[], expected: string[], setting: object): void {
  const surplus = new Map<string, number>();
  for (const name of visited) surplus.set(name, (surplus.get(name) ?? 0) + 1);
  for (const name of expected) surplus.set(name, (surplus.get(name) ?? 0) - 1);
  for (const [name, count] of surplus) {
    if (count === 0) continue;
    const problem = count < 0 ? 'misses the pair' : 'has a visit too many to';
    throw new Finding(`${join} ${problem} ${name}`, { ...setting });
  }
}
