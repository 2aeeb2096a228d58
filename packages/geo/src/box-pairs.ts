// Pairs of boxes on the globe. Rows and nodes are west, south, east and north, with an east above
// 180 where they cross the antimeridian.
//
// At fixed latitudes, two places only part as their longitudes do. So the nearest places of two
// boxes are on the sides that face each other. Those are arcs of great circles that do not cross,
// so one of the two places is a corner.

import type { BoxPairTest } from '@dyn/geometry';
import { EAST, NORTH, SOUTH } from './geo-box';
import { GreatCircle, measureOfChord } from './great-circle';
import { RADIANS_PER_DEGREE, writeVector } from './place';

/** Far more than rounding can move a squared chord, in proportion and outright. */
const RELATIVE_ERROR = 2 ** -30;
const ABSOLUTE_ERROR = 2 ** -64;

const sine = (degrees: number): number => Math.sin(degrees * RADIANS_PER_DEGREE);

/** Far more than rounding can put a node beyond the rows in it. */
export const marginOf = (metres: number): number => 1e-3 + metres * RELATIVE_ERROR;

export class BoxPairsOnGlobe implements BoxPairTest {
  private readonly limit: number;
  private readonly nodeLimit: number;
  /** The longitudes of the facing sides of the two boxes that `face` saw last. */
  private readonly sides = new Float64Array(2);
  private readonly corner = new Float64Array(3);
  private readonly place = new Float64Array(3);

  constructor(metres: number) {
    const circle = new GreatCircle([]);
    this.limit = circle.measureOf(metres);
    this.nodeLimit = circle.measureOf(metres + marginOf(metres));
  }

  mayHoldPair(a: Float64Array, atA: number, b: Float64Array, atB: number): boolean {
    return this.areWithin(a, atA, b, atB, true);
  }

  isPair(a: Float64Array, atA: number, b: Float64Array, atB: number): boolean {
    return this.areWithin(a, atA, b, atB, false);
  }

  /** Bounds that take each factor of the haversine formula at its least, or most, settle most cases. */
  private areWithin(
    a: Float64Array,
    atA: number,
    b: Float64Array,
    atB: number,
    areNodes: boolean,
  ): boolean {
    const along = Math.max(a[atA + SOUTH] - b[atB + NORTH], b[atB + SOUTH] - a[atA + NORTH], 0);
    const alongTerm = sine(along / 2) ** 2;
    if (!this.allows(alongTerm)) return false;
    const around = this.face(a, atA, b, atB);
    if (around === 0 && (areNodes || along === 0)) return true;
    const aroundTerm = sine(around / 2) ** 2;
    if (!this.allows(alongTerm + narrowest(a, atA) * narrowest(b, atB) * aroundTerm)) return false;
    if (areNodes && this.allows(alongTerm + widest(a, atA) * widest(b, atB) * aroundTerm))
      return true;
    // The bounds are far apart where a box reaches toward a pole, and its parallels shrink to nothing.
    const limit = areNodes ? this.nodeLimit : this.limit;
    const { sides } = this;
    return (
      this.isCornerNear(sides[0], a[atA + SOUTH], sides[1], b, atB, limit) ||
      this.isCornerNear(sides[0], a[atA + NORTH], sides[1], b, atB, limit) ||
      this.isCornerNear(sides[1], b[atB + SOUTH], sides[0], a, atA, limit) ||
      this.isCornerNear(sides[1], b[atB + NORTH], sides[0], a, atA, limit)
    );
  }

  private allows(haversine: number): boolean {
    const chord = Math.max(4 * haversine * (1 - RELATIVE_ERROR) - ABSOLUTE_ERROR, 0);
    return measureOfChord(chord) <= this.limit;
  }

  /** Sets `sides`, and returns the degrees between them. They are one meridian if the boxes share any. */
  private face(a: Float64Array, atA: number, b: Float64Array, atB: number): number {
    const westA = a[atA];
    const westB = b[atB];
    const eastward = (westB < westA ? westB + 360 : westB) - a[atA + EAST];
    const westward = (westB < westA ? westA : westA + 360) - b[atB + EAST];
    const gap = Math.max(Math.min(eastward, westward), 0);
    const { sides } = this;
    if (eastward < westward) {
      sides[0] = gap > 0 ? a[atA + EAST] : westB;
      sides[1] = westB;
    } else {
      sides[0] = westA;
      sides[1] = gap > 0 ? b[atB + EAST] : westA;
    }
    return gap;
  }

  /** Whether a corner is near the side of a box that lies on the meridian `side`. */
  // prettier-ignore
  private isCornerNear(
    longitude: number, latitude: number, side: number, boxes: Float64Array, at: number, limit: number,
  ): boolean {
    writeVector(longitude, latitude, this.corner);
    const south = boxes[at + SOUTH];
    const north = boxes[at + NORTH];
    // Where the side's whole great circle comes nearest.
    const across = sine(90 - latitude) * sine(90 - (side - longitude));
    const foot = Math.atan2(sine(latitude), across) / RADIANS_PER_DEGREE;
    if (foot > south && foot < north && this.measureTo(side, foot) <= limit) return true;
    return this.measureTo(side, south) <= limit || this.measureTo(side, north) <= limit;
  }

  private measureTo(longitude: number, latitude: number): number {
    const { corner, place } = this;
    writeVector(longitude, latitude, place);
    return measureBetween(corner, place);
  }
}

/** The radius of a box's shortest parallel. */
const narrowest = (boxes: Float64Array, at: number): number =>
  sine(90 - Math.max(-boxes[at + SOUTH], boxes[at + NORTH]));

/** And of its longest. */
const widest = (boxes: Float64Array, at: number): number =>
  sine(90 - Math.max(boxes[at + SOUTH], -boxes[at + NORTH], 0));

/** What `GreatCircle` gives for two unit vectors, with no object for the first. */
function measureBetween(p: Float64Array, q: Float64Array): number {
  const chord = (p[0] - q[0]) ** 2 + (p[1] - q[1]) ** 2 + (p[2] - q[2]) ** 2;
  if (chord <= 2) return chord;
  return Math.max(4 / ((p[0] + q[0]) ** 2 + (p[1] + q[1]) ** 2 + (p[2] + q[2]) ** 2), 2);
}
