import { dynamize } from '@dyn/core';
import {
  chebyshev,
  manhattan,
  seededRandom,
  wrapAround,
  type DistanceMetric,
  type Neighbour,
} from '@dyn/geometry';
import { kdTree } from '@dyn/kd-tree';
import { pseudoQuadTree } from '@dyn/quad-tree';
import { rTree } from '@dyn/r-tree';
import { RBush3D } from 'rbush-3d';
import { countOf, makeDots, makeProbes, sumOfIds, times, type Dot } from '../harness/data';
import type { Meter } from '../harness/meter';
import { LARGE_RANGE, SMALL_RANGE } from '../harness/point-measures';
import { runSuite, type Case } from '../harness/suite';

type Corners = [min: number[], max: number[]];
type Crate = Record<'id' | `${'min' | 'max'}${'X' | 'Y' | 'Z'}`, number>;

const point = ({ x, y }: Dot) => [x, y];
const TREES = {
  kdTree: (metric?: DistanceMetric) => dynamize(kdTree({ dimensions: 2, point, metric })),
  pseudoQuadTree: (metric?: DistanceMetric) =>
    dynamize(pseudoQuadTree({ dimensions: 2, point, metric })),
  rTree: (metric?: DistanceMetric) =>
    dynamize(rTree({ box: ({ x, y }: Dot) => [x, y, x, y], metric })),
};
type MakeIndex = (typeof TREES)[keyof typeof TREES];

const METRICS = { manhattan, chebyshev, wrapAround: wrapAround([1, 1]) };
const LIMIT = 300;

function filled<Item extends { id: number }, Index extends { set(key: number, item: Item): void }>(
  index: Index,
  items: Item[],
): Index {
  for (const item of items) index.set(item.id, item);
  return index;
}

/** Cubes that lie in the unit cube, and each take that share of it. */
function makeCubes(count: number, dimensions: number, share: number): Corners[] {
  const random = seededRandom(2);
  const side = Math.min(share, 1) ** (1 / dimensions);
  return times(count, () => {
    const min = times(dimensions, () => random() * (1 - side));
    return [min, min.map((x) => x + side)];
  });
}

/** Sides are up to half the spacing of the boxes. */
function makeCrates(n: number): Crate[] {
  const random = seededRandom(5);
  return times(n, (id) => {
    const [minX, minY, minZ] = times(3, random);
    const [maxX, maxY, maxZ] = [minX, minY, minZ].map((x) => x + random() / Math.cbrt(n) / 2);
    return { id, minX, minY, minZ, maxX, maxY, maxZ };
  });
}

const crateIndex = () =>
  dynamize(
    rTree({ dimensions: 3, box: (c: Crate) => [c.minX, c.minY, c.minZ, c.maxX, c.maxY, c.maxZ] }),
  );

const lengthOf = (found: unknown[]) => found.length;
const sumOfDistances = (found: Neighbour<unknown>[]) =>
  found.reduce((sum, { distance }) => sum + distance, 0);

function recordRatio(meter: Meter, name: string, measure: string, base: string): void {
  const { figures } = meter.readings;
  meter.record(name, figures[measure].value / figures[base].value, '');
}

function limitsAndNeighbours(meter: Meter, size: number, makeIndex: MakeIndex): void {
  const dots = makeDots(size);
  const probes = makeProbes(dots, 3000).map(point);
  const { query } = filled(makeIndex(), dots);

  const [few, many] = [LIMIT / size, 1 / 5].map((share) => makeCubes(1000, 2, share));
  meter.queries('range of 300', few, ([min, max]) => query.range(min, max), sumOfIds);
  const limited = ([min, max]: Corners) => query.range(min, max, { limit: LIMIT });
  meter.queries('300 of a fifth of all', many, limited, lengthOf);
  recordRatio(meter, 'limit over range', '300 of a fifth of all', 'range of 300');

  const firstTen = (at: number[]) => {
    const found = [];
    for (const neighbour of query.nearestFirst(at)) if (found.push(neighbour) === 10) break;
    return found;
  };
  meter.queries('nearest 10', probes, (at) => query.nearest(at, { k: 10 }), sumOfDistances);
  meter.queries('first 10', probes, firstTen, sumOfDistances);
  recordRatio(meter, 'nearestFirst over nearest', 'first 10', 'nearest 10');

  for (const [name, metric] of Object.entries(METRICS)) {
    const { nearest } = filled(makeIndex(metric), dots).query;
    meter.queries(name, probes, (at) => nearest(at, { k: 10 }), sumOfDistances);
    recordRatio(meter, `${name} over Euclidean`, name, 'nearest 10');
  }
}

