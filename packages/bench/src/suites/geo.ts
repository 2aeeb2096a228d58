import { dynamize, type DynamizeOptions } from '@dyn/core';
import { geoTree } from '@dyn/geo';
import { around } from 'geokdbush';
import KDBush from 'kdbush';
import { areaCase } from '../geo/areas';
import { dynAtlas, levelAtNearest, measure, PEER_RADIUS_KM, type Atlas } from '../geo/atlas';
import { boxCase } from '../geo/boxes';
import { cityPoints, countOf, makeDots, type Dot } from '../harness/data';
import { pointOf } from '../harness/point-indexes';
import { stallCase } from '../harness/stall-case';
import { runSuite, type Case } from '../harness/suite';

const newIndex = (options?: DynamizeOptions) => dynamize(geoTree({ point: pointOf }), options);

function geokdbushAtlas(cities: Dot[]): Atlas {
  const tree = new KDBush(cities.length);
  for (const { x, y } of cities) tree.add(x, y);
  tree.finish();
  const cityAt = (i: number) => cities[i];
  return {
    nearest: ({ x, y }, k) => around(tree, x, y, k).map(cityAt),
    within: ({ x, y }, radians) =>
      around(tree, x, y, Infinity, radians * PEER_RADIUS_KM).map(cityAt),
  };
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
      targets: levelAtNearest('geoTree, loaded', 'geokdbush'),
    },
    boxCase(n),
    areaCase(size ?? 200_000),
    stallCase(`geoTree: ${countOf(stallSize)} places at and around cities`, newIndex, () =>
      makeDots(stallSize, 'city'),
    ),
  ];
});
