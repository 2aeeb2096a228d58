// Query arguments for the bundled structures. They follow the data, so that a range holds about
// ten items in a dense city as in an empty desert.

import { dynamize } from '@dyn/core';
import type { Random } from '@dyn/geometry';
import { kdTree } from '@dyn/kd-tree';
import { rowAt, rowCount, type NumberRows } from '../common/rows';

const PROBES = 500;
const RESULTS = 10;
const METRES_PER_DEGREE = 111_195;

/** For each query that is to be asked, some argument lists. */
export type ArgumentLists = Record<string, readonly (readonly unknown[])[]>;

export type Prober = (rows: NumberRows, random: Random) => ArgumentLists;

/** A place near the data, with a cube around it that holds about `RESULTS` items. */
interface Probe {
  center: number[];
  radius: number;
  min: number[];
  max: number[];
}

function probesNear(rows: NumberRows, dimensions: number, random: Random): Probe[] {
  const count = rowCount(rows);
  const point = (row: number) =>
    rows.numbers.subarray(row * rows.width, row * rows.width + dimensions);
  const index = dynamize(kdTree({ dimensions, point }));
  index.load(Array.from({ length: count }, (_, row) => [row, row] as const));
  return Array.from({ length: PROBES }, () => {
    const item = Array.from(point(Math.floor(random() * count)));
    const reach = index.query.nearest(item, { k: RESULTS }).at(-1)!.distance;
    const radius = Number.isFinite(reach) ? reach : 0;
    const center = item.map((value) => value + radius * (random() - 0.5));
    const shifted = (by: number) => center.map((value) => value + by);
    return { center, radius, min: shifted(-radius), max: shifted(radius) };
  });
}

function pointArguments(probes: Probe[]): ArgumentLists {
  return {
    range: probes.map(({ min, max }) => [min, max]),
    nearest: probes.map(({ center }) => [center, { k: RESULTS }]),
    count: probes.map(({ min, max }) => [min, max]),
    within: probes.map(({ center, radius }) => [center, radius]),
  };
}

export const points: Prober = (rows, random) =>
  pointArguments(probesNear(rows, rows.width, random));

export const ranges: Prober = (rows, random) => {
  const { range, count } = points(rows, random);
  return { range, count };
};

export const boxes: Prober = (rows, random) => pointArguments(probesNear(rows, 2, random));

export const places: Prober = (rows, random) => {
  const onGlobe = ([lon, lat]: number[]) => [lon, Math.max(-90, Math.min(90, lat))];
  return pointArguments(
    probesNear(rows, 2, random).map(({ center, radius, min, max }) => ({
      center: onGlobe(center),
      radius: radius * METRES_PER_DEGREE,
      min: onGlobe(min),
      max: onGlobe(max),
    })),
  );
};

export const intervals: Prober = (rows, random) => {
  const probes = probesNear(rows, 1, random);
  const centers = probes.map(({ center }) => center);
  return { stab: centers, count: centers, overlap: probes.map(({ min, max }) => [min[0], max[0]]) };
};

/** For queries that take one point of the plane. */
export function inPlane(...names: string[]): Prober {
  return (rows, random) => {
    const centers = probesNear(rows, 2, random).map(({ center }) => [center]);
    return Object.fromEntries(names.map((name) => [name, centers]));
  };
}

/** Points on the way from the origin to a boundary, so that both answers occur. */
export const halfPlanes: Prober = (rows, random) => ({
  contains: Array.from({ length: PROBES }, () => {
    const [a, b, c] = rowAt(rows, Math.floor(random() * rowCount(rows)));
    const along = (1.2 * random() * c) / (a * a + b * b);
    return [[a * along, b * along].map((value) => (Number.isFinite(value) ? value : 0))];
  }),
});
