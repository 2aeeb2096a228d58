import { feature } from 'topojson-client';
import atlas from 'world-atlas/land-110m.json';

/** A closed line of `[longitude, latitude]`. */
export type Coast = number[][];

/** The atlas is drawn on a sphere. On a flat map, a line must not jump back at the antimeridian. */
function unwrapped(ring: Coast): Coast {
  let last = ring[0][0];
  return ring.map(([longitude, latitude]) => {
    last = longitude + 360 * Math.round((last - longitude) / 360);
    return [last, latitude];
  });
}

/** Each landmass as its coast and then its lakes. The outlines are Natural Earth's. */
export function landmasses(): Coast[][] {
  const land = feature(atlas as unknown as Parameters<typeof feature>[0], 'land') as unknown as {
    features: { geometry: { coordinates: Coast[][] } }[];
  };
  return land.features[0].geometry.coordinates.map((rings) => rings.map(unwrapped));
}

/** Antarctica's coast ends a full turn from where it starts, so its outline must take in the pole. */
export function outlineOf(coast: Coast): Coast {
  const [[first], [last]] = [coast[0], coast.at(-1)!];
  return Math.abs(last - first) < 180 ? coast : [...coast, [last, -90], [first, -90]];
}
