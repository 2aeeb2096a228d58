import {
  arraysOf,
  checkOptions,
  definePacked,
  defineSearch,
  rule,
  type CountingQuery,
  type MergePart,
  type PackedRecord,
  type Query,
  type Rows,
  type StaticStructure,
  type Steps,
} from '@dyn/core';
import {
  accessorRule,
  aggregateRule,
  byColumn,
  checkNoOptions,
  copyItemPoint,
  dimensionsRule,
  euclideanSpace,
  mergeRows,
  mergeRowsCost,
  sortRows,
  sortRowsCost,
  valuedPointRows,
  type Aggregate,
  type Box,
  type Keyed,
  type Point,
} from '@dyn/geometry/internal';
import { RangeBlock } from './tree/block';
import { buildLayers } from './tree/build';
import { Counting, Listing, Summing } from './tree/search';
import { capacityOf, deleteCost, layersCost, type Shape } from './tree/size';

export interface RangeTreeOptions<Item, Value = never> {
  /** From 1 to 64. */
  dimensions: number;
  /** An item's coordinates, which must be finite. They are copied, so the array may be reused. */
  point: (item: Item) => Point;
  /**
   * Adds the `aggregate` query. To change a value, `set` its item again.
   *
   * `combine` must not change `b`. It may change and return `a`, provided that `empty()` makes a
   * new value each time, and that `a` keeps no part of `b` that could change later. Values are
   * combined in no promised order, so a floating-point sum can vary in its last digits.
   */
  aggregate?: Aggregate<Item, Value>;
  /**
   * The index refuses to grow once its estimated peak memory would pass this. Default: 4 GiB.
   *
   * The peak is six times the size of one block of all the items. Deleted items may take as much
   * room as live ones, `deletion: 'ghost'` keeps a second copy of them, and every block may have a
   * replacement under construction. With `aggregate`, a block keeps one total for every eight
   * entries of its lists, on the JavaScript heap, and the estimate takes each for a number.
   */
  maxBytes?: number;
}

type Corners = [min: Point, max: Point];

type BoxQueries<Item, Block> = {
  /** The items in a box, in no promised order. */
  range: Query<Block, Corners, Item[]>;
  /** How many items are in a box. */
  count: CountingQuery<Block, Corners, number>;
};

type AggregateQuery<Value, Block> = {
  /** The values of the items in a box, combined. */
  aggregate: Query<Block, Corners, Value>;
};

export type RangeTree<Item, Value = never> = StaticStructure<
  Item,
  PackedRecord<unknown>,
  RangeBlock<Item, Value>,
  BoxQueries<Item, RangeBlock<Item, Value>> &
    ([Value] extends [never] ? unknown : AggregateQuery<Value, RangeBlock<Item, Value>>)
>;

const DEFAULT_MAX_BYTES = 4 * 2 ** 30;
/** Builds and searches recurse once for each axis. */
const MOST_DIMENSIONS = 64;

/**
 * A static range tree, ready for `dynamize`: it counts and aggregates a box without listing it. Its
 * queries refuse any option with `INVALID_QUERY`.
 *
 * A block sorts its points by the first coordinate, and halves them again and again. Each half is
 * also listed in order of the second coordinate, and so on for further ones. A box then comes down
 * to a few stretches of those lists, whose lengths add up to the count. Each list notes where its
 * entries lie in the lists below it, so a query in the plane makes only four binary searches in a
 * block. When blocks merge, their sorted orders are reused. An item lies in about log^(d−1) n
 * lists, and deleting it updates a tree of counts and totals on each.
 *
 * These are the costs for one block of n items in d ≥ 2 dimensions, with k results:
 *
 * | What                                           | Worst case        |
 * | ---------------------------------------------- | ----------------- |
 * | Memory, a build or a merge                     | n log^(d−1) n     |
 * | `count`, no dummies                            | log^(d−1) n       |
 * | `range`, no dummies                            | log^(d−1) n + k   |
 * | A deletion, `aggregate`, `count` among dummies | log^d n           |
 * | `range` among dummies                          | log^d n + k log n |
 *
 * For d = 1, memory is linear, a build takes n log n, and a deletion or a query takes log n.
 */
