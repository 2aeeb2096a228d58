// The distance queries by which indexes on the globe are compared.

import { seededRandom } from '@dyn/geometry';
import { makeProbes, times, type Dot } from '../harness/data';
import type { Meter } from '../harness/meter';
import { NEAREST_ONE, NEAREST_TEN } from '../harness/point-measures';

export interface Atlas {
  nearest(probe: Dot, k: number): (Dot | { item: Dot })[];
  within(probe: Dot, radians: number): Dot[];
}

interface Queries {
  nearest(point: number[], options: { k: number }): { item: Dot }[];
  within(center: number[], radius: number): Dot[];
}

const NEAREST_ANYWHERE = 'nearest 10, from anywhere';
// The peers take the Earth's radius differently, so all are asked for the same angle.
const OUR_RADIUS_METRES = 6_371_008.8;
export const PEER_RADIUS_KM = 6371;

export function dynAtlas({ query }: { query: Queries }): Atlas {
  return {
    nearest: ({ x, y }, k) => query.nearest([x, y], { k }),
    within: ({ x, y }, radians) => query.within([x, y], radians * OUR_RADIUS_METRES),
  };
}

export const levelAtNearest = (ours: string, against: string) =>
  [NEAREST_ONE, NEAREST_TEN, NEAREST_ANYWHERE].map((measure) => ({
    measure,
    ours,
    against,
    times: 1,
  }));

/** What an item adds to the digest of an answer. Items that tie must add the same. */
export type Weight = (item: Dot, probe: Dot) => number;

export function measure(
  meter: Meter,
  building: string,
  cities: Dot[],
  build: () => Atlas,
  weightOf: Weight = ({ x, y }) => Math.abs(x) + Math.abs(y),
): void {
  const recordMemory = meter.memory();
  const atlas = meter.pass(building, cities.length, build);
  recordMemory('memory per item', cities.length);

  const nearCities = makeProbes(cities, 5000);
  const random = seededRandom(6);
  const anywhere = times(2000, (id) => ({
    id,
    x: 360 * random() - 180,
    y: (Math.asin(2 * random() - 1) * 180) / Math.PI,
  }));
  const time = (name: string, probes: Dot[], ask: (probe: Dot) => (Dot | { item: Dot })[]) =>
    meter.queries(
      name,
      probes,
      (probe) => ({ probe, found: ask(probe) }),
      ({ probe, found }) =>
        found.reduce((sum, each) => sum + weightOf('item' in each ? each.item : each, probe), 0),
    );
  time(NEAREST_ONE, nearCities, (probe) => atlas.nearest(probe, 1));
  time(NEAREST_TEN, nearCities, (probe) => atlas.nearest(probe, 10));
  time(NEAREST_ANYWHERE, anywhere, (probe) => atlas.nearest(probe, 10));
  time('within 50 km', nearCities, (probe) => atlas.within(probe, 50 / PEER_RADIUS_KM));
}
