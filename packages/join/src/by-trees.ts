// A join of structures that show their rows. It chooses between cells and the walk.

import type { BlockToRead } from '@dyn/core/internal';
import { joinByCells, SORT_COST } from './cells/by-cells';
import { Found, type Tally, type Visitor } from './found';
import type { Gauge } from './gauges/gauge';
import { Probe } from './gauges/probe';
import type { TreeSource } from './tree-source';
import { Walk } from './walk';

/** For tests and benchmarks: a way to take whatever it costs, if it can serve at all. */
export type Way = 'cells' | 'walk';

/** The blocks of one index. In a join of one index, both sides are one object. */
export interface Forest {
  readonly source: TreeSource;
  readonly blocks: readonly BlockToRead[];
}

// What the walk is taken to cost, in the unit of the cells' budget. These were measured.
/** For each row, by the number of dimensions. */
const WALK_COSTS = [0, 40, 65, 150];
const BUILD_COST = 17;
/** For each two leaves that meet. */
const MEETING_COST = 400;
/** A row of a small index costs this many times as much against a large one. */
const QUERY_FACTOR = 3;

/** Below this, choosing cells takes longer than they save. */
const FEWEST_ROWS = 200;
/** Above this, a list of items is too long for V8 to keep flat. */
const MOST_ROWS = 2 ** 24;

const rowsIn = (blocks: readonly BlockToRead[]): number =>
  blocks.reduce((sum, { size }) => sum + size, 0);

export function joinTrees(a: Forest, b: Forest, gauge: Gauge, visit: Visitor, way?: Way): Tally {
  const found = new Found(visit);
  if (a.blocks.length === 0 || b.blocks.length === 0) return found;
  // Only a built tree leaves out the half-open intervals that are empty.
  const canUseCells = gauge.reach < Infinity && !a.source.isHalfOpen && !b.source.isHalfOpen;
  if (canUseCells && way !== 'walk') {
    const budget = way === 'cells' ? Infinity : budgetForCells(a, b, gauge, found);
    if (budget > 0) {
      const first = tablesOf(a);
      const tables = [first, a === b ? first : tablesOf(b)] as const;
      if (joinByCells(tables, gauge, budget, found)) return found;
    }
  }
  walk(a, b, gauge, found);
  return found;
}

const tablesOf = ({ source, blocks }: Forest) =>
  blocks.map((block) => source.tableOf(block.asItIs()));

/** What the walk would cost with its builds; or 0, if cells cannot cost less. */
function budgetForCells(a: Forest, b: Forest, gauge: Gauge, found: Found): number {
  const blocks = a === b ? a.blocks : [...a.blocks, ...b.blocks];
  const rows = rowsIn(blocks);
  if (rows < FEWEST_ROWS || rows > MOST_ROWS) return 0;
  const unbuilt = rowsIn(blocks.filter(({ isBuilt }) => !isBuilt));
  const building = BUILD_COST * unbuilt;
  const rowCost = WALK_COSTS[Math.min(gauge.dimensions, 3)];
  if (a === b) return building + rowCost * rows;

  const fewer = Math.min(rowsIn(a.blocks), rowsIn(b.blocks));
  const walking = rowCost * Math.min(rows, QUERY_FACTOR * fewer);
  // A build costs about what a sort does, and serves the next small index too.
  if (walking < SORT_COST * rows) return 0;
  const budget = building + walking;
  if (2 * unbuilt > fewer) return budget;
  // Two indexes may hardly overlap, which their nodes show at little cost.
  const probe = new Probe(gauge, (SORT_COST * rows) / MEETING_COST);
  const built = ({ source, blocks }: Forest) => ({
    source,
    blocks: blocks.filter(({ isBuilt }) => isBuilt),
  });
  walk(built(a), built(b), probe, new Found(found.visit));
  found.work += probe.work;
  return probe.hasRunOut ? budget : 0;
}

/** A join decomposes: the pairs of a union are those in each block, and those between each two. */
function walk(a: Forest, b: Forest, gauge: Gauge, found: Found): void {
  const treesOf = ({ source, blocks }: Forest) =>
    blocks.map((block) => source.treeOf(block.built()));
  const walker = new Walk(gauge, found);
  const trees = treesOf(a);
  const others = a === b ? trees : treesOf(b);
  trees.forEach((tree, i) => {
    if (a === b) walker.within(tree);
    for (let j = a === b ? i + 1 : 0; j < others.length; j++) walker.between(tree, others[j]);
  });
  found.flush();
}
