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
  /** Seeds the random choices. Speed and the winner of a tie depend on it. Default: 0. */
  seed?: number;
}

type Block<Item> = SortedBlock<Item, Hierarchy>;

export type Voronoi<Item> = StaticStructure<
  Item,
  PackedRecord<Item>,
  Block<Item>,
  {
    /** One item that is nearest to a finite point, or none if there are no items. */
    nearest: Query<Block<Item>, [point: Point], Neighbour<Item>[]>;
  }
>;

/**
 * The units for a site with six neighbours, which is the mean on any input. Declaring the worst
 * case, n, would make every deletion pay for a fixed share of a whole build.
 */
const MEAN_DELETE_COST = 256;

/** Sites in the plane that tell which is nearest to a point, exactly, ready for `dynamize`. */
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
