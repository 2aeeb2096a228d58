// A join that sorts the rows into cells, and reads no tree. Rows too large for the cells search
// them, and are joined among themselves in the same way, with larger cells.
//
// All the work is known before the first visit, so the join can still leave the pairs to the walk.

import type { Found } from '../found';
import type { Gauge } from '../gauges/gauge';
import type { Table } from '../trees';
import { Grid } from './grid';
import { axesFor, Lattice } from './lattice';
import { mostNeighbours, neighboursOfPairs, pairNeighbours } from './neighbours';
import { allRowsOf, type RowList } from './row-list';
import { Scratch } from './scratch';
import { searchCells, searchCost } from './search';

// Costs are in candidates, as the loop over a run of sorted rows tries them.
/** Of a candidate among rows that no level has filed. */
const LOOSE_COST = 3;
/** Of filing a row and sorting it. */
export const SORT_COST = 18;
/** What the walk spends for each candidate of the cells, where points crowd round each other. */
const WALK_PER_CANDIDATE = 2;
/** So few candidates are tried sooner than cells are chosen for them. */
const FEW_CANDIDATES = 2000;

/** The rows of each index. In a join of one index, the two are one object. */
type Both<T> = readonly [T, T];

interface Plan {
  /** From the finest cells to the coarsest. */
  readonly levels: Both<Grid>[];
  /** The rows that no level has filed. */
  readonly rest: Both<RowList>;
}

/**
 * Visits the pairs and returns `true`; or visits none, if they would cost more than `budget`.
 * @param tables The blocks of each index.
 */
export function joinByCells(
  tables: Both<readonly Table[]>,
  gauge: Gauge,
  budget: number,
  found: Found,
): boolean {
  return Scratch.lend((scratch) => {
    const lists = mapBoth(tables, (each) => allRowsOf(each, scratch));
    const plan = planFor(lists, gauge, budget, scratch, found);
    if (plan) carryOut(plan, gauge, found);
    return plan !== undefined;
  });
}

function mapBoth<From, To>([a, b]: Both<From>, make: (from: From) => To): Both<To> {
  const first = make(a);
  return [first, a === b ? first : make(b)];
}

const distinct = <T>([a, b]: Both<T>): T[] => (a === b ? [a] : [a, b]);

const candidatesIn = ([a, b]: Both<RowList>): number =>
  a === b ? (a.length * (a.length - 1)) / 2 : a.length * b.length;

// prettier-ignore
function planFor(
  rest: Both<RowList>, gauge: Gauge, budget: number, scratch: Scratch, found: Found,
): Plan | undefined {
  const { dimensions, reach } = gauge;
  const levels: Both<Grid>[] = [];
  const maxAt = Math.max(rest[0].table.maxAt, rest[1].table.maxAt);
  while (candidatesIn(rest) > FEW_CANDIDATES) {
    const axes = axesFor(distinct(rest), dimensions, reach);
    if (axes.length === 0) break;
    const rows = distinct(rest).reduce((sum, { length }) => sum + length, 0);
    const lattice = new Lattice(axes, reach, Math.max(rest[0].length, rest[1].length));
    const [a, b] = mapBoth(rest, (list) => new Grid(list, lattice, scratch));
    found.work += rows;
    budget -= SORT_COST * rows + mostNeighbours(a, b);
    // Crowded points may be pairs, which cost the walk more still. Crowded boxes cost both alike.
    if (budget < 0 && maxAt > 0) return undefined;
    for (const grid of distinct([a, b])) grid.sort(dimensions, maxAt, scratch);
    if (budget < 0) budget += WALK_PER_CANDIDATE * neighboursOfPairs(a, b, gauge);
    budget -= searchCost(a.large, b, budget);
    if (a !== b) budget -= searchCost(b.large, a, budget);
    if (budget < 0) return undefined;
    levels.push([a, b]);
    rest = [a.large, b.large];
    if (a.small + b.small === 0) break;
  }
  return LOOSE_COST * candidatesIn(rest) <= budget ? { levels, rest } : undefined;
}

function carryOut({ levels, rest }: Plan, gauge: Gauge, found: Found): void {
  const { visit } = found;
  for (const [a, b] of levels) {
    pairNeighbours(a, b, gauge, found);
    searchCells(a.large, b, gauge, visit, found);
    if (a !== b) searchCells(b.large, a, gauge, (x, y) => visit(y, x), found);
  }
  const [a, b] = rest;
  found.begin(a.table, b.table, false);
  for (let i = 0; i < a.length; i++) {
    const row = a.members?.[i] ?? i;
    for (let j = a === b ? i + 1 : 0; j < b.length; j++) {
      const other = b.members?.[j] ?? j;
      if (gauge.isPair(a.table, row, b.table, other)) found.add(row, other);
    }
  }
  found.work += candidatesIn(rest);
  found.flush();
}
