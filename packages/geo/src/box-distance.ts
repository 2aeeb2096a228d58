// The distance to a box is that to its nearest place, in the measure of `GreatCircle`. Finding that
// place takes trigonometry, so nodes and most rows get a cheaper lower bound. Two places are
//
//   4 · (hav(Δlatitude) + cos(latitude₁) · cos(latitude₂) · hav(Δlongitude))
//
// apart as a squared chord, where hav(x) = sin²(x / 2). A bound takes each factor at its extreme.

import type { Point } from '@dyn/geometry';
import { BOX_WIDTH, EAST, NORTH, SOUTH } from './geo-box';
import { Cap, GreatCircle, measureOfChord } from './great-circle';
import { DIMENSIONS, queryVector, RADIANS_PER_DEGREE, wrapLongitude, writeVector } from './place';

// Rounding moves a chord by less than 2^-47, and so its square by less than these two together.
const RELATIVE_ERROR = 2 ** -30;
const ABSOLUTE_ERROR = 2 ** -64;

/** From 0° to 90°, this much of the sine's series is below it by less than 10^-7. */
function sineFromBelow(degrees: number): number {
  const x = degrees * RADIANS_PER_DEGREE;
  const y = x * x;
  const tail = 1 / 5040 - y * (1 / 362_880 - y * (1 / 39_916_800));
  return x * (1 - y * (1 / 6 - y * (1 / 120 - y * tail)));
}

const sine = (degrees: number): number => Math.sin(degrees * RADIANS_PER_DEGREE);

/** The degrees from a meridian eastward to a box, or negated if westward is shorter. 0 within it. */
function turnTo(longitude: number, west: number, east: number): number {
  const isWestOfIt = longitude < west;
  const westward = (isWestOfIt ? longitude + 360 : longitude) - east;
  if (westward <= 0) return 0;
  const eastward = (isWestOfIt ? west : west + 360) - longitude;
  return eastward < westward ? eastward : -westward;
}

export class DistanceToBoxes extends GreatCircle {
  /** The centre's longitude and latitude, by which the walk finds its first leaf. */
  readonly from: [number, number];
  /** The cosine and the sine of the centre's latitude. */
  private readonly fromAxis: number;
  private readonly height: number;
  private readonly nearestPlace = new Float64Array(DIMENSIONS);

  constructor(name: string, point: Point) {
    const vector = queryVector(name, point);
    super(vector);
    this.from = [wrapLongitude(point[0]), point[1]];
    this.fromAxis = Math.sqrt(vector[0] * vector[0] + vector[1] * vector[1]);
    this.height = vector[2];
  }

  override toPoint(boxes: Float64Array, offset: number): number {
    const west = boxes[offset];
    const east = boxes[offset + EAST];
    const turn = turnTo(this.from[0], west, east);
    const longitude = turn === 0 ? this.from[0] : turn > 0 ? west : east;
    const latitude = this.nearestLatitude(turn, boxes[offset + SOUTH], boxes[offset + NORTH]);
    writeVector(longitude, latitude, this.nearestPlace);
    return super.toPoint(this.nearestPlace, 0);
  }

  override toBox(boxes: Float64Array, offset: number): number {
    const south = boxes[offset + SOUTH];
    const north = boxes[offset + NORTH];
    // With no margin, a search can pass over many items at one place as ties.
    if (south === north && boxes[offset] === boxes[offset + EAST]) {
      return this.toPoint(boxes, offset);
    }
    return this.atLeast(boxes, offset);
  }

  override acrossBox(boxes: Float64Array, offset: number): number {
    const [longitude, latitude] = this.from;
    const south = boxes[offset + SOUTH];
    const north = boxes[offset + NORTH];
    const opposite = wrapLongitude(longitude + 180);
    const turn = 180 - Math.abs(turnTo(opposite, boxes[offset], boxes[offset + EAST]));
    const along = sine(Math.max(latitude - south, north - latitude) / 2);
    const widest = sine(90 - Math.max(south, -north, 0));
    const chord = 4 * (along ** 2 + this.fromAxis * widest * sine(turn / 2) ** 2);
    return measureOfChord(chord * (1 + RELATIVE_ERROR) + ABSOLUTE_ERROR);
  }

  /** A mask of the boxes that may be within `bound`. */
  mayHit(boxes: Float64Array, first: number, count: number, bound: number): number {
    let mask = 0;
    for (let i = 0; i < count; i++) {
      mask |= +(this.atLeast(boxes, BOX_WIDTH * (first + i)) <= bound) << i;
    }
    return mask;
  }

  private atLeast(boxes: Float64Array, offset: number): number {
    const latitude = this.from[1];
    const south = boxes[offset + SOUTH];
    const north = boxes[offset + NORTH];
    const turn = Math.abs(turnTo(this.from[0], boxes[offset], boxes[offset + EAST]));
    const along = sineFromBelow(Math.max(south - latitude, latitude - north, 0) / 2);
    const around = sineFromBelow(turn / 2);
    const narrowest = sineFromBelow(90 - Math.max(-south, north));
    const chord = 4 * (along * along + this.fromAxis * narrowest * around * around);
    return measureOfChord(Math.max(chord * (1 - RELATIVE_ERROR) - ABSOLUTE_ERROR, 0));
  }

  /** The nearest latitude from `south` to `north`, on the meridian that is `turn` degrees away. */
  private nearestLatitude(turn: number, south: number, north: number): number {
    // The nearest of the meridian's whole great circle, which may lie beyond a pole.
    const foot =
      turn === 0
        ? this.from[1]
        : Math.atan2(this.height, this.fromAxis * Math.cos(turn * RADIANS_PER_DEGREE)) /
          RADIANS_PER_DEGREE;
    if (foot > north) return foot - north <= south + 360 - foot ? north : south;
    if (foot < south) return south - foot <= foot + 360 - north ? south : north;
    return foot;
  }
}

/** The boxes that come within some distance of a centre. */
export class BoxesInCap extends Cap {
  override holds(boxes: Float64Array, offset: number): boolean {
    return this.metric.toBox(boxes, offset) <= this.limit && super.holds(boxes, offset);
  }
}
