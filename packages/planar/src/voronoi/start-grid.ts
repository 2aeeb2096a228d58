import { inSteps, type Steps } from '@dyn/core';

/** A guess at a site near any point, good where sites are evenly spread. No answer rests on it. */
export class StartGrid {
  private readonly side: number;
  private readonly scaleX: number;
  private readonly scaleY: number;
  /** One more than a site in each cell, column by column. An empty cell repeats the one before. */
  private readonly cells: Int32Array;

  private constructor(
    count: number,
    private readonly minX: number,
    private readonly minY: number,
    maxX: number,
    maxY: number,
  ) {
    this.side = Math.floor(Math.sqrt(count));
    this.scaleX = this.side / (maxX - minX);
    this.scaleY = this.side / (maxY - minY);
    this.cells = new Int32Array(this.side * this.side);
  }

  static cost(n: number): number {
    return 3 * n;
  }

  /** Requires at least one point, and an order by x. */
  static *build(points: Float64Array, count: number): Steps<StartGrid> {
    const y = { min: Infinity, max: -Infinity };
    yield* inSteps(count, (from, to) => {
      for (let site = from; site < to; site++) {
        y.min = Math.min(y.min, points[2 * site + 1]);
        y.max = Math.max(y.max, points[2 * site + 1]);
      }
    });
    const grid = new StartGrid(count, points[0], y.min, points[2 * count - 2], y.max);
    const { cells } = grid;
    yield* inSteps(count, (from, to) => {
      for (let site = from; site < to; site++) {
        cells[grid.cellAt(points[2 * site], points[2 * site + 1])] = site + 1;
      }
    });
    yield* inSteps(cells.length, (from, to) => {
      for (let cell = from; cell < to; cell++) cells[cell] ||= cell > 0 ? cells[cell - 1] : 1;
    });
    return grid;
  }

  /** The site may have been deleted. */
  siteNear(x: number, y: number): number {
    return this.cells[this.cellAt(x, y)] - 1;
  }

  private cellAt(x: number, y: number): number {
    const column = this.clamp((x - this.minX) * this.scaleX);
    return column * this.side + this.clamp((y - this.minY) * this.scaleY);
  }

  /** NaN, from a box that is flat or too wide for a double, becomes 0. */
  private clamp(place: number): number {
    return place >= this.side ? this.side - 1 : place > 0 ? place | 0 : 0;
  }
}
