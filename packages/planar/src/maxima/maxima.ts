import {
  checkOptions,
  definePacked,
  defineSearch,
  type PackedRecord,
  type Query,
  type Rows,
  type StaticStructure,
} from '@dyn/core';
import {
  accessorRule,
  checkNoOptions,
  copyItemPoint,
  copyQueryPoint,
  pointRows,
  type Point,
} from '@dyn/geometry/internal';
import { pointOrdering } from '../sorted-rows/points';
import { sortedConstruction, type SortedBlock } from '../sorted-rows/sorted-block';
import { HeightTree } from './height-tree';

export interface MaximaOptions<Item> {
  /** An item's `[x, y]`, which must be finite. Larger is better in both. */
  point: (item: Item) => Point;
}

type Block<Item> = SortedBlock<Item, HeightTree>;

export type Maxima<Item> = StaticStructure<
  Item,
  PackedRecord<Item>,
  Block<Item>,
  {
    /**
     * Whether no item is at least as large in both coordinates, and larger in one. The point's two
     * numbers may be infinite. Any other point is an `INVALID_QUERY`, and so is any option.
     */
    isMaximal: Query<Block<Item>, [point: Point], boolean>;
  }
>;

/**
 * Points in the plane that tell whether a point is on their Pareto front, ready for `dynamize`.
 *
 * A block sorts its points by x, and keeps a tree of the largest y in each stretch of that order. A
 * query looks up the largest y to the right of its point.
 */
export function maxima<Item>(options: MaximaOptions<Item>): Maxima<Item> {
  checkOptions('maxima', options, { point: accessorRule('its [x, y]') });
  const { point } = options;
  return definePacked({
    ...sortedConstruction<Item, HeightTree>({
      width: 2,
      ordering: pointOrdering,
      indexSteps: HeightTree.build,
      indexCost: HeightTree.cost,
    }),
    pack: (item: Item, numbers: Float64Array) => copyItemPoint(point(item), 2, numbers),
    ...pointRows(2),
    queries: {
      isMaximal: defineSearch({
        start(at: Point, options?: never) {
          checkNoOptions('isMaximal', options, 'To leave items out, keep them in another index.');
          return { at: copyQueryPoint('point', at, 2), isDominated: false };
        },
        visit(search, { rows, index }: Block<Item>) {
          const { at } = search;
          search.isDominated ||= index ? index.dominates(at[0], at[1]) : anyDominates(rows, at);
        },
        finish: (search) => !search.isDominated,
        combine: (a, b) => a && b,
      }),
    },
  });
}

function anyDominates({ numbers, length }: Rows<unknown>, at: Float64Array): boolean {
  const x = at[0];
  const y = at[1];
  for (let i = 0; i < 2 * length; i += 2) {
    if (numbers[i] >= x && numbers[i + 1] >= y && (numbers[i] > x || numbers[i + 1] > y)) {
      return true;
    }
  }
  return false;
}
