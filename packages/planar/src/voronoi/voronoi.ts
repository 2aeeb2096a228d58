import {
  checkOptions,
  definePacked,
  defineSearch,
  rule,
  type PackedRecord,
  type Query,
  type Rows,
  type StaticStructure,
} from '@dyn/core';
import {
  accessorRule,
  checkNoOptions,
  copyItemPoint,
  pointRows,
  type Neighbour,
  type Point,
} from '@dyn/geometry/internal';
import { NONE } from '../sorted-rows/groups';
import { copyFinitePoint, pointOrdering } from '../sorted-rows/points';
import { sortedConstruction, type SortedBlock } from '../sorted-rows/sorted-block';
import { Hierarchy } from './hierarchy';
import { Probe } from './probe';

export interface VoronoiOptions<Item> {
  /** An item's `[x, y]`, which must be finite. */
  point: (item: Item) => Point;
  /**
   * An integer that fixes the random choices. Speed and the winner of a tie depend on it. The
   * expected bounds assume nothing of the sites and queries, except that they do not. Default: 0.
   */
  seed?: number;
}

type Block<Item> = SortedBlock<Item, Hierarchy>;

export type Voronoi<Item> = StaticStructure<
  Item,
  PackedRecord<Item>,
  Block<Item>,
  {
    /**
     * One item that is nearest to a point, or none if there are no items. A point that is not two
     * finite numbers is an `INVALID_QUERY`, and so is any option.
     *
     * Only the `distance` is rounded, and it is `Infinity` if it is too large for a number. An
     * index does not choose the item by that figure. But if you combine the answers of several
     * indexes yourself, `combine` has only the two rounded distances to go by.
     */
    nearest: Query<Block<Item>, [point: Point], Neighbour<Item>[]>;
  }
>;

/**
 * The units for a site with six neighbours, which is the mean on any input. Declaring the worst
 * case, n, would make every deletion pay for a fixed share of a whole build.
 */
const MEAN_DELETE_COST = 256;

/**
 * Sites in the plane that tell which is nearest to a point, exactly, ready for `dynamize`. Any
 * number of sites may lie on one line, on one circle or at one point. Ties are settled by the
 * package robust-predicates, or by `BigInt` where a product could overflow or underflow.
 *
 * A block is a Delaunay triangulation, which joins each site to its neighbours. A query starts at a
 * site that a grid suggests, and keeps moving to a nearer neighbour. That walk always ends at the
 * nearest site. If it takes more than four moves, the query finds a better start in a triangulation
 * of a random sixteenth of the sites, one of a sixteenth of those, and so on.
 *
 * A hub, which is a site with a large number m of neighbours, is slower:
 *
 * - To leave it, a walk makes a binary search among its neighbours.
 * - If m is above 48, the first query that passes it makes a list of them, which takes O(m). So
 *   does the first query after one of them is deleted.
 * - Deleting it takes O(m) in that one call. If its block was being merged, a later update does the
 *   same again on the new block. `deleteCost` states the average, and not this worst case.
 */
export function voronoi<Item>(options: VoronoiOptions<Item>): Voronoi<Item> {
  checkOptions('voronoi', options, {
    point: accessorRule('its [x, y]'),
    seed: rule('an integer', (value) => value === undefined || Number.isInteger(value)),
  });
  const { point, seed = 0 } = options;
  return definePacked({
    ...sortedConstruction<Item, Hierarchy>({
      width: 2,
      ordering: pointOrdering,
      indexSteps: (sorted) => Hierarchy.build(sorted, seed),
      indexCost: Hierarchy.cost,
    }),
    deleteCost: () => MEAN_DELETE_COST,
    pack: (item: Item, numbers: Float64Array) => copyItemPoint(point(item), 2, numbers),
    ...pointRows(2),
    queries: {
      nearest: defineSearch({
        start(at: Point, options?: never) {
          checkNoOptions("voronoi's nearest", options, 'For k, maxDistance or filter, use kdTree.');
          return new SiteSearch<Item>(copyFinitePoint(at));
        },
        visit: (search, block: Block<Item>) => search.visit(block),
        finish: (search) => search.finish(),
        combine: (a, b) => (a.length === 0 || b[0]?.distance < a[0].distance ? b : a),
      }),
    },
  });
}

class SiteSearch<Item> {
  private readonly best: Probe;
  /** A walk has to pass sites that are farther than the best of earlier blocks. */
  private readonly walker: Probe;
  private rows: Rows<Item> | undefined = undefined;
  private row = NONE;

  constructor(at: Float64Array) {
    this.best = new Probe(at[0], at[1]);
    this.walker = new Probe(at[0], at[1]);
  }

  visit({ rows, index }: Block<Item>): void {
    const { best, walker } = this;
    const row = index ? index.improve(best, walker) : best.meetAll(rows.numbers, rows.length);
    if (row === NONE) return;
    this.rows = rows;
    this.row = row;
  }

  finish(): Neighbour<Item>[] {
    const { rows, row, best } = this;
    return rows ? [{ item: rows.records.at(rows.ids[row]), distance: best.distance }] : [];
  }
}
