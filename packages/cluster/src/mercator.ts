// The map is a square in Web Mercator, with x running east from the antimeridian and y running south.
// A position is two integers from 0 up to but not including `WORLD`. Sums of integers do not depend
// on their order, so clusters do not depend on the blocks, even where distances tie.

import { describeValue, type RecordRules } from '@dyn/core';
import { copyItemPoint, readQueryPoint, withoutAltitude } from '@dyn/geometry';
import type { PointFeature } from './features';

/** One step is 0.04 mm at the equator. Saved rows are in these steps. */
export const WORLD = 2 ** 40;

const RADIANS_PER_DEGREE = Math.PI / 180;

/** The positions from `left` eastward to `right`, which may lie beyond the antimeridian. */
export interface View {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** The same place in a cycle, from 0 up to but not including its length. */
export function wrap(value: number, length: number): number {
  return value - Math.floor(value / length) * length;
}

function xOf(longitude: number): number {
  const turns = (Math.abs(longitude) > 180 ? longitude % 360 : longitude) / 360;
  return wrap(Math.floor(turns * WORLD + 0.5) + WORLD / 2, WORLD);
}

/** The square ends at about ±85.05°. Latitudes beyond that go to its edge. */
function yOf(latitude: number): number {
  const sine = Math.sin(Math.max(-86, Math.min(latitude, 86)) * RADIANS_PER_DEGREE);
  const north = Math.log((1 + sine) / (1 - sine)) / (4 * Math.PI);
  return Math.max(0, Math.min(Math.floor((0.5 - north) * WORLD + 0.5), WORLD - 1));
}

export function coordinatesOf(x: number, y: number): number[] {
  const latitude = Math.atan(Math.sinh(Math.PI * (1 - (2 * y) / WORLD))) / RADIANS_PER_DEGREE;
  return [(360 * x) / WORLD - 180, latitude];
}

/** Writes a feature's position. What it throws, `set` turns into `INVALID_ITEM`. */
export function packFeature(feature: PointFeature, row: Float64Array): void {
  const geometry = feature?.geometry;
  if (geometry?.type !== 'Point') {
    const found = geometry?.type
      ? `its geometry is a ${describeValue(geometry.type)}`
      : `it is ${describeValue(feature)}`;
    throw new TypeError(`it must be a GeoJSON feature whose geometry is a Point, and ${found}`);
  }
  copyItemPoint(withoutAltitude(geometry.coordinates), 2, row);
  if (Math.abs(row[1]) > 90) {
    throw new RangeError(
      `its latitude must be from -90 to 90, and is ${row[1]}. ` +
        'The order is [longitude, latitude], longitude first',
    );
  }
  row[0] = xOf(row[0]);
  row[1] = yOf(row[1]);
}

const isOnMap = (value: number) => Number.isInteger(value) && value >= 0 && value < WORLD;

export const POSITION_RULES: RecordRules = {
  isRow: (numbers, at) => isOnMap(numbers[at]) && isOnMap(numbers[at + 1]),
};

/** Reads `[west, south, east, north]`, or throws `INVALID_QUERY`. */
export function readView(bbox: ArrayLike<number>): View {
  // A GeoJSON box may have an altitude after each corner.
  const corners = bbox?.length === 6 ? [bbox[0], bbox[1], bbox[3], bbox[4]] : bbox;
  const [west, south, east, north] = readQueryPoint('bbox', corners, 4).map((degrees) =>
    Number.isFinite(degrees) ? degrees : 180 * Math.sign(degrees),
  );
  const left = xOf(west);
  const width = wrap(xOf(east) - left, WORLD);
  // A view that is a hair short of a full turn may end on the very step where it starts.
  const circles = east - west >= (width === 0 ? 180 : 360);
  return { left, top: yOf(north), right: left + (circles ? WORLD : width), bottom: yOf(south) };
}

export function isInView({ left, top, right, bottom }: View, x: number, y: number): boolean {
  return y >= top && y <= bottom && wrap(x - left, WORLD) <= right - left;
}
