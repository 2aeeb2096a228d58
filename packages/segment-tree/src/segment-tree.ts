import {
  checkOptions,
  definePacked,
  defineSearch,
  type CountingQuery,
  type MergePart,
  type PackedRecord,
  type Query,
  type Rows,
  type StaticStructure,
} from '@dyn/core';
import { accessorRule, checkQueryNumber, copyItemBox } from '@dyn/geometry';
import { counting, listing } from './answers';
import { LooseRows } from './loose-rows';
import type { SegmentBlock } from './segment-block';
import {
  buildSegmentBlock,
  mergeSegmentBlocks,
  segmentBuildCost,
  segmentMergeCost,
} from './segment-build';

export interface SegmentTreeOptions<Item> {
  /** An item's `[low, high]`. Both ends belong to it, and either may be infinite. */
  interval: (item: Item) => ArrayLike<number>;
}

export type SegmentQueries<Item> = {
  /** The items whose intervals hold x, in no promised order. */
  stab: Query<SegmentBlock<Item>, [x: number], Item[]>;
  /** How many intervals hold x. Its cost does not depend on the answer. */
  count: CountingQuery<SegmentBlock<Item>, [x: number], number>;
  /** The items whose intervals share a point with this one, in no promised order. */
  overlap: Query<SegmentBlock<Item>, [low: number, high: number], Item[]>;
};

export type SegmentTree<Item> = StaticStructure<
  Item,
  PackedRecord<Item>,
  SegmentBlock<Item>,
  SegmentQueries<Item>
>;

type Searched<Item> = SegmentBlock<Item> | LooseRows<Item>;

/** A static structure of intervals on a line, ready for `dynamize`. */
export function segmentTree<Item>(options: SegmentTreeOptions<Item>): SegmentTree<Item> {
  checkOptions('segmentTree', options, { interval: accessorRule('its [low, high]') });
  const { interval } = options;
  // Only queries are given what `scan` returns.
  const scan = (rows: Rows<Item>) => new LooseRows(rows) as unknown as SegmentBlock<Item>;
  return definePacked({
    width: 2,
    pack: (item: Item, numbers: Float64Array) => copyItemBox(interval(item), 1, numbers),
    buildSteps: (rows: Rows<Item>) => buildSegmentBlock(rows),
    buildCost: segmentBuildCost,
    mergeSteps: (parts: readonly MergePart<SegmentBlock<Item>>[], rows: Rows<Item>) =>
      mergeSegmentBlocks(parts, rows),
    mergeCost: segmentMergeCost,
    scan,
    deleteAsDummy: (block: SegmentBlock<Item>, row: number) => block.deleteRow(row),
    queries: segmentQueries<Item>(),
  });
}

function segmentQueries<Item>(): SegmentQueries<Item> {
  const between = (low: number, high: number) => ({ low, high, found: [] as Item[] });
  function visit({ low, high, found }: ReturnType<typeof between>, block: Searched<Item>): void {
    if (low > high) return;
    if (block instanceof LooseRows) block.scanIntervals(low, high, found);
    else block.collect(low, high, found);
  }
  return {
    stab: defineSearch({
      start: (x: number) => between(checkQueryNumber('x', x), x),
      visit,
      ...listing<Item>(),
    }),
    count: defineSearch({
      start: (x: number) => ({ x: checkQueryNumber('x', x), count: 0 }),
      visit(search: { x: number; count: number }, block: Searched<Item>) {
        const { x } = search;
        search.count += block instanceof LooseRows ? block.scanIntervals(x, x) : block.count(x);
      },
      ...counting,
    }),
    overlap: defineSearch({
      start: (low: number, high: number) =>
        between(checkQueryNumber('low', low), checkQueryNumber('high', high)),
      visit,
      ...listing<Item>(),
    }),
  };
}
