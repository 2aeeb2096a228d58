// The places between two meridians and two parallels. A place is tested by its longitude and
// latitude, exactly. A box of unit vectors is tested against the planes of the four sides, and one
// that comes within rounding error of a side is left for its places to decide.

import { CROSSING, INSIDE, OUTSIDE, type Region, type Relation } from '@dyn/geometry';
import {
  DIMENSIONS,
  LATITUDE,
  LONGITUDE,
  RADIANS_PER_DEGREE,
  VECTOR_ERROR,
  wrapLongitude,
} from './place';

export class Quadrangle implements Region {
  /** Whether it goes all the way round. */
  private readonly circles: boolean;
  private readonly west: number;
  private readonly east: number;
  /** Degrees eastward from `west` to `east`. */
  private readonly span: number;
  private readonly lowestZ: number;
  private readonly highestZ: number;
  private readonly eastOfWest: Hemisphere;
  private readonly westOfEast: Hemisphere;
  private readonly facing: Hemisphere;

  /** It runs eastward from `west`. */
  constructor(
    west: number,
    private readonly south: number,
    east: number,
    private readonly north: number,
  ) {
    this.circles = east - west >= 360;
    this.west = this.circles ? -180 : wrapLongitude(west);
    this.east = this.circles ? 180 : wrapLongitude(east);
    this.span = this.east - this.west + (this.west > this.east ? 360 : 0);
    this.eastOfWest = new Hemisphere(this.west + 90);
    this.westOfEast = new Hemisphere(this.east - 90);
    this.facing = new Hemisphere(this.west + this.span / 2);

    const isEmpty = south > north || south > 90 || north < -90;
    this.lowestZ = isEmpty ? NaN : heightOf(south);
    this.highestZ = isEmpty ? NaN : heightOf(north);
  }

  relate(boxes: Float64Array, offset: number): Relation {
    const bottom = boxes[offset + 2];
    const top = boxes[offset + DIMENSIONS + 2];
    const isEmptied = Number.isNaN(boxes[offset]);
    if (
      isEmptied ||
      !(top >= this.lowestZ - VECTOR_ERROR && bottom <= this.highestZ + VECTOR_ERROR)
    ) {
      return OUTSIDE;
    }
    const byLongitude = this.relateByLongitude(boxes, offset);
    if (byLongitude !== INSIDE) return byLongitude;
    const isInBand =
      (this.south <= -90 || bottom > this.lowestZ + VECTOR_ERROR) &&
      (this.north >= 90 || top < this.highestZ - VECTOR_ERROR);
    return isInBand ? INSIDE : CROSSING;
  }

  holds(places: Float64Array, offset: number): boolean {
    const { west, east } = this;
    const longitude = places[offset + LONGITUDE];
    const latitude = places[offset + LATITUDE];
    const isDummy = Number.isNaN(places[offset]);
    if (latitude < this.south || latitude > this.north || isDummy) return false;
    // A pole is on every meridian.
    if (Math.abs(latitude) === 90) return true;
    return west <= east
      ? longitude >= west && longitude <= east
      : longitude >= west || longitude <= east;
  }

  /**
   * A wedge of up to half a turn is the intersection of two hemispheres, and a wider one their
   * union. Relations rise from `OUTSIDE` to `INSIDE`, so those are the lesser and the greater.
   */
  private relateByLongitude(boxes: Float64Array, offset: number): Relation {
    if (this.circles) return INSIDE;
    const first = this.eastOfWest.relate(boxes, offset);
    const second = this.westOfEast.relate(boxes, offset);
    if (this.span > 180) return Math.max(first, second) as Relation;
    // The planes of a thin wedge run as close together on the far side of the globe.
    if (this.facing.relate(boxes, offset) === OUTSIDE) return OUTSIDE;
    return Math.min(first, second) as Relation;
  }
}

function heightOf(latitude: number): number {
  return Math.sin(Math.max(-90, Math.min(latitude, 90)) * RADIANS_PER_DEGREE);
}

/** The longitudes within 90° of a meridian. */
class Hemisphere {
  private readonly x: number;
  private readonly y: number;

  constructor(meridian: number) {
    this.x = Math.cos(meridian * RADIANS_PER_DEGREE);
    this.y = Math.sin(meridian * RADIANS_PER_DEGREE);
  }

  relate(boxes: Float64Array, offset: number): Relation {
    const { x, y } = this;
    const left = x * boxes[offset];
    const right = x * boxes[offset + DIMENSIONS];
    const front = y * boxes[offset + 1];
    const back = y * boxes[offset + DIMENSIONS + 1];
    if (Math.max(left, right) + Math.max(front, back) < -VECTOR_ERROR) return OUTSIDE;
    return Math.min(left, right) + Math.min(front, back) > VECTOR_ERROR ? INSIDE : CROSSING;
  }
}
