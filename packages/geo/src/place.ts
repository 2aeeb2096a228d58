// A place is a row of five numbers. The first three are its unit vector, in which the sphere has
// no seam and no special point; the tree is built over those. The last two are its longitude and
// latitude, which ranges compare exactly.

import { describeValue } from '@dyn/core';
import {
  copyItemPoint,
  readQueryPoint,
  refuseQuery,
  withoutAltitude,
  type Point,
} from '@dyn/geometry';

export const DIMENSIONS = 3;
export const LONGITUDE = 3;
export const LATITUDE = 4;
export const WIDTH = 5;

export const RADIANS_PER_DEGREE = Math.PI / 180;
/** More than the rounding error in a unit vector, or in its distance from a plane. */
export const VECTOR_ERROR = 2 ** -47;

/** The same meridian, from -180 up to but not including 180. No step of it rounds. */
export function wrapLongitude(longitude: number): number {
  if (longitude >= -180 && longitude < 180) return longitude;
  const rest = longitude % 360;
  return rest >= 180 ? rest - 360 : rest < -180 ? rest + 360 : rest;
}

/** Every spelling of one place gets the very same vector. */
export function writeVector(
  longitude: number,
  latitude: number,
  into: Float64Array | number[],
): void {
  const east = wrapLongitude(longitude) * RADIANS_PER_DEGREE;
  const north = latitude * RADIANS_PER_DEGREE;
  const fromAxis = Math.abs(latitude) === 90 ? 0 : Math.cos(north);
  into[0] = fromAxis * Math.cos(east);
  into[1] = fromAxis * Math.sin(east);
  into[2] = Math.sin(north);
}

/** Writes an item's row. What it throws, `set` turns into `INVALID_ITEM`. */
export function packPlace(point: unknown, row: Float64Array): void {
  copyItemPoint(withoutAltitude(point), 2, row);
  const longitude = row[0];
  const latitude = row[1];
  if (Math.abs(latitude) > 90) {
    throw new RangeError(
      `its latitude must be from -90 to 90, and is ${latitude} in ${describeValue(point)}. ` +
        'The order is [longitude, latitude], longitude first',
    );
  }
  writeVector(longitude, latitude, row);
  row[LONGITUDE] = wrapLongitude(longitude);
  row[LATITUDE] = latitude;
}

/** A query's longitude and latitude, or `INVALID_QUERY`. */
export function readPlace(name: string, point: Point, into?: number[]): number[] {
  const place = readQueryPoint(name, withoutAltitude(point), 2, into);
  if (!Number.isFinite(place[0]) || Math.abs(place[1]) > 90) {
    refuseQuery(name, 'a finite longitude first, then a latitude from -90 to 90', point);
  }
  return place;
}

/** The unit vector of a query's point, or `INVALID_QUERY`. */
export function queryVector(name: string, point: Point): number[] {
  const vector = readPlace(name, point, new Array<number>(DIMENSIONS));
  writeVector(vector[0], vector[1], vector);
  return vector;
}
