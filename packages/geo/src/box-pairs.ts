// Pairs of boxes on the globe, whose rows and nodes are west, south, east and north, with an east above 180
// where they cross the antimeridian.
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

export class BoxPairsOnGlobe implements BoxPairTest {
  private readonly limit: number;
  /** The longitudes of the facing sides of the two boxes that `mayHoldPair` saw last. */
  private readonly sides = new Float64Array(2);
  private readonly corner = new Float64Array(3);
  private readonly place = new Float64Array(3);

  constructor(private readonly metres: number) {
    this.limit = new GreatCircle([]).measureOf(metres);
  }

  /** A lower bound, which takes each factor of the haversine formula at its least. */
  mayHoldPair(a: Float64Array, atA: number, b: Float64Array, atB: number): boolean {
    const along = Math.max(a[atA + SOUTH] - b[atB + NORTH], b[atB + SOUTH] - a[atA + NORTH], 0);
    const alongTerm = sine(along / 2) ** 2;
    if (!this.allows(alongTerm)) return false;
    const around = this.face(a, atA, b, atB);
    if (around === 0) return true;
    return this.allows(alongTerm + narrowest(a, atA) * narrowest(b, atB) * sine(around / 2) ** 2);
  }

  isPair(a: Float64Array, atA: number, b: Float64Array, atB: number): boolean {
    if (!this.mayHoldPair(a, atA, b, atB)) return false;
    const { sides } = this;
    const sharesParallel = a[atA + SOUTH] <= b[atB + NORTH] && b[atB + SOUTH] <= a[atA + NORTH];
    if (sharesParallel && sides[0] === sides[1]) return true;
    // A pole is on every meridian.
    if (this.metres === 0) {
      return (
        Math.min(a[atA + NORTH], b[atB + NORTH]) === 90 ||
        Math.max(a[atA + SOUTH], b[atB + SOUTH]) === -90
      );
    }
    return (
      this.isCornerNear(sides[0], a[atA + SOUTH], sides[1], b, atB) ||
      this.isCornerNear(sides[0], a[atA + NORTH], sides[1], b, atB) ||
      this.isCornerNear(sides[1], b[atB + SOUTH], sides[0], a, atA) ||
      this.isCornerNear(sides[1], b[atB + NORTH], sides[0], a, atA)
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
    longitude: number, latitude: number, side: number, boxes: Float64Array, at: number,
  ): boolean {
    writeVector(longitude, latitude, this.corner);
    const south = boxes[at + SOUTH];
    const north = boxes[at + NORTH];
    // Where the side's whole great circle comes nearest.
    const across = sine(90 - latitude) * sine(90 - (side - longitude));
    const foot = Math.atan2(sine(latitude), across) / RADIANS_PER_DEGREE;
    if (foot > south && foot < north && this.isNear(side, foot)) return true;
    return this.isNear(side, south) || this.isNear(side, north);
  }

  private isNear(longitude: number, latitude: number): boolean {
    const { corner, place } = this;
    writeVector(longitude, latitude, place);
    return measureBetween(corner, place) <= this.limit;
  }
}

/** The radius of a box's shortest parallel. */
const narrowest = (boxes: Float64Array, at: number): number =>
  sine(90 - Math.max(-boxes[at + SOUTH], boxes[at + NORTH]));

/** What `GreatCircle` gives for two unit vectors, with no object for the first. */
function measureBetween(p: Float64Array, q: Float64Array): number {
  const chord = (p[0] - q[0]) ** 2 + (p[1] - q[1]) ** 2 + (p[2] - q[2]) ** 2;
  if (chord <= 2) return chord;
  return Math.max(4 / ((p[0] + q[0]) ** 2 + (p[1] + q[1]) ** 2 + (p[2] + q[2]) ** 2), 2);
}
