import {
  checkOptions,
  definePacked,
  defineSearch,
  optional,
  rule,
  type CountingQuery,
  type MergePart,
  type PackedRecord,
  type Query,
  type Rows,
  type StaticStructure,
} from '@dyn/core';
import { accessorRule, boxRows, checkNoOptions, type BoxTreePairs } from '@dyn/geometry/internal';
import { counting } from './counting';
import { checkEnd, copyItemInterval, type End } from './ends';
import { gapsQuery, type GapsQuery } from './gaps';
import type { Intervals } from './intervals';
import { LooseIntervals } from './loose-intervals';
import { nearestQuery, type NearestQuery } from './nearest';
import { overlapQueries, type OverlapQueries } from './overlap';
import { probeAt, type Probe } from './probe';
import type { SegmentBlock } from './segment-block';
import {
  buildSegmentBlock,
  mergeSegmentBlocks,
  segmentBuildCost,
  segmentMergeCost,
} from './segment-build';
import { segmentLayout } from './segment-layout';
import { segmentTreeOf } from './tree-of';

export interface SegmentTreeOptions<Item, E extends End = number> {
  /** An item's `[low, high]`. Either end may be infinite. */
  interval: (item: Item) => ArrayLike<E>;
  /** Leaves the high end out of every item and query. By default both ends belong to an interval. */
  halfOpen?: boolean;
}

export type SegmentQueries<Item> = OverlapQueries<Item, SegmentBlock<Item>> & {
  /** The items whose intervals hold x, in no promised order. */
  stab: Query<SegmentBlock<Item>, [x: End], Item[]>;
  /** How many intervals hold x. Its cost does not depend on the answer. */
  count: CountingQuery<SegmentBlock<Item>, [x: End], number>;
  /** The k intervals nearest to x, nearest first. One that holds x is at distance 0. */
  nearest: NearestQuery<Item, SegmentBlock<Item>>;
  /** The stretches between `low` and `high` that no interval covers, in order, as `[from, to]`. */
  gaps: GapsQuery<SegmentBlock<Item>>;
};

export type SegmentTree<Item> = StaticStructure<
  Item,
  PackedRecord<Item>,
  SegmentBlock<Item>,
  SegmentQueries<Item>
>;

/** A static structure of intervals on a line, ready for `dynamize`. */
export function segmentTree<Item>(options: SegmentTreeOptions<Item, End>): SegmentTree<Item> {
  checkOptions('segmentTree', options, {
    interval: accessorRule('its [low, high]'),
    halfOpen: optional(rule('true or false', (value) => typeof value === 'boolean')),
  });
  const { interval, halfOpen = false } = options;
  return definePacked({
    width: 2,
    ...boxRows(1),
    recordTag: 'interval',
    pairs: {
      space: { dimensions: 1, rows: 'boxes', halfOpen },
      treeOf: segmentTreeOf,
    } satisfies BoxTreePairs<SegmentBlock<Item>>,
    pack: (item: Item, numbers: Float64Array) => copyItemInterval(interval(item), numbers),
    buildSteps: (rows: Rows<Item>) => buildSegmentBlock(rows, halfOpen),
    buildCost: segmentBuildCost,
    mergeSteps: (parts: readonly MergePart<SegmentBlock<Item>>[], rows: Rows<Item>) =>
      mergeSegmentBlocks(parts, rows, halfOpen),
    mergeCost: segmentMergeCost,
    // Only queries are given what `scan` returns, and they take any `Intervals`.
    scan: (rows: Rows<Item>) =>
      new LooseIntervals(rows, halfOpen) as Intervals<Item> as SegmentBlock<Item>,
    deleteAsDummy: (block: SegmentBlock<Item>, row: number) => block.deleteRow(row),
    reusesArrays: true,
    layout: segmentLayout<Item>(halfOpen),
    queries: segmentQueries<Item>(halfOpen),
  });
}

function segmentQueries<Item>(halfOpen: boolean): SegmentQueries<Item> {
  return {
    stab: defineSearch({
      start(x: End, extra?: unknown) {
        checkNoOptions('stab', extra, 'Use overlap(low, high, { filter, limit }).');
        return { probe: probeAt(checkEnd('x', x), halfOpen), found: [] as Item[] };
      },
      visit: ({ probe, found }, block: Intervals<Item>) =>
        block.collect(probe.least, probe.most, found),
      finish: (search) => search.found,
      combine: (a, b) => a.concat(b),
    }),
    count: defineSearch({
      start(x: End, extra?: unknown) {
        checkNoOptions('count', extra, 'Use countOverlap(low, high, { filter }).');
        return { probe: probeAt(checkEnd('x', x), halfOpen), count: 0 };
      },
      visit(search: { probe: Probe; count: number }, block: Intervals<Item>) {
        search.count += block.count(search.probe.least, search.probe.most);
      },
      ...counting,
    }),
    ...overlapQueries<Item>(halfOpen),
    nearest: nearestQuery<Item>(halfOpen),
    gaps: gapsQuery(halfOpen),
  };
}
