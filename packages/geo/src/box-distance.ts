// The distance to a box is that to its nearest place, in the measure of `GreatCircle`. Finding that
// place takes trigonometry, so nodes and most rows get a cheaper bound. Two places are
//
//   4 · (hav(Δlatitude) + cos(latitude₁) · cos(latitude₂) · hav(Δlongitude))
//
// apart as a squared chord, where hav(x) = sin²(x / 2). A bound takes each factor at its extreme.

import type { Point } from '@dyn/geometry';
import { EAST, NORTH, SOUTH } from './geo-box';
import { Cap, GreatCircle, measureOfChord } from './great-circle';
import { DIMENSIONS, queryVector, RADIANS_PER_DEGREE, wrapLongitude, writeVector } from './place';

// Rounding moves a chord by less than `VECTOR_ERROR`, and so its square by less than these together.
const RELATIVE_ERROR = 2 ** -30;
const ABSOLUTE_ERROR = 2 ** -64;
/** More than that relative error and those of three sines. */
const SERIES_ERROR = 2 ** -21;

/** `x`, or 0 if it is negative, without a branch. */
const positivePart = (x: number): number => (x + Math.abs(x)) / 2;

// From a bound on a squared chord to a bound on the measure that `exactly` gives.
const measureBelow = (chord: number): number =>
  measureOfChord(positivePart(chord * (1 - RELATIVE_ERROR) - ABSOLUTE_ERROR));
const measureAbove = (chord: number): number =>
  measureOfChord(chord * (1 + SERIES_ERROR) + ABSOLUTE_ERROR);

/** From 0° to 90°, this much of the sine's series is below it, by less than 10^-7 of it. */
function sine(degrees: number): number {
  const x = degrees * RADIANS_PER_DEGREE;
  const y = x * x;
  const tail = 1 / 5040 - y * (1 / 362_880 - y * (1 / 39_916_800));
  return x * (1 - y * (1 / 6 - y * (1 / 120 - y * tail)));
}

/** The degrees from a meridian eastward to a box, or negated if westward is shorter. 0 within it. */
function turnTo(longitude: number, west: number, east: number): number {
  const isWestOfIt = longitude < west;
  const westward = (isWestOfIt ? longitude + 360 : longitude) - east;
  if (westward <= 0) return 0;
  const eastward = (isWestOfIt ? west : west + 360) - longitude;
  return eastward < westward ? eastward : -westward;
}

export class DistanceToBoxes extends GreatCircle {
  private readonly longitude: number;
  private readonly latitude: number;
  /** The cosine and the sine of the centre's latitude. */
  private readonly fromAxis: number;
  private readonly height: number;
  private readonly nearestPlace = new Float64Array(DIMENSIONS);

  constructor(name: string, point: Point) {
    const vector = queryVector(name, point);
    super(vector);
    this.longitude = wrapLongitude(point[0]);
    this.latitude = point[1];
    this.fromAxis = Math.sqrt(vector[0] * vector[0] + vector[1] * vector[1]);
    this.height = vector[2];
  }

  /** For a row that is beyond `bound`, it may give any measure that is. */
  override toPoint(boxes: Float64Array, offset: number, bound = Infinity): number {
    const least = this.atLeast(boxes, offset);
    return least <= bound ? this.exactly(boxes, offset) : least;
  }

  override toBox(boxes: Float64Array, offset: number): number {
    // With no margin, a search can pass over many items at one place as ties.
    const isPlace =
      boxes[offset] === boxes[offset + EAST] && boxes[offset + SOUTH] === boxes[offset + NORTH];
    return isPlace ? this.exactly(boxes, offset) : this.atLeast(boxes, offset);
  }

  override acrossBox(boxes: Float64Array, offset: number): number {
    const { latitude } = this;
    const south = boxes[offset + SOUTH];
    const north = boxes[offset + NORTH];
    const opposite = wrapLongitude(this.longitude + 180);
    const turn = 180 - Math.abs(turnTo(opposite, boxes[offset], boxes[offset + EAST]));
    const rise = Math.max(latitude - south, north - latitude);
    return measureAbove(this.chordOf(rise, turn, Math.max(south, -north, 0)));
  }

  /** Whether a row is within `limit`. Only one that lies near the rim is measured exactly. */
  isWithin(boxes: Float64Array, offset: number, limit: number): boolean {
    const { fromAxis } = this;
    const rise = this.riseTo(boxes[offset + SOUTH], boxes[offset + NORTH]) * RADIANS_PER_DEGREE;
    const turn = turnTo(this.longitude, boxes[offset], boxes[offset + EAST]) * RADIANS_PER_DEGREE;
    // An upper bound with no sine: hav(x) is at most x² / 4, and a cosine grows no faster than x.
    const chord = rise * rise + fromAxis * (fromAxis + rise) * turn * turn;
    return measureAbove(chord) <= limit || this.toPoint(boxes, offset, limit) <= limit;
  }

  private riseTo(south: number, north: number): number {
    return positivePart(south - this.latitude) + positivePart(this.latitude - north);
  }

  private atLeast(boxes: Float64Array, offset: number): number {
    const south = boxes[offset + SOUTH];
    const north = boxes[offset + NORTH];
    const turn = turnTo(this.longitude, boxes[offset], boxes[offset + EAST]);
    const fromEquator = -south > north ? -south : north;
    return measureBelow(this.chordOf(this.riseTo(south, north), turn, fromEquator));
  }

  /** The squared chord, from below, to a place that is so many degrees away and from the equator. */
  private chordOf(rise: number, turn: number, fromEquator: number): number {
    const along = sine(rise / 2);
    const around = sine(turn / 2);
    return 4 * (along * along + this.fromAxis * sine(90 - fromEquator) * around * around);
  }

  private exactly(boxes: Float64Array, offset: number): number {
    const west = boxes[offset];
    const east = boxes[offset + EAST];
    const turn = turnTo(this.longitude, west, east);
    const longitude = turn === 0 ? this.longitude : turn > 0 ? west : east;
    const latitude = this.nearestLatitude(turn, boxes[offset + SOUTH], boxes[offset + NORTH]);
    writeVector(longitude, latitude, this.nearestPlace);
    return super.toPoint(this.nearestPlace, 0);
  }

  /** The nearest latitude from `south` to `north`, on the meridian that is `turn` degrees away. */
  private nearestLatitude(turn: number, south: number, north: number): number {
    const { latitude, height, fromAxis } = this;
    if (turn === 0) return Math.max(south, Math.min(latitude, north));
    // The nearest of the meridian's whole great circle. It lies toward the centre's own pole, and
    // beyond that pole after a quarter turn.
    if (Math.abs(turn) < 90 && (latitude > 0 ? north <= latitude : south >= latitude)) {
      return latitude > 0 ? north : south;
    }
    const foot =
      Math.atan2(height, fromAxis * Math.cos(turn * RADIANS_PER_DEGREE)) / RADIANS_PER_DEGREE;
    if (foot > north) return foot - north <= south + 360 - foot ? north : south;
    if (foot < south) return south - foot <= foot + 360 - north ? south : north;
    return foot;
  }
}

/** The boxes that come within some distance of a centre. */
export class BoxesInCap extends Cap<DistanceToBoxes> {
  override holds(boxes: Float64Array, offset: number): boolean {
    return this.metric.isWithin(boxes, offset, this.limit);
  }
}
