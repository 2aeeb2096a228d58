// Point location by a Delaunay hierarchy, after Devillers. Level 0 triangulates the distinct
// sites, and each level above it one site, picked at random, out of every `RATIO` below.
//
// A walk starts at the nearest site of the level above. In expectation fewer than `RATIO` sites are
// nearer than that one, whatever the input, and every move goes to a nearer site.

import { arraysOf, inSteps, type ArraySource, type Rows, type Steps } from '@dyn/core';
import { seededRandom, type Random } from '@dyn/geometry';
import { Groups, NONE } from '../sorted-rows/groups';
import { byXThenY } from '../sorted-rows/points';
import type { Probe } from './probe';
import { StartGrid } from './start-grid';
import { Triangulation } from './triangulation';

const RATIO = 16;
/** How far a walk may go from the grid's guess before the hierarchy takes over. */
const SHORT_WALK = 4;

export class Hierarchy {
  private constructor(
    /** The rows at each site of level 0. */
    private readonly groups: Groups,
    readonly levels: Triangulation[],
    /** For each level but the top, which of its sites are the sites of the next. */
    private readonly samples: Int32Array[],
    private readonly grid: StartGrid,
    private readonly random: Random,
  ) {}

  static cost(n: number): number {
    let cost = n + StartGrid.cost(n) + n + Triangulation.cost(n);
    for (let count = n; count > RATIO;) {
      count = Math.ceil(count / RATIO);
      cost += 2 * count + Triangulation.cost(count);
    }
    return cost;
  }

  static *build(rows: Rows<unknown>, seed: number): Steps<Hierarchy> {
    const { numbers } = rows;
    const arrays = arraysOf(rows);
    const groups = new Groups(rows.length, arrays);
    yield* groups.collect((row) => byXThenY(numbers, row - 1, row) === 0);
    let level = yield* triangulateRows(numbers, groups.starts, groups.count, arrays);
    const grid = yield* StartGrid.build(level.points, level.count, arrays);

    const random = seededRandom(seed);
    const levels = [level];
    const samples = [];
    while (level.count > RATIO) {
      const sample = yield* sampleOf(level.count, random, arrays);
      level = yield* triangulateRows(level.points, sample, sample.length, arrays);
      samples.push(sample);
      levels.push(level);
    }
    return new Hierarchy(groups, levels, samples, grid, random);
  }

  /** A live row that `best` meets and takes, as the nearest here and so far. Otherwise `NONE`. */
  improve(best: Probe, walker: Probe): number {
    const ground = this.levels[0];
    const guess = this.grid.siteNear(walker.x, walker.y);
    let site = ground.has(guess) ? ground.walk(walker, guess, SHORT_WALK) : NONE;
    if (site === NONE) site = this.descend(walker);
    return site !== NONE && best.meet(ground.points, site) ? this.groups.leaders[site] : NONE;
  }

  deleteRow(row: number): void {
    const { groups, levels, samples } = this;
    groups.remove(row);
    let site = groups.groupOf[row];
    if (groups.leaders[site] !== NONE) return;
    for (let height = 0; ; height++) {
      levels[height].remove(site, this.random);
      const above = Math.floor(site / RATIO);
      if (samples[height]?.[above] !== site) return;
      site = above;
    }
  }

  private descend(probe: Probe): number {
    const { levels, samples } = this;
    let site = NONE;
    for (let height = levels.length - 1; height >= 0; height--) {
      const level = levels[height];
      const start = site === NONE ? level.anchor : samples[height][site];
      if (start !== NONE) site = level.walk(probe, start, level.count);
    }
    return site;
  }
}

function* sampleOf(count: number, random: Random, arrays: ArraySource): Steps<Int32Array> {
  const sample = arrays.int32(Math.ceil(count / RATIO));
  yield* inSteps(sample.length, (from, to) => {
    for (let i = from; i < to; i++)
      sample[i] = i * RATIO + Math.floor(random() * Math.min(RATIO, count - i * RATIO));
  });
  return sample;
}

function* triangulateRows(
  source: Float64Array,
  rows: Int32Array,
  count: number,
  arrays: ArraySource,
): Steps<Triangulation> {
  const points = arrays.float64(2 * count);
  yield* inSteps(count, (from, to) => {
    for (let site = from; site < to; site++) {
      points[2 * site] = source[2 * rows[site]];
      points[2 * site + 1] = source[2 * rows[site] + 1];
    }
  });
  return yield* Triangulation.build(points, count, arrays);
}
