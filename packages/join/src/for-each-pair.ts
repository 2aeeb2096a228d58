// A join decomposes: the pairs of a union are those in each block, and those between each two.

import { checkDistance, checkQueryOptions, refuseQuery } from '@dyn/geometry';
import type { BlockJoin, Visitor } from './block-join';
import { ByQueries } from './by-queries';
import { gaugeFor } from './gauges/choose';
import { refuse } from './refuse';
import { sideOf, type Side } from './side';
import { differenceOf } from './spaces';
import { TreeSource } from './tree-source';
import { Walk } from './walk';

export interface PairOptions {
  /**
   * The most that two items may be apart, by the index's metric, or in metres on the globe.
   * Default: 0, for items that touch.
   */
  distance?: number;
}

/** An index from `dynamize`, with any keys and any queries. */
interface IndexWith<Item> {
  readonly query: unknown;
  values(): Iterable<Item>;
}

/**
 * Visits each two entries whose points, boxes or intervals are at most `distance` apart, once and
 * in no promised order, and returns how many pairs those were. `visit` may query, and not update.
 */
export function forEachPair<Item>(
  index: IndexWith<Item>,
  visit: (a: Item, b: Item) => void,
  options?: PairOptions,
): number {
  const side = sideOf('The index', index);
  const join = joinOf(side, side, visit as Visitor, options);
  side.read((blocks) => {
    for (let i = 0; i < blocks.length; i++) {
      join.within(blocks[i]);
      for (let j = i + 1; j < blocks.length; j++) join.between(blocks[i], blocks[j]);
    }
  });
  return join.count;
}

/** The same for the pairs of an item of `first` with an item of `second`, which `visit` gets in that order. */
export function forEachPairBetween<First, Second>(
  first: IndexWith<First>,
  second: IndexWith<Second>,
  visit: (a: First, b: Second) => void,
  options?: PairOptions,
): number {
  const a = sideOf('The first index', first);
  const b = sideOf('The second index', second);
  const difference = differenceOf(a.space, b.space);
  if (difference) refuse(difference);
  const join = joinOf(a, b, visit as Visitor, options);
  a.read((blocks) =>
    b.read((others) => {
      for (const block of blocks) for (const other of others) join.between(block, other);
    }),
  );
  return join.count;
}

function joinOf(a: Side, b: Side, visit: Visitor, options: PairOptions | undefined): BlockJoin {
  if (typeof visit !== 'function') refuseQuery('visit', 'a function', visit);
  const { distance = 0 } = checkQueryOptions(options, ['distance']) ?? {};
  checkDistance('distance', distance);
  if (a.pairs instanceof TreeSource && b.pairs instanceof TreeSource) {
    const gauge = gaugeFor(a.pairs, b.pairs, distance);
    if (gauge) return new Walk(a.pairs, b.pairs, gauge, visit);
  }
  return new ByQueries(a, b, distance, visit);
}
