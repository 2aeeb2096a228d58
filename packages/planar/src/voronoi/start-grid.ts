import { inSteps, type ArraySource, type Steps } from '@dyn/core';
import { touch } from '@dyn/geometry';

const CELLS_PER_SITE = 4;
const SPREAD_COST = 2;

/** A guess at the site nearest a point, good where sites are evenly spread. No answer rests on it. */
export class StartGrid {
  private readonly side: number;
  private readonly minX: number;
  private readonly width: number;
  private readonly height: number;
  /** One more than a site near each cell's centre, column by column. */
  private readonly cells: Int32Array;

  private constructor(
    private readonly points: Float64Array,
    count: number,
    private readonly minY: number,
    maxY: number,
    arrays: ArraySource,
  ) {
    this.side = Math.floor(Math.sqrt(CELLS_PER_SITE * count));
    this.minX = points[0];
    this.width = (points[2 * count - 2] - this.minX) / this.side;
    this.height = (maxY - minY) / this.side;
    this.cells = arrays.int32(this.side * this.side);
  }

  static cost(n: number): number {
    return n * (2 + (1 + 2 * SPREAD_COST) * CELLS_PER_SITE);
  }

  /** Requires at least one point, and an order by x. */
  static *build(points: Float64Array, count: number, arrays: ArraySource): Steps<StartGrid> {
    const y = { min: Infinity, max: -Infinity };
    yield* inSteps(count, (from, to) => {
      for (let site = from; site < to; site++) {
        y.min = Math.min(y.min, points[2 * site + 1]);
        y.max = Math.max(y.max, points[2 * site + 1]);
      }
    });
    const grid = new StartGrid(points, count, y.min, y.max, arrays);
    yield* touch(grid.cells);
    const place = (from: number, to: number) => {
      for (let site = from; site < to; site++) {
        grid.offer(grid.cellAt(points[2 * site], points[2 * site + 1]), site);
      }
    };
    yield* inSteps(count, place, 1024);
    yield* grid.spread(1);
    yield* grid.spread(-1);
    return grid;
  }

  /** The site may have been deleted. */
  siteNear(x: number, y: number): number {
    return this.cells[this.cellAt(x, y)] - 1;
  }

  /** One sweep, in which each cell is offered the sites of two cells that came before it. */
  private *spread(direction: 1 | -1): Steps<void> {
    const { cells, side } = this;
    const sweep = (from: number, to: number) => {
      for (let i = from; i < to; i++) {
        const cell = direction > 0 ? i : cells.length - 1 - i;
        if (i > 0) this.offer(cell, cells[cell - direction] - 1);
        if (i >= side) this.offer(cell, cells[cell - direction * side] - 1);
      }
    };
    for (const swept of inSteps(cells.length, sweep, 512)) yield SPREAD_COST * swept;
  }

  private offer(cell: number, site: number): void {
    const held = this.cells[cell] - 1;
    if (site < 0 || site === held) return;
    if (held < 0 || this.squareTo(cell, site) < this.squareTo(cell, held))
      this.cells[cell] = site + 1;
  }

  private squareTo(cell: number, site: number): number {
    const column = (cell / this.side) | 0;
    const row = cell - column * this.side;
    const dx = this.minX + (column + 0.5) * this.width - this.points[2 * site];
    const dy = this.minY + (row + 0.5) * this.height - this.points[2 * site + 1];
    return dx * dx + dy * dy;
  }

  private cellAt(x: number, y: number): number {
    const column = this.clamp((x - this.minX) / this.width);
    return column * this.side + this.clamp((y - this.minY) / this.height);
  }

  /** NaN, from a box that is flat or too wide for a double, becomes 0. */
  private clamp(place: number): number {
    return place >= this.side ? this.side - 1 : place > 0 ? place | 0 : 0;
  }
}
