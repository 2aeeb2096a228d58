// An edge whose ends are written more than 180° apart can be read in two ways.

import { checkQueryOptions, refuseQuery } from '@dyn/geometry';
import { readBbox, readPolygons, type AreaGeoJson, type Ring } from './geojson';
import { Outline } from './outline';

export interface GeoAreaOptions {
  /**
   * `'as-written'` follows RFC 7946: from -100 to 100 an edge passes longitude 0. By default it goes
   * the `'shorter-way'` round, unless the GeoJSON has a `bbox` that fits only the other reading.
   */
  edges?: 'shorter-way' | 'as-written';
}

/** The degrees by which a `bbox` may be too small: from arithmetic, or from rounding to whole degrees. */
const SLACKS = [1e-9, 1];

export function readOutline(geojson: AreaGeoJson, options?: GeoAreaOptions): Outline {
  const edges = checkQueryOptions(options, ['edges'])?.edges;
  if (edges !== undefined && edges !== 'shorter-way' && edges !== 'as-written') {
    refuseQuery('edges', '"shorter-way" or "as-written"', edges);
  }
  const polygons = readPolygons(geojson);
  if (edges === 'as-written') {
    const longest = longestEdgeOf(polygons);
    if (longest > 360) refuseQuery('An edge as written', 'at most 360° long', longest);
    return new Outline(polygons, true);
  }

  const shorter = new Outline(polygons, false);
  const bbox = edges === undefined && readBbox(geojson);
  const longest = bbox ? longestEdgeOf(polygons) : 0;
  if (!bbox || longest <= 180 || longest > 360) return shorter;
  const written = new Outline(polygons, true);
  const isMeant = SLACKS.some((slack) => written.fits(bbox, slack) && !shorter.fits(bbox, slack));
  return isMeant ? written : shorter;
}

/** In degrees of longitude, as written. */
function longestEdgeOf(polygons: Ring[][]): number {
  let longest = 0;
  for (const ring of polygons.flat()) {
    ring.forEach(([x], i) => (longest = Math.max(longest, Math.abs(x - ring.at(i - 1)![0]))));
  }
  return longest;
}
