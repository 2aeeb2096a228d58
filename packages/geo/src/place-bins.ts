// A heat map of places, in cells of equal longitude and latitude. A row's cell follows from those
// two numbers. A node is a box of unit vectors, so it is tested against the sides of the cell of its
// first row, and one that comes within rounding error of a side is left for its rows to decide.

import { Bins, type FilterOptions, type Point, type PointTree } from '@dyn/geometry/internal';
import { readRange } from './geo-box';
import { DIMENSIONS, RADIANS_PER_DEGREE, VECTOR_ERROR, WIDTH, wrapLongitude } from './place';
import { Quadrangle } from './quadrangle';

/** Also covers the rounding of a cell's side, and that in the choice of a row's cell. */
const MARGIN = 8 * VECTOR_ERROR;
/** With more sides than this, working them out would cost more than it could save. */
const MOST_SIDES = 4096;

/** The range, with its west wrapped and its east so many degrees further on. */
function gridOver([west, south, east, north]: number[]): number[] {
  const from = wrapLongitude(west);
  const to = east - west >= 360 ? from + (east - west) : wrapLongitude(east);
  const finite = (latitude: number) =>
    Number.isFinite(latitude) ? latitude : 90 * Math.sign(latitude);
  return [from, finite(south), to < from ? to + 360 : to, finite(north)];
}

function sidesOf(from: number, to: number, count: number, valueAt: (radians: number) => number) {
  const sides = new Float64Array(count + 1);
  for (let i = 0; i <= count; i++) {
    sides[i] = valueAt((from + ((to - from) * i) / count) * RADIANS_PER_DEGREE);
  }
  return sides;
}

const heightAt = (radians: number) =>
  Math.sin(Math.max(-Math.PI / 2, Math.min(radians, Math.PI / 2)));

export class PlaceBins<Item> extends Bins<Item> {
  /** The direction of each meridian between the columns, and the height of each parallel. */
  private readonly sides?: Record<'cosines' | 'sines' | 'heights', Float64Array>;

  constructor(min: Point, max: Point, counts: ArrayLike<number>, options?: FilterOptions<Item>) {
    const range = readRange(min, max);
    super(new Quadrangle(...range), gridOver(range), counts, options);
    const [west, south, east, north] = this.ends;
    const [columns, rows] = this.counts;
    if (columns + rows > MOST_SIDES || this.filter) return;
    // Past a full turn, places have already been counted.
    const meridians = (valueAt: (radians: number) => number) =>
      sidesOf(west, east, columns, (radians) =>
        valueAt(Math.min(radians, (west + 360) * RADIANS_PER_DEGREE)),
      );
    this.sides = {
      cosines: meridians(Math.cos),
      sines: meridians(Math.sin),
      heights: sidesOf(south, north, rows, heightAt),
    };
  }

  override cellOfNode(tree: PointTree<Item>, node: number): number {
    if (!this.sides) return -1;
    const { numbers, boxes } = tree;
    const { cosines, sines, heights } = this.sides;
    let at = tree.startOf(node) * WIDTH;
    while (Number.isNaN(numbers[at])) at += WIDTH;
    const cell = this.cellOf(numbers, at + WIDTH);
    const columns = cosines.length - 1;
    const row = (cell / columns) | 0;
    const column = cell - row * columns;
    const box = 2 * DIMENSIONS * node;
    const isInCell =
      boxes[box + 2] > heights[row] + MARGIN &&
      boxes[box + DIMENSIONS + 2] < heights[row + 1] - MARGIN &&
      isToward(boxes, box, -sines[column], cosines[column]) &&
      isToward(boxes, box, sines[column + 1], -cosines[column + 1]);
    return isInCell ? cell : -1;
  }
}

/** Whether all of a box is in the hemisphere around the direction (x, y) on the equator. */
function isToward(boxes: Float64Array, at: number, x: number, y: number): boolean {
  const leastX = boxes[x > 0 ? at : at + DIMENSIONS];
  const leastY = boxes[y > 0 ? at + 1 : at + DIMENSIONS + 1];
  return x * leastX + y * leastY > MARGIN;
}
