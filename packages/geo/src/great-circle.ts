// Distance on the sphere, through a measure that takes no trigonometry for a point or a box.
//
// Up to a quarter turn, the measure is the squared chord to the centre, from 0 to 2. Farther on
// that chord hardly grows, and could not tell places near the antipode apart. So there the measure
// is 4 over the squared chord to the antipode, from 2 to Infinity.
//
// Each step is monotonic, rounding included, so a box's bounds hold exactly for its points.

import {
  CROSSING,
  INSIDE,
  OUTSIDE,
  SquaredDistance,
  type Metric,
  type Region,
  type Relation,
} from '@dyn/geometry';

/** Twice the Earth's mean radius, in metres. */
const DIAMETER = 2 * 6_371_008.8;
const HALF_TURN = DIAMETER * (Math.PI / 2);
const QUARTER_TURN = HALF_TURN / 2;
const QUARTER_MEASURE = 2;
/** More than the relative error of a round trip from a distance to a measure and back. */
const ROUND_TRIP_ERROR = 2 ** -48;

export class GreatCircle implements Metric {
  private readonly chord: SquaredDistance;
  private antipodeChord: SquaredDistance | undefined = undefined;

  /** @param center A unit vector. */
  constructor(private readonly center: number[]) {
    this.chord = new SquaredDistance(center);
  }

  toPoint(points: Float64Array, offset: number): number {
    const near = this.chord.toPoint(points, offset);
    return near > QUARTER_MEASURE ? farMeasure(this.antipode().toPoint(points, offset)) : near;
  }

  toBox(boxes: Float64Array, offset: number): number {
    const near = this.chord.toBox(boxes, offset);
    return near > QUARTER_MEASURE
      ? farMeasure(this.antipode().toFarthestCorner(boxes, offset))
      : near;
  }

  /** An upper bound for the points in the box at `offset`. */
  acrossBox(boxes: Float64Array, offset: number): number {
    const near = this.chord.toFarthestCorner(boxes, offset);
    return near > QUARTER_MEASURE ? farMeasure(this.antipode().toBox(boxes, offset)) : near;
  }

  /** Several measures share one distance. Bisecting for the last puts that distance on the rim. */
  measureOf(distance: number): number {
    if (distance >= HALF_TURN) return Infinity;
    // A measure that underflows may have been rounded up by far more than that error.
    let within = Math.max(roughMeasureOf(distance * (1 - ROUND_TRIP_ERROR)) - Number.MIN_VALUE, 0);
    let beyond = roughMeasureOf(distance * (1 + ROUND_TRIP_ERROR));
    for (;;) {
      const middle = (within + beyond) / 2;
      if (middle === within || middle === beyond) break;
      if (this.distanceOf(middle) <= distance) within = middle;
      else beyond = middle;
    }
    return this.distanceOf(beyond) <= distance ? beyond : within;
  }

  distanceOf(measure: number): number {
    const root = Math.sqrt(measure);
    return measure <= QUARTER_MEASURE
      ? Math.min(DIAMETER * Math.asin(root / 2), QUARTER_TURN)
      : Math.max(DIAMETER * Math.acos(1 / root), QUARTER_TURN);
  }

  private antipode(): SquaredDistance {
    return (this.antipodeChord ??= new SquaredDistance(this.center.map((x) => -x)));
  }
}

/** The measure of a squared chord, as far as its few digits near the antipode tell. */
export function measureOfChord(squared: number): number {
  return squared > QUARTER_MEASURE ? farMeasure(Math.max(4 - squared, 0)) : squared;
}

function farMeasure(squaredChordToAntipode: number): number {
  return Math.max(4 / squaredChordToAntipode, QUARTER_MEASURE);
}

function roughMeasureOf(distance: number): number {
  const halfAngle = Math.min(distance, HALF_TURN) / DIAMETER;
  return distance <= QUARTER_TURN ? (2 * Math.sin(halfAngle)) ** 2 : Math.cos(halfAngle) ** -2;
}

/** The places within some distance of a centre. */
export class Cap<M extends GreatCircle = GreatCircle> implements Region {
  protected readonly limit: number;

  constructor(
    protected readonly metric: M,
    radius: number,
  ) {
    this.limit = metric.measureOf(radius);
  }

  relate(boxes: Float64Array, offset: number): Relation {
    const { metric, limit } = this;
    if (!(metric.toBox(boxes, offset) <= limit)) return OUTSIDE;
    return metric.acrossBox(boxes, offset) <= limit ? INSIDE : CROSSING;
  }

  holds(places: Float64Array, offset: number): boolean {
    return this.metric.toPoint(places, offset) <= this.limit;
  }
}
