import {
  checkOptions,
  definePacked,
  defineSearch,
  describeValue,
  type PackedRecord,
  type Query,
  type Rows,
  type StaticStructure,
} from '@dyn/core';
import { accessorRule, areFinite, checkNoOptions, type Point } from '@dyn/geometry/internal';
import { copyFinitePoint } from '../sorted-rows/points';
import { sortedConstruction, type SortedBlock } from '../sorted-rows/sorted-block';
import { HullTree } from './hull-tree';
import { Intersection } from './intersection';
import { byAngle, excludes, roughAngle } from './predicates';

export interface HalfPlanesOptions<Item> {
  /** An item's `[a, b, c]`, meaning ax + by ≤ c. All are finite, and a and b are not both 0. */
  halfPlane: (item: Item) => ArrayLike<number>;
}

type Block<Item> = SortedBlock<Item, Intersection>;

export type HalfPlanes<Item> = StaticStructure<
  Item,
  PackedRecord<Item>,
  Block<Item>,
  {
    /**
     * Whether a point is in every half-plane. A boundary belongs to its half-plane. A point that is
     * not two finite numbers is an `INVALID_QUERY`, and so is any option.
     */
    contains: Query<Block<Item>, [point: Point], boolean>;
  }
>;

/**
 * Linear constraints in two variables that tell whether a point meets all, ready for `dynamize`.
 * Half-planes may be parallel, vertical or repeated. The region that they leave may be empty,
 * unbounded or a single point.
 *
 * A block stores the outline of that region in two trees, one for its upper edge and one for its
 * lower edge. Each node holds a corner of the outline, so a query finds the edge above and below
 * its point by a binary search on x. A constraint that is redundant for now stays in its tree,
 * since deleting another may make it matter again.
 *
 * Answers are exact. They come from floating point with a bound on its error, and from `BigInt`
 * only for near ties, or for numbers other than 0 whose size is outside 1e-45 to 1e45.
 */
export function halfPlanes<Item>(options: HalfPlanesOptions<Item>): HalfPlanes<Item> {
  checkOptions('halfPlanes', options, { halfPlane: accessorRule('its [a, b, c]') });
  const { halfPlane } = options;
  return definePacked({
    ...sortedConstruction<Item, Intersection>({
      width: 3,
      ordering: (planes) => ({
        keyOf: (row) => roughAngle(planes, row),
        breakTie: (i, j) => byAngle(planes, i, j),
      }),
      indexSteps: Intersection.build,
      indexCost: Intersection.cost,
    }),
    deleteCost: HullTree.deleteCost,
    pack: (item: Item, numbers: Float64Array) => copyHalfPlane(halfPlane(item), numbers),
    recordTag: 'half-plane',
    recordRules: {
      isRow: (row, at) => areFinite(row, at, 3) && (row[at] !== 0 || row[at + 1] !== 0),
    },
    queries: {
      contains: defineSearch({
        start(point: Point, options?: never) {
          checkNoOptions('contains', options, 'To leave items out, keep them in another index.');
          return { at: copyFinitePoint(point), isInside: true };
        },
        visit(search, { rows, index }: Block<Item>) {
          const { at } = search;
          search.isInside &&= index ? index.contains(at[0], at[1]) : allContain(rows, at);
        },
        finish: (search) => search.isInside,
        combine: (a, b) => a && b,
      }),
    },
  });
}

function copyHalfPlane(plane: ArrayLike<number>, into: Float64Array): void {
  const refuse = (problem: string) => {
    throw new TypeError(`its half-plane ${describeValue(plane)} ${problem}`);
  };
  if (typeof plane !== 'object' || plane?.length !== 3) refuse('must be three numbers [a, b, c]');
  for (let i = 0; i < 3; i++) {
    const value = plane[i];
    if (!Number.isFinite(value))
      refuse(`has ${describeValue(value)} where a finite number belongs`);
    into[i] = value;
  }
  if (into[0] === 0 && into[1] === 0) refuse('has no boundary: a or b must be other than 0');
}

function allContain({ numbers, length }: Rows<unknown>, at: Float64Array): boolean {
  const x = at[0];
  const y = at[1];
  for (let row = 0; row < length; row++) if (excludes(numbers, row, x, y)) return false;
  return true;
}
