// A box on the globe is a row of four numbers: west, south, east, north. West is from -180 up to but
// not including 180. East is from west to west + 360, so a box that crosses the antimeridian ends
// above 180. Rows are thus boxes in a plane, and so are the nodes of an R-tree over them.

import { describeValue } from '@dyn/core';
import {
  CROSSING,
  INSIDE,
  OUTSIDE,
  readQueryPoint,
  withoutAltitude,
  type Point,
  type Region,
  type Relation,
} from '@dyn/geometry';
import { wrapLongitude } from './place';

export const SOUTH = 1;
export const EAST = 2;
export const NORTH = 3;
export const BOX_WIDTH = 4;

const ORDER = 'The order is [west, south, east, north]';

/** The west and the east of a row, for the way eastward from one meridian to another. */
function eastward(west: number, east: number): [west: number, east: number] {
  if (east - west >= 360) return [-180, 180];
  const from = wrapLongitude(west);
  const to = wrapLongitude(east);
  return [from, to < from ? to + 360 : to];
}

/** Writes an item's row. What it throws, `set` turns into `INVALID_ITEM`. */
export function packBox(box: Point, row: Float64Array): void {
  const refuse = (problem: string): never => {
    throw new TypeError(`its box ${problem}, and is ${describeValue(box)}. ${ORDER}`);
  };
  if (box?.length !== 4 && box?.length !== 6) refuse('must be 4 numbers in an array');
  // A GeoJSON box may have an altitude after each corner.
  const second = box.length >> 1;
  const west = box[0];
  const south = box[1];
  const east = box[second];
  const north = box[second + 1];
  if (![west, south, east, north].every(Number.isFinite)) refuse('must have finite numbers');
  if (Math.abs(south) > 90 || Math.abs(north) > 90) refuse('must have latitudes from -90 to 90');
  if (south > north) refuse('must not have its south above its north');
  [row[0], row[EAST]] = eastward(west, east);
  row[SOUTH] = south;
  row[NORTH] = north;
}

/** The west, south, east and north of a query's range. An infinite longitude stands for ±180. */
export function readRange(min: Point, max: Point): [number, number, number, number] {
  const [west, south] = readQueryPoint('min', withoutAltitude(min), 2);
  const [east, north] = readQueryPoint('max', withoutAltitude(max), 2);
  const finite = (x: number) => (Number.isFinite(x) ? x : 180 * Math.sign(x));
  return [finite(west), south, finite(east), north];
}

/** The boxes that touch a range. */
export class BoxesInRange implements Region {
  private readonly west: number;
  private readonly east: number;
  private readonly south: number;

  constructor(
    west: number,
    south: number,
    east: number,
    private readonly north: number,
  ) {
    [this.west, this.east] = eastward(west, east);
    this.south = south > north ? NaN : south;
  }

  relate(boxes: Float64Array, offset: number): Relation {
    if (!this.holds(boxes, offset)) return OUTSIDE;
    const { west, east } = this;
    const isInBand = boxes[offset + SOUTH] >= this.south && boxes[offset + NORTH] <= this.north;
    const boxEast = boxes[offset + EAST];
    const isInWedge =
      (boxes[offset] >= west && boxEast <= east) || boxEast + 360 <= east || west + 360 === east;
    return isInBand && isInWedge ? INSIDE : CROSSING;
  }

  holds(boxes: Float64Array, offset: number): boolean {
    const { west, south, east, north } = this;
    const boxSouth = boxes[offset + SOUTH];
    const boxNorth = boxes[offset + NORTH];
    if (!(boxSouth <= north && boxNorth >= south)) return false;
    const boxWest = boxes[offset];
    const boxEast = boxes[offset + EAST];
    return (
      (boxWest <= east && boxEast >= west) ||
      // One of the two reaches across the antimeridian to the other.
      boxEast >= west + 360 ||
      boxWest + 360 <= east ||
      // A pole is on every meridian.
      (boxNorth === 90 && north >= 90) ||
      (boxSouth === -90 && south <= -90)
    );
  }
}
