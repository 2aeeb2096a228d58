/* eslint-disable @typescript-eslint/no-explicit-any -- GeoJSON's properties may be anything, or null */
import { dynamize, type DynamicIndex, type Key } from '@dyn/core';
import { checkCount, checkQueryNumber, type FilterOptions } from '@dyn/geometry';
import type { AnyProperties, ClusterFeature, PointFeature, Tile } from './features';
import { Markers } from './markers';
import { readView } from './mercator';
import { filterOf, settingsOf, type ClusterOptions, type Settings } from './options';
import { featureTree } from './structure';
import { tileOf } from './tiles';

/**
 * An index of GeoJSON Point features, with supercluster's calls. A `filter` makes each answer as if
 * the index held only the features that pass it. An id that names no cluster now, under the same
 * filter, is an `INVALID_QUERY`. `query` holds what these calls are made of, and may change.
 */
export interface ClusterIndex<
  Properties = any,
  Summary = AnyProperties,
  K extends Key = Key,
> extends DynamicIndex<PointFeature<Properties>, object, K> {
  /**
   * The clusters and lone points that lie in `[west, south, east, north]`, each once, in no promised
   * order. The box runs eastward from `west`, across the antimeridian if need be. `zoom` is rounded
   * down. A lone point is the very feature that was set.
   */
  getClusters(
    bbox: ArrayLike<number>,
    zoom: number,
    options?: FilterOptions<PointFeature<Properties>>,
  ): (ClusterFeature<Summary> | PointFeature<Properties>)[];
  /** The markers in a vector tile and within the radius around it, or `null` if there are none. */
  getTile(
    z: number,
    x: number,
    y: number,
    options?: FilterOptions<PointFeature<Properties>>,
  ): Tile<Properties, Summary> | null;
  /**
   * A page of a cluster's points: `limit` of them, by default 10, after the first `offset`. Their
   * order stays the same until the index is updated, compacted or tidied by `idle`.
   */
  getLeaves(
    id: number,
    limit?: number,
    offset?: number,
    options?: FilterOptions<PointFeature<Properties>>,
  ): PointFeature<Properties>[];
  /** The first zoom at which a cluster's points are not all in one marker: at most `maxZoom + 1`. */
  getClusterExpansionZoom(id: number, options?: FilterOptions<PointFeature<Properties>>): number;
}

type Calls = Omit<ClusterIndex, keyof DynamicIndex<PointFeature, object>>;

/** An empty index that clusters its features for a map, and takes updates. */
export function clusterIndex<Properties = any, Summary = AnyProperties, K extends Key = Key>(
  options: ClusterOptions<Properties, Summary> = {},
): ClusterIndex<Properties, Summary, K> {
  const settings = settingsOf(options as Partial<Settings>);
  const index = dynamize(featureTree());
  const markers = new Markers(index.query, settings);
  const calls: Calls = {
    getClusters: (bbox, zoom, options) =>
      markers.inView(readView(bbox), Math.floor(checkQueryNumber('zoom', zoom)), filterOf(options))
        .features,
    getTile: (z, x, y, options) => tileOf(markers, settings, [z, x, y], filterOf(options)),
    getLeaves: (id, limit = 10, offset = 0, options) =>
      markers
        .leaves(id, checkCount('limit', limit) + checkCount('offset', offset), filterOf(options))
        .features.slice(offset),
    getClusterExpansionZoom: (id, options) => markers.expansionZoom(id, filterOf(options)),
  };
  return Object.assign(index, calls) as unknown as ClusterIndex<Properties, Summary, K>;
}
