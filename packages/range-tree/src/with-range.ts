import {
  checkOptions,
  definePacked,
  defineSearch,
  defineStructure,
  describeValue,
  searchOf,
  type CountingQuery,
  type PackedRecord,
  type Query,
  type Rows,
  type StaticStructure,
  type Steps,
} from '@dyn/core';
import { accessorRule, largestThat } from '@dyn/geometry/internal';
import {
  buildRanked,
  deleteRanked,
  levelsFor,
  rankedBuildCost,
  rankedDeleteCost,
  type RankedBlock,
} from './with-range/block';
import { Inner } from './with-range/inner';
import { RestrictedSearch, type ScannedBlock } from './with-range/search';

/**
 * `[low, high]`, as an array or a typed array. Both ends are included, and may be infinite. If
 * `low` is above `high`, it is empty.
 */
export type Interval = ArrayLike<number>;

type Block = RankedBlock | ScannedBlock;

type Restricted<Q> = {
  [Name in keyof Q]: Q[Name] extends { query(block: never, ...args: infer Args): infer Answer }
    ? Q[Name] extends { subtract: unknown }
      ? CountingQuery<Block, [range: Interval, ...args: Args], Answer>
      : Query<Block, [range: Interval, ...args: Args], Answer>
    : never;
};

export type WithRange<Item, Q> = StaticStructure<Item, PackedRecord<unknown>, Block, Restricted<Q>>;

/**
 * Gives every query of a structure a first argument `[low, high]`, and answers it over the items
 * whose `coordinate` lies there. That is read once, inside `set`. Time and space grow by a factor
 * of log n.
 *
 * - The result has `buildSteps`, `deleteAsDummy`, `disposeBlock` and each query's `subtract` if the
 *   inner structure does, so it allows the same `method` and `deletion`. It does not use that
 *   structure's `merge`, and a move is always a deletion and an insertion.
 * - The smallest inner blocks hold up to 128 items if the structure has `scan`, and 16 if not. A
 *   range may cut through one at each end, and a query makes a small block of what is left over.
 * - Unless the structure comes from `definePacked`, each of its builds takes its records as one
 *   array, whose allocation cannot be spread over updates.
 * - It has no space limit of its own. An inner `capacity` is divided by the number of copies of
 *   each item: for 10^6 items, 14 with `scan` and 17 without.
 *
 * An inner `disposeBlock` is called exactly once for each inner block, even when a build fails or
 * is dropped halfway.
 *
 * - When a block of n items is replaced, all its inner blocks are disposed of in that one update.
 *   Without `scan`, there are up to n/4 of them. Set `maxBlockSize` if that takes too long.
 * - A query disposes of its small block before it returns. A `lazy` query cannot, since its
 *   iterator may be read later or never. So it builds a block for each left-over item instead.
 *   Later queries reuse those, and they are disposed of with the block that holds the item.
 */
export function withRange<Item, Stored, InnerBlock, Q>(
  structure: StaticStructure<Item, Stored, InnerBlock, Q>,
  coordinate: (item: Item) => number,
): WithRange<Item, Q> {
  checkOptions('withRange', { coordinate }, { coordinate: accessorRule('a number') });
  const wrapped: StaticStructure = defineStructure(structure as StaticStructure);
  const inner = new Inner(wrapped);
  const queries = Object.entries(wrapped.queries).map(([name, query]) => [
    name,
    restrict(query, inner),
  ]);

  const ranged = definePacked({
    width: inner.width + 1,
    pack(item: Item, numbers: Float64Array) {
      inner.packed?.pack(item, numbers.subarray(0, inner.width));
      numbers[inner.width] = checkCoordinate(coordinate(item));
    },
    // A record outlives its item's deletion, which a plain build may need.
    prepare:
      inner.members.prepare?.bind(inner.members) ?? (inner.width > 0 ? undefined : (item) => item),
    recordTag: inner.recordTag && inner.recordTag + ' in a range',
    recordRules: {
      isRow: (numbers, at) =>
        Number.isFinite(numbers[at + inner.width]) &&
        (inner.recordRules?.isRow?.(numbers, at) ?? true),
      isRecord: (record) => inner.recordRules?.isRecord?.(record) ?? true,
    },
    buildSteps: (rows: Rows<unknown>): Steps<Block> => buildRanked(rows, inner),
    buildCost: (n: number) => rankedBuildCost(n, inner),
    scan: inner.canScan ? (unsorted: Rows<unknown>): Block => ({ unsorted }) : undefined,
    deleteAsDummy:
      structure.deleteAsDummy &&
      ((block: Block, row: number) => deleteRanked(block as RankedBlock, row, inner)),
    deleteCost: (n: number) => rankedDeleteCost(n, inner),
    disposeBlock: inner.disposes
      ? (block: Block) => inner.disposeAll((block as RankedBlock).owned)
      : undefined,
    reusesArrays: inner.reusesArrays,
    capacity: capacityOver(structure.capacity, inner),
    queries: Object.fromEntries(queries),
  }) as WithRange<Item, Q>;

  // Steps around a build that runs in one call would promise a bound that does not hold.
  if (structure.buildSteps) return ranged;
  const { prepare, build, deleteAsDummy, disposeBlock, capacity } = ranged;
  return { prepare, build, deleteAsDummy, disposeBlock, capacity, queries: ranged.queries };
}

function checkCoordinate(value: number): number {
  if (Number.isFinite(value)) return value;
  throw new TypeError(
    `its coordinate for withRange must be a finite number, and is ${describeValue(value)}`,
  );
}

function restrict(query: Query, inner: Inner): Query {
  const search = searchOf(query);
  // Nothing says when a lazy answer is abandoned, so it cannot own a block that must be freed.
  const mayImprovise = !(query.lazy && inner.disposes && !inner.canScan);
  type Args = [range: unknown, ...args: unknown[]];
  const withoutRange =
    (name: 'combine' | 'subtract') =>
    (a: unknown, b: unknown, ...[, ...args]: Args) =>
      query[name]!(a, b, ...args);
  return defineSearch({
    start: (...[range, ...args]: Args) =>
      new RestrictedSearch(inner, search, mayImprovise, range, args),
    visit: (state, block: Block) => state.visit(block),
    finish: (state) => state.finish(),
    combine: withoutRange('combine'),
    lazy: query.lazy,
    ...(query.subtract && { subtract: withoutRange('subtract') }),
  });
}

/** Each level of the tree holds every item, so the levels share the inner structure's limit. */
function capacityOver(limit: StaticStructure['capacity'], inner: Inner): typeof limit {
  if (!limit) return undefined;
  const items = largestThat((n) => n * levelsFor(n, inner) <= limit.items);
  const reason =
    `withRange would keep ${levelsFor(items + 1, inner)} copies of each item, in a structure ` +
    `that has room for ${limit.items}: ${limit.reason}`;
  return { items, reason };
}
