// The outlines are Natural Earth's (naturalearthdata.com, public domain), through world-atlas.

import { dynamize } from '@dyn/core';
import { geoArea, geoTree } from '@dyn/geo';
import { createRequire } from 'node:module';
import inPolygon from 'point-in-polygon-hao';
import RBush from 'rbush';
import { feature } from 'topojson-client';
import { countOf, makeDots, sumOfIds, type Dot, type Window } from '../harness/data';
import type { Meter } from '../harness/meter';
import { pointOf } from '../harness/point-indexes';
import type { Case } from '../harness/suite';

type Polygon = number[][][];

/** Countries that lie clear of the antimeridian, so that a planar index is right too. */
const COUNTRIES = [
  ['Brazil', '110m'],
  ['Brazil', '50m'],
  ['China', '50m'],
  ['Canada', '50m'],
];
const measureOf = (name: string, scale: string) => `${name}, outline at 1:${scale}`;

function polygonsOf(name: string, scale: string): Polygon[] {
  const atlas = createRequire(import.meta.url)(`world-atlas/countries-${scale}.json`);
  const country = atlas.objects.countries.geometries.find(
    ({ properties }: { properties: { name: string } }) => properties.name === name,
  );
  const { geometry } = feature(atlas, country) as unknown as {
    geometry: { type: string; coordinates: Polygon | Polygon[] };
  };
  return (geometry.type === 'Polygon' ? [geometry.coordinates] : geometry.coordinates) as Polygon[];
}

/** @param prepare Turns a country into a query, outside the timing. */
function measure(meter: Meter, prepare: (polygons: Polygon[]) => () => Dot[]): void {
  for (const [name, scale] of COUNTRIES) {
    const list = prepare(polygonsOf(name, scale));
    meter.queries(measureOf(name, scale), [name], list, sumOfIds);
  }
}

function boxAround([outline]: Polygon): Window {
  const [xs, ys] = [0, 1].map((axis) => outline.map((position) => position[axis]));
  const [minX, minY] = [Math.min(...xs), Math.min(...ys)];
  return { minX, minY, maxX: Math.max(...xs), maxY: Math.max(...ys) };
}

export function areaCase(n: number): Case {
  const ours = (isAreaKept: boolean) => (meter: Meter) => {
    const { query } = dynamize(geoTree({ point: pointOf })).load(
      makeDots(n, 'city'),
      (dot) => dot.id,
    );
    measure(meter, (coordinates) => {
      const makeArea = () => geoArea({ type: 'MultiPolygon', coordinates });
      const area = makeArea();
      return () => query.inArea(isAreaKept ? area : makeArea());
    });
  };
  return {
    label: `the places in a country, of ${countOf(n)} at and around cities`,
    rounds: 1,
    contenders: {
      inArea: ours(true),
      'geoArea and inArea': ours(false),
      'rbush and point-in-polygon-hao'(meter) {
        const tree = new RBush<Window & { dot: Dot }>().load(
          makeDots(n, 'city').map((dot) => ({
            minX: dot.x,
            minY: dot.y,
            maxX: dot.x,
            maxY: dot.y,
            dot,
          })),
        );
        // Each island is searched by its own box, and tested against its own rings.
        measure(meter, (polygons) => {
          const boxes = polygons.map(boxAround);
          return () => {
            const found: Dot[] = [];
            polygons.forEach((polygon, i) => {
              for (const { dot } of tree.search(boxes[i])) {
                if (inPolygon([dot.x, dot.y], polygon) !== false) found.push(dot);
              }
            });
            return found;
          };
        });
      },
    },
    targets: COUNTRIES.map(([name, scale]) => ({
      measure: measureOf(name, scale),
      ours: 'inArea',
      against: 'rbush and point-in-polygon-hao',
      times: 5,
    })),
  };
}
