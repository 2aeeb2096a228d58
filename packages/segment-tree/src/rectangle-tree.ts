import {
  checkOptions,
  definePacked,
  defineSearch,
  type CountingQuery,
  type PackedRecord,
  type Query,
  type Rows,
  type StaticStructure,
} from '@dyn/core';
import {
  accessorRule,
  boxRows,
  checkNoOptions,
  copyItemBox,
  copyQueryPoint,
  type Point,
} from '@dyn/geometry/internal';
import { counting } from './counting';
import { LooseRectangles } from './loose-rectangles';
import type { RectangleBlock } from './rectangle-block';
import { buildRectangleBlock, rectangleBuildCost, rectangleDeleteCost } from './rectangle-build';

/** It also keeps the number of a block's entries, dummies included, within 32-bit positions. */
const CAPACITY = {
  items: 2 ** 23,
  reason:
    'a rectangleTree of that size keeps up to 40 entries of 17 bytes for each rectangle, ' +
    'where rTree keeps one',
};

export interface RectangleTreeOptions<Item> {
  /** An item's `[minX, minY, maxX, maxY]`. Its sides belong to it, and any may be infinite. */
  box: (item: Item) => ArrayLike<number>;
}

export type RectangleQueries<Item> = {
  /** The items whose rectangles hold a point, in no promised order. */
  stab: Query<RectangleBlock<Item>, [point: Point], Item[]>;
  /** How many rectangles hold a point. Its cost does not depend on the answer. */
  count: CountingQuery<RectangleBlock<Item>, [point: Point], number>;
};

export type RectangleTree<Item> = StaticStructure<
  Item,
  PackedRecord<Item>,
  RectangleBlock<Item>,
  RectangleQueries<Item>
>;

/** A static structure of axis-parallel rectangles, ready for `dynamize`. */
export function rectangleTree<Item>(options: RectangleTreeOptions<Item>): RectangleTree<Item> {
  checkOptions('rectangleTree', options, { box: accessorRule('its [minX, minY, maxX, maxY]') });
  const { box } = options;
  // Only queries are given what `scan` returns.
  const scan = (rows: Rows<Item>) => new LooseRectangles(rows) as unknown as RectangleBlock<Item>;
  return definePacked({
    width: 4,
    ...boxRows(2),
    pack: (item: Item, numbers: Float64Array) => copyItemBox(box(item), 2, numbers),
    buildSteps: (rows: Rows<Item>) => buildRectangleBlock(rows),
    buildCost: rectangleBuildCost,
    scan,
    deleteAsDummy: (block: RectangleBlock<Item>, row: number) => block.deleteRow(row),
    deleteCost: rectangleDeleteCost,
    reusesArrays: true,
    capacity: CAPACITY,
    queries: rectangleQueries<Item>(),
  });
}

function rectangleQueries<Item>(): RectangleQueries<Item> {
  const startOf = (name: string) => (point: Point, extra?: unknown) => {
    checkNoOptions(name, extra, "Filter what stab lists, or use rTree's range.");
    const copy = copyQueryPoint('point', point, 2);
    return { x: copy[0], y: copy[1], count: 0, found: [] as Item[] };
  };
  type State = ReturnType<ReturnType<typeof startOf>>;
  return {
    stab: defineSearch<RectangleBlock<Item>, [point: Point], State, Item[]>({
      start: startOf('stab'),
      visit: ({ x, y, found }, block) => block.collect(x, y, found),
      finish: (search) => search.found,
      combine: (a, b) => a.concat(b),
    }),
    count: defineSearch<RectangleBlock<Item>, [point: Point], State, number>({
      start: startOf('count'),
      visit: (search, block) => void (search.count += block.count(search.x, search.y)),
      ...counting,
    }),
  };
}
