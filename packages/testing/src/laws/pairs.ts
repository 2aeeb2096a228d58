// A join over an index visits the pairs that trying each two items finds.

import { dynamize, type DynamizeOptions, type Pairs } from '@dyn/core';
import { forEachPair, forEachPairBetween } from '@dyn/join';
import fc from 'fast-check';
import { Finding } from '../fault';
import { forAll, listOf, type Law } from '../law';
import { arbitraryOf, type PairsCheck } from '../options';
import type { Subject } from '../subject';
import { checkTrees } from './trees';

/** A `set` of an item, or with none a `delete`. */
type Update = [key: number, item?: unknown];

const DISTANCES = [0, 1, 2, 5, 100, Infinity];
/** Each two items are tried, so the work is the square of this. */
const MOST_ITEMS = 100;

export const joinsFindAllPairs: Law = (subject, plan) => {
  const { pairs, deleteAsDummy } = subject.structure;
  if (!pairs) return;
  const showsTrees = 'treeOf' in pairs;
  const { distances = DISTANCES, distanceOf } = plan.pairs;
  // Of a tree, the joins are the library's own, so only the true distance has more to tell.
  const triesPairs = !showsTrees || distanceOf !== undefined;
  const most = Math.min(plan.maxItems, triesPairs ? MOST_ITEMS : Infinity);
  const half = Math.ceil(most / 2);
  const key = fc.nat(most - 1);
  const update: fc.Arbitrary<Update> = fc.oneof(fc.tuple(key, plan.item), fc.tuple(key));
  const deletion = deleteAsDummy ? 'dummy' : 'rebuild';
  const options: DynamizeOptions = { method: 'logarithmic', deletion, bufferSize: 4 };
  let hasPaired = false;

  forAll(
    'pairs',
    plan,
    fc.tuple(
      listOf(plan.item, showsTrees ? most : half),
      listOf(update, half),
      arbitraryOf(distances),
    ),
    ([items, updates, distance]) => {
      const index = dynamize(subject.structure, options).load(items, (_, position) => position);
      for (const [key, ...item] of updates) {
        if (item.length > 0) index.set(key, item[0]);
        else index.delete(key);
      }
      const live = [...index.values()];
      const shown = showsTrees ? checkTrees(subject, index, live) : undefined;
      if (!triesPairs) return;
      const singles = shown
        ? live.map((item, i) => ({ item, shown: shown[i] }))
        : singlesOf(subject, live);
      const { within, between } = byTryingEach(
        pairs as Pairs<unknown>,
        singles,
        distance,
        distanceOf,
      );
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
  if (triesPairs && !hasPaired && most > 1)
    subject.gaps.push('no two items were a pair at pairs.distances');
};

const nameOf = (a: unknown, b: unknown): string =>
  [fc.stringify(a), fc.stringify(b)].sort().join(' and ');

/** An item, and what a block of it alone shows. */
interface Single {
  readonly item: unknown;
  readonly shown: unknown;
  readonly block?: unknown;
  readonly place?: unknown;
}

function singlesOf(subject: Subject, items: unknown[]): Single[] {
  const pairs = subject.structure.pairs as Pairs<unknown>;
  return items.map((item) => {
    const { block } = subject.build([item]);
    const entries: { shown: unknown; place: unknown }[] = [];
    pairs.each(block, (shown, _, place) => entries.push({ shown, place }));
    if (entries.length === 1) return { item, block, ...entries[0] };
    throw new Finding(`pairs.each visits ${entries.length} records in a block of one`, { item });
  });
}

/** Without `distanceOf`, a block of one item is taken to know whether a place is near it. */
function byTryingEach(
  pairs: Pairs<unknown>,
  singles: Single[],
  distance: number,
  distanceOf: PairsCheck['distanceOf'],
) {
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
