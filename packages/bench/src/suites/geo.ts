import { dynamize, type DynamizeOptions } from '@dyn/core';
import { geoTree } from '@dyn/geo';
import { seededRandom } from '@dyn/geometry';
import { around } from 'geokdbush';
import KDBush from 'kdbush';
import { cityPoints, countOf, makeDots, makeProbes, times, type Dot } from '../harness/data';
import type { Meter } from '../harness/meter';
import { pointOf } from '../harness/point-indexes';
import { NEAREST_ONE, NEAREST_TEN } from '../harness/point-measures';
import { stallCase } from '../harness/stall-case';
import { runSuite, type Case } from '../harness/suite';

interface Atlas {
  nearest(probe: Dot, k: number): (Dot | { item: Dot })[];
  within(probe: Dot, radians: number): Dot[];
}

const NEAREST_ANYWHERE = 'nearest 10, from anywhere';
// The two take the Earth's radius differently, so both are asked for the same angle.
const OUR_RADIUS_METRES = 6_371_008.8;
const GEOKDBUSH_RADIUS_KM = 6371;

const newIndex = (options?: DynamizeOptions) => dynamize(geoTree({ point: pointOf }), options);

function dynAtlas(index: ReturnType<typeof newIndex>): Atlas {
  return {
    nearest: ({ x, y }, k) => index.query.nearest([x, y], { k }),
    within: ({ x, y }, radians) => index.query.within([x, y], radians * OUR_RADIUS_METRES),
  };
}

function geokdbushAtlas(cities: Dot[]): Atlas {
  const tree = new KDBush(cities.length);
  for (const { x, y } of cities) tree.add(x, y);
  tree.finish();
  const cityAt = (i: number) => cities[i];
  return {
    nearest: ({ x, y }, k) => around(tree, x, y, k).map(cityAt),
    within: ({ x, y }, radians) =>
      around(tree, x, y, Infinity, radians * GEOKDBUSH_RADIUS_KM).map(cityAt),
  };
}

/** Coincident cities tie, so answers are compared by their coordinates. */
function digest(found: (Dot | { item: Dot })[]): number {
  const places = found.map((each) => ('item' in each ? each.item : each));
  return places.reduce((sum, { x, y }) => sum + Math.abs(x) + Math.abs(y), 0);
}

function measure(meter: Meter, building: string, cities: Dot[], build: () => Atlas): void {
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
  meter.queries(NEAREST_ONE, nearCities, (probe) => atlas.nearest(probe, 1), digest);
  meter.queries(NEAREST_TEN, nearCities, (probe) => atlas.nearest(probe, 10), digest);
  meter.queries(NEAREST_ANYWHERE, anywhere, (probe) => atlas.nearest(probe, 10), digest);
  const fiftyKm = 50 / GEOKDBUSH_RADIUS_KM;
  meter.queries('within 50 km', nearCities, (probe) => atlas.within(probe, fiftyKm), digest);
}

await runSuite(({ size }): Case[] => {
  const cityCount = cityPoints().length;
  const n = Math.min(size ?? cityCount, cityCount);
  const stallSize = size ?? 1e6;
  return [
    {
      label: `${countOf(n)} cities`,
      rounds: 3,
      contenders: {
        'geoTree, loaded'(meter) {
          const cities = makeDots(n, 'city');
          const entries = cities.map((city) => [city.id, city] as const);
          measure(meter, 'load per item', cities, () => dynAtlas(newIndex().load(entries)));
        },
        geoTree(meter) {
          const cities = makeDots(n, 'city');
          measure(meter, 'set', cities, () =>
            dynAtlas(cities.reduce((index, city) => index.set(city.id, city), newIndex())),
          );
        },
        geokdbush(meter) {
          const cities = makeDots(n, 'city');
          measure(meter, 'load per item', cities, () => geokdbushAtlas(cities));
        },
      },
      targets: [NEAREST_ONE, NEAREST_TEN, NEAREST_ANYWHERE].map((measure) => ({
        measure,
        ours: 'geoTree, loaded',
        against: 'geokdbush',
        times: 1,
      })),
    },
    stallCase(`geoTree: ${countOf(stallSize)} places at and around cities`, newIndex, () =>
      makeDots(stallSize, 'city'),
    ),
  ];
});
