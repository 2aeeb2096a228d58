import { refuseQuery } from '@dyn/geometry';
import type { Tile, TileFeature } from './features';
import type { Markers } from './markers';
import { WORLD } from './mercator';
import type { Filter, Settings } from './options';

/** A tile of this zoom is one step of the map wide. */
const HIGHEST_ZOOM = 40;

/** The markers in a tile and within the radius around it, so that none is cut off at an edge. */
export function tileOf(
  markers: Markers,
  { radius, extent }: Settings,
  [z, x, y]: number[],
  filter: Filter,
): Tile | null {
  if (!Number.isInteger(z) || z < 0 || z > HIGHEST_ZOOM) {
    refuseQuery('z', `an integer from 0 to ${HIGHEST_ZOOM}`, z);
  }
  if (!Number.isInteger(x)) refuseQuery('x', 'an integer', x);
  if (!Number.isInteger(y)) refuseQuery('y', 'an integer', y);
  if (Math.min(x, y) < 0 || Math.max(x, y) >= 2 ** z) return null;

  const side = WORLD / 2 ** z;
  const border = Math.floor(Math.min((side * radius) / extent, WORLD));
  const [left, top] = [x * side - border, y * side - border];
  const [right, bottom] = [(x + 1) * side + border, (y + 1) * side + border];
  const pixelOf = (position: number, tile: number) => Math.round(extent * (position / side - tile));
  const features: TileFeature[] = [];
  const shown = markers.inView({ left, top, right, bottom }, z, filter);
  for (const [i, { id, properties: tags }] of shown.features.entries()) {
    // A tile at the antimeridian also shows the markers just across it.
    for (const copy of [shown.xs[i], shown.xs[i] - WORLD, shown.xs[i] + WORLD]) {
      if (copy < left || copy > right) continue;
      const geometry: TileFeature['geometry'] = [[pixelOf(copy, x), pixelOf(shown.ys[i], y)]];
      features.push(
        id === undefined ? { type: 1, geometry, tags } : { type: 1, geometry, tags, id },
      );
    }
  }
  return features.length > 0 ? { features } : null;
}
