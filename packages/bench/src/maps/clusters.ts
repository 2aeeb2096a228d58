import { clusterIndex, type PointFeature } from '@dyn/cluster';
import { seededRandom } from '@dyn/geometry';
import Supercluster from 'supercluster';
import type { Dot } from '../harness/data';
import { medianTimeOf, timeOf, type Figures } from './timing';

export const LOADING = 'loading';
export const MOVING = '1,000 moves and the world at zoom 1';

type Viewport = [west: number, south: number, east: number, north: number];

interface LiveMap {
  getClusters(viewport: Viewport, zoom: number): unknown[];
  /** Takes in that some features have moved. */
  update(moved: PointFeature[]): void;
}

/** Each with the frames to time. Those of `dyn` are enough to pay for its merges. */
const MAPS: Record<string, [frames: number, load: (features: PointFeature[]) => LiveMap]> = {
  dyn: [
    200,
    (features) => {
      const index = clusterIndex().load(features, (feature) => feature.id!);
      return {
        getClusters: index.getClusters,
        update: (moved) => moved.forEach((feature) => index.set(feature.id!, feature)),
      };
    },
  ],
  supercluster: [
    1,
    (features) => {
      let index = new Supercluster().load(features);
      return {
        getClusters: (viewport, zoom) => index.getClusters(viewport, zoom),
        update: () => void (index = new Supercluster().load(features)),
      };
    },
  ],
};

/** 1280 × 800 pixels around central Europe, where the cities are densest. */
function viewportAt(zoom: number): Viewport {
  const radiansPerPixel = (2 * Math.PI) / (512 * 2 ** zoom);
  const degrees = (radians: number) => (radians * 180) / Math.PI;
  const corner = (side: number): [number, number] => [
    10 + degrees(side * 640 * radiansPerPixel),
    degrees(Math.atan(Math.sinh(1 + side * 400 * radiansPerPixel))),
  ];
  return [...corner(-1), ...corner(1)];
}

export function measureClusters(name: string, dots: Dot[], bytesInUse?: () => number): Figures {
  const features = dots.map(({ id, x, y }): PointFeature => {
    return {
      type: 'Feature',
      id,
      properties: {},
      geometry: { type: 'Point', coordinates: [x, y] },
    };
  });
  const [frames, load] = MAPS[name];
  const figures: Figures = {};
  let map!: LiveMap;
  globalThis.gc!();
  const bytesBefore = bytesInUse?.() ?? 0;
  figures[LOADING] = { value: timeOf(() => (map = load(features))), unit: 'ms' };
  if (bytesInUse) {
    figures['memory per point'] = { value: (bytesInUse() - bytesBefore) / dots.length, unit: 'B' };
  }

  for (const zoom of [1, 3, 5, 8]) {
    const viewport = viewportAt(zoom);
    const look = () => map.getClusters(viewport, zoom);
    figures[`a viewport at zoom ${zoom}`] = { value: medianTimeOf(look), unit: 'ms' };
    figures[`markers at zoom ${zoom}`] = { value: look().length, unit: '' };
  }

  const random = seededRandom(3);
  const move = () => {
    const feature = features[Math.floor(random() * features.length)];
    for (const axis of [0, 1]) feature.geometry.coordinates[axis] += 0.1 * (random() - 0.5);
    return feature;
  };
  let total = 0;
  for (let frame = 0; frame < frames; frame++) {
    const moved = Array.from({ length: 1000 }, move);
    total += timeOf(() => {
      map.update(moved);
      return map.getClusters(viewportAt(1), 1);
    });
  }
  figures[MOVING] = { value: total / frames, unit: 'ms' };
  return figures;
}
