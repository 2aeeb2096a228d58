import { dynamize } from '@dyn/core';
import { geoBoxTree, geoDistance } from '@dyn/geo';
// geoflatbush reads a private member that flatbush 4.9 no longer has.
import Flatbush from 'flatbush-4.7';
import { around, within } from 'geoflatbush';
import { countOf, makeDots, type Dot } from '../harness/data';
import type { Meter } from '../harness/meter';
import type { Case } from '../harness/suite';
import { dynAtlas, levelAtNearest, measure, PEER_RADIUS_KM, type Atlas } from './atlas';

/** Up to 0.1° on a side. None crosses the antimeridian, since geoflatbush takes no such box. */
function boxOf({ id, x, y }: Dot): [number, number, number, number] {
  const reach = 0.005 * (1 + (id % 10));
  return [Math.max(x - reach, -180), y - reach, Math.min(x + reach, 180), y + reach];
}

/** Boxes that overlap tie, so answers are compared by roughly how far each box is. */
function weightOf(city: Dot, { x, y }: Dot): number {
  const [west, south, east, north] = boxOf(city);
  const nearest = [Math.max(west, Math.min(x, east)), Math.max(south, Math.min(y, north))];
  return geoDistance([x, y], nearest);
}

function geoflatbushAtlas(cities: Dot[]): Atlas {
  // geoflatbush names no release of flatbush, so its types are those of whichever pnpm has hoisted.
  const tree = new Flatbush(cities.length) as Flatbush & Parameters<typeof around>[0];
  for (const city of cities) tree.add(...boxOf(city));
  tree.finish();
  const cityAt = (i: number) => cities[i];
  return {
    nearest: ({ x, y }, k) => around(tree, x, y, k).map(cityAt),
    within: ({ x, y }, radians) => within(tree, x, y, radians * PEER_RADIUS_KM).map(cityAt),
  };
}

export function boxCase(n: number): Case {
  const contender = (building: string, build: (cities: Dot[]) => Atlas) => (meter: Meter) => {
    const cities = makeDots(n, 'city');
    measure(meter, building, cities, () => build(cities), weightOf);
  };
  const filled = (cities: Dot[]) =>
    cities.reduce((index, city) => index.set(city.id, city), dynamize(geoBoxTree({ box: boxOf })));
  return {
    label: `${countOf(n)} boxes around cities`,
    rounds: 3,
    contenders: {
      'geoBoxTree, compacted': contender('set and compact', (cities) => {
        const index = filled(cities);
        index.compact();
        return dynAtlas(index);
      }),
      geoBoxTree: contender('set', (cities) => dynAtlas(filled(cities))),
      geoflatbush: contender('load per item', geoflatbushAtlas),
    },
    targets: levelAtNearest('geoBoxTree, compacted', 'geoflatbush'),
  };
}
