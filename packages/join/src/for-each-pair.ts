import type { BlockToRead } from '@dyn/core/internal';
import { checkDistance, checkQueryOptions, refuseQuery } from '@dyn/geometry';
import { ByQueries } from './by-queries';
import { joinTrees, type Way } from './by-trees';
import type { Tally, Visitor } from './found';
import { gaugeFor } from './gauges/choose';
import { refuse } from './refuse';
import { sideOf, type Side } from './side';
import { differenceOf } from './spaces';
import { TreeSource } from './tree-source';

export interface PairOptions {
  /**
   * The most that two items may be apart, by the index's metric, or in metres on the globe.
   * Default: 0, for items that touch.
   */
  distance?: number;
}

/** An index from `dynamize`, with any keys and any queries. */
export interface IndexWith<Item> {
  readonly query: unknown;
  values(): Iterable<Item>;
}

/**
 * Visits each two entries whose points, boxes or intervals are at most `distance` apart, once and
 * in no promised order, and returns how many pairs those were. `visit` may query, and not update.
 * What it returns is ignored. What it throws ends the join, and the index stays whole.
 */
export function forEachPair<Item>(
  index: IndexWith<Item>,
  visit: (a: Item, b: Item) => void,
  options?: PairOptions,
): number {
  return joinWithin(index, visit as Visitor, options).count;
}

/**
 * The same for the pairs of an item of `first` with an item of `second`, which `visit` gets in that
 * order. Given one index twice, each pair comes both ways round, and each item also with itself.
 */
export function forEachPairBetween<First, Second>(
  first: IndexWith<First>,
  second: IndexWith<Second>,
  visit: (a: First, b: Second) => void,
  options?: PairOptions,
): number {
  return joinBetween(first, second, visit as Visitor, options).count;
}

export function joinWithin(
  index: unknown,
  visit: Visitor,
  options?: PairOptions,
  way?: Way,
): Tally {
  const side = sideOf('The index', index);
  const join = joinOf(side, side, visit, options, way);
  return side.read((blocks) => join(blocks, blocks));
}

// prettier-ignore
export function joinBetween(
  first: unknown, second: unknown, visit: Visitor, options?: PairOptions, way?: Way,
): Tally {
  const a = sideOf('The first index', first);
  const b = sideOf('The second index', second);
  const difference = differenceOf(a.space, b.space);
  if (difference) refuse(difference);
  const join = joinOf(a, b, visit, options, way);
  return a.read((blocks) => b.read((others) => join(blocks, others)));
}

type Join = (blocks: BlockToRead[], others: BlockToRead[]) => Tally;

/** Given one side twice, it joins that index with itself, and visits each pair once. */
export function joinOf(a: Side, b: Side, visit: Visitor, options?: PairOptions, way?: Way): Join {
  if (typeof visit !== 'function') refuseQuery('visit', 'a function', visit);
  const { distance = 0 } = checkQueryOptions(options, ['distance']) ?? {};
  checkDistance('distance', distance);
  const [source, other] = [a.pairs, b.pairs];
  if (source instanceof TreeSource && other instanceof TreeSource) {
    const gauge = gaugeFor(source, other, distance);
    if (gauge) {
      return (blocks, others) => {
        const first = { source, blocks };
        return joinTrees(
          first,
          a === b ? first : { source: other, blocks: others },
          gauge,
          visit,
          way,
        );
      };
    }
  }
  const byQueries = new ByQueries(a, b, distance, visit);
  return (blocks, others) => byQueries.join(blocks, others);
}
