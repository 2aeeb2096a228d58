import { seededRandom } from '@dyn/geometry';
import fc from 'fast-check';

export const WHOLE_WORLD = [-180, -90, 180, 90];

export const place = (id, coordinates, more = {}) => ({
  type: 'Feature',
  id,
  properties: { name: id, ...more },
  geometry: { type: 'Point', coordinates },
});

export const byId = (feature) => feature.id;
export const isCluster = (marker) => marker.properties?.cluster === true;
export const countOf = (marker) => marker.properties.point_count ?? 1;

/** Where a feature is on a map of side 1. */
export function project({ geometry }) {
  const [longitude, latitude] = geometry.coordinates;
  const north = Math.log(Math.tan(((90 + latitude) * Math.PI) / 360)) / (2 * Math.PI);
  return [(((longitude / 360 + 0.5) % 1) + 1) % 1, Math.min(Math.max(0.5 - north, 0), 1)];
}

/** From one place on that map to another, the shorter way round. */
export function offset([fromX, fromY], [toX, toY]) {
  return [toX - fromX - Math.round(toX - fromX), toY - fromY];
}

/** Markers as a list in which the order is fixed. */
export const sorted = (markers) => markers.map((marker) => JSON.stringify(marker)).sort();

/** The seam, the equator, the edges of the map, and two ordinary spots. */
const SPOTS = [
  [180, 0],
  [-180, 85],
  [179.9, -88],
  [0, 0],
  [8.5, 47.4],
  [-70, -33],
];

/** Options, a zoom, and points that crowd around one spot at that zoom. */
const recipes = fc.record({
  options: fc.record(
    {
      radius: fc.constantFrom(0, 25, 40, 64, 150, 600),
      extent: fc.constantFrom(256, 512),
      minZoom: fc.constantFrom(0, 2),
      maxZoom: fc.constantFrom(5, 16, 30),
      minPoints: fc.constantFrom(1, 2, 5),
    },
    { requiredKeys: [] },
  ),
  zoom: fc.constantFrom(0, 0.5, 1, 2.99, 4, 6, 11.5, 16.9, 17, 21),
  spot: fc.constantFrom(...SPOTS),
  onLattice: fc.boolean(),
  seed: fc.nat(),
});

function sceneOf({ options, zoom, spot, onLattice, seed }) {
  const random = seededRandom(seed);
  const { radius = 40, extent = 512 } = options;
  const reach = Math.min((8 * 360 * (radius || 40)) / extent / 2 ** Math.floor(zoom), 180);
  // On a lattice, points coincide and distances tie.
  const step = () => (onLattice ? Math.floor(17 * random() - 8) / 8 : 2 * random() - 1);
  const clamp = (latitude) => Math.max(-90, Math.min(latitude, 90));
  const squeeze = Math.max(Math.cos((spot[1] * Math.PI) / 180), 0.1);
  const near = () => [spot[0] + reach * step(), clamp(spot[1] + squeeze * reach * step())];
  return { options, zoom, random, near };
}

/** Loads, moves, adds and deletes, which leaves several blocks, dummies and a buffer. */
export function churn(index, { random, near }, size = 150) {
  const feature = (id) => place(id, near(), { weight: Math.floor(10 * random()) });
  index.load(
    Array.from({ length: size }, (_, i) => feature(`p${i}`)),
    byId,
  );
  for (let i = 0; i < 3 * size; i++) {
    const id = `p${Math.floor(2 * size * random())}`;
    if (random() < 0.25) index.delete(id);
    else index.set(id, feature(id));
  }
  return index;
}

export const check = (property, numRuns) =>
  fc.assert(
    fc.property(recipes, (recipe) => property(sceneOf(recipe))),
    { numRuns, seed: 1 },
  );