export function rangeTree<Item, Value = never>(
  options: RangeTreeOptions<Item, Value>,
): RangeTree<Item, Value> {
  checkRangeTreeOptions(options);
  const { dimensions, point, aggregate, maxBytes = DEFAULT_MAX_BYTES } = options;
  const shape: Shape<Value> = { dimensions, operator: aggregate };
  type Block = RangeBlock<Item, Value>;

  const scan = (rows: Rows<unknown>): Block => new RangeBlock(rows, dimensions, !!aggregate);
  function* build(rows: Rows<unknown>, orderBy: (axis: number) => Steps<Keyed>): Steps<Block> {
    const block = scan(rows);
    for (let axis = 0; axis < dimensions; axis++) block.orders.push(yield* orderBy(axis));
    yield* buildLayers(block, aggregate, arraysOf(rows));
    return block;
  }

  return definePacked({
    width: dimensions,
    pack: (item: Item, numbers: Float64Array) => copyItemPoint(point(item), dimensions, numbers),
    prepare: aggregate && ((item: Item): unknown => ({ item, value: aggregate.value(item) })),
    ...valuedPointRows(dimensions),
    buildSteps: (rows: Rows<unknown>) =>
      build(rows, (axis) =>
        sortRows(rows.length, byColumn(rows, dimensions, axis), arraysOf(rows)),
      ),
    buildCost: (n: number) => dimensions * sortRowsCost(n) + layersCost(n, shape),
    mergeSteps: (parts: readonly MergePart<Block>[], rows: Rows<unknown>) =>
      build(rows, (axis) => {
        const orders = parts.map(({ block, positions }) => ({
          positions,
          order: block.orders[axis],
        }));
        return mergeRows(rows.length, byColumn(rows, dimensions, axis), orders, arraysOf(rows));
      }),
    mergeCost: (n: number, parts: number) =>
      dimensions * mergeRowsCost(n, parts) + layersCost(n, shape),
    scan,
    deleteAsDummy: (block: Block, row: number) => block.deleteRow(row),
    deleteCost: (n: number) => deleteCost(n, shape),
    reusesArrays: true,
    capacity: capacityOf(shape, maxBytes),
    queries: queriesOf<Item, Value>(shape),
  }) as RangeTree<Item, Value>;
}

function queriesOf<Item, Value>({
  dimensions,
  operator,
}: Shape<Value>): BoxQueries<Item, RangeBlock<Item, Value>> {
  type Block = RangeBlock<Item, Value>;
  const space = euclideanSpace(dimensions);
  function boxOf(query: string, [min, max, options]: [...Corners, unknown?]): Box {
    checkNoOptions(query, options, 'For a filter or a limit, use kdTree.');
    return space.box(min, max);
  }
  return {
    range: defineSearch({
      start: (...args: Corners) => new Listing<Item>(boxOf("rangeTree's range", args)),
      visit: (search, block: Block) => search.visit(block),
      finish: (search) => search.items,
      combine: (a, b) => a.concat(b),
    }),
    count: defineSearch({
      start: (...args: Corners) => new Counting(boxOf("rangeTree's count", args)),
      visit: (search, block: Block) => search.visit(block),
      finish: (search) => search.count,
      combine: (a, b) => a + b,
      subtract: (a, b) => a - b,
    }),
    ...(operator && {
      aggregate: defineSearch({
        start: (...args: Corners) => new Summing(boxOf("rangeTree's aggregate", args), operator),
        visit: (search, block: Block) => search.visit(block),
        finish: (search: Summing<Value>) => search.total,
        combine: (a: Value, b: Value) => operator.combine(a, b),
      }),
    }),
  };
}

function checkRangeTreeOptions<Item, Value>(options: RangeTreeOptions<Item, Value>): void {
  checkOptions('rangeTree', options, {
    dimensions: dimensionsRule(MOST_DIMENSIONS),
    point: accessorRule('its coordinates'),
    aggregate: aggregateRule(),
    maxBytes: rule(
      'a number, 1 or more, or Infinity',
      (value) => value === undefined || (typeof value === 'number' && value >= 1),
    ),
  });
}