function pointsCase(size: number): Case {
  const metricLimits = Object.keys(METRICS).map((name) => [`${name} over Euclidean`, 2] as const);
  const limits = [
    ['limit over range', 3],
    ['nearestFirst over nearest', 2],
    ...metricLimits,
  ] as const;
  return {
    label: `${countOf(size)} uniform points: limits, lazy neighbours and metrics`,
    contenders: Object.fromEntries(
      Object.entries(TREES).map(([name, makeIndex]) => [
        name,
        (meter: Meter) => limitsAndNeighbours(meter, size, makeIndex),
      ]),
    ),
    targets: Object.keys(TREES).flatMap((ours) =>
      limits.map(([measure, atMost]) => ({ measure, ours, atMost })),
    ),
    rounds: 3,
  };
}

/** Each ray runs between two random points. The range only lists, and tests no box against it. */
function raysCase(size: number): Case {
  const random = seededRandom(7);
  const rays = times(100, () => {
    const [from, to] = times(2, () => times(3, random));
    const direction = to.map((x, axis) => x - from[axis]);
    const [min, max] = [Math.min, Math.max].map((pick) => to.map((x, axis) => pick(x, from[axis])));
    return { from, direction, maxDistance: Math.hypot(...direction), min, max };
  });
  const measure = (meter: Meter) => {
    const { query } = filled(crateIndex(), makeCrates(size));
    meter.queries(
      'raycast',
      rays,
      ({ from, direction, maxDistance }) => query.raycast(from, direction, { maxDistance }),
      (hit) => hit?.distance ?? 0,
    );
    meter.queries(
      "range over the ray's box",
      rays,
      ({ min, max }) => query.range(min, max),
      lengthOf,
    );
    recordRatio(meter, 'raycast over range', 'raycast', "range over the ray's box");
  };
  return {
    label: `Rays among ${countOf(size)} small boxes in 3-D`,
    contenders: { rTree: measure },
    targets: [{ measure: 'raycast over range', ours: 'rTree', atMost: 1 / 100 }],
    rounds: 3,
  };
}

function cratesCase(size: number): Case {
  const measure = (meter: Meter, add: (crate: Crate) => void, range: (box: Corners) => Crate[]) => {
    const crates = makeCrates(size);
    meter.pass('set', size, () => crates.forEach(add));
    // A box touches a range from a little way outside it.
    const shareFor = (results: number) => (Math.cbrt(results) - 1 / 4) ** 3 / size;
    meter.queries(SMALL_RANGE, makeCubes(5000, 3, shareFor(10)), range, sumOfIds);
    meter.queries(LARGE_RANGE, makeCubes(300, 3, shareFor(1000)), range, sumOfIds);
  };
  return {
    label: `${countOf(size)} small boxes in 3-D, added one at a time`,
    contenders: {
      rTree(meter) {
        const index = crateIndex();
        measure(
          meter,
          (crate) => index.set(crate.id, crate),
          ([min, max]) => index.query.range(min, max),
        );
      },
      'rbush-3d'(meter) {
        const tree = new RBush3D();
        const range = ([min, max]: Corners) =>
          tree.search({
            minX: min[0],
            minY: min[1],
            minZ: min[2],
            maxX: max[0],
            maxY: max[1],
            maxZ: max[2],
          });
        measure(meter, (crate) => tree.insert(crate), range as (box: Corners) => Crate[]);
      },
    },
    targets: ['set', SMALL_RANGE, LARGE_RANGE].map((measure) => ({
      measure,
      ours: 'rTree',
      against: 'rbush-3d',
      times: 2,
    })),
    rounds: 3,
  };
}

await runSuite(({ size = 1e6 }) => [pointsCase(size), raysCase(size), cratesCase(size)]);
