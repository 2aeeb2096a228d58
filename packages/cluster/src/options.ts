import { checkOptions, DynError, optional, positiveInteger, rule } from '@dyn/core';
import { checkFunction, checkQueryOptions, type FilterOptions } from '@dyn/geometry';
import type { AnyProperties, PointFeature } from './features';

export interface ClusterOptions<Properties = AnyProperties, Summary = AnyProperties> {
  /** How far a cluster reaches, in pixels. Default: 40. */
  radius?: number;
  /** The side of a tile, in those pixels. Default: 512. */
  extent?: number;
  /** Lower zooms show the clusters of this one. Default: 0. */
  minZoom?: number;
  /** Higher zooms show every point by itself. More than 30 counts as 30. Default: 16. */
  maxZoom?: number;
  /** Fewer points than this stay apart. Default: 2. */
  minPoints?: number;
  /** What one point adds to its cluster's properties, as a new object. Default: its own properties. */
  map?: (properties: Properties) => Summary;
  /**
   * Adds `more` to `summary`, and leaves `more` as it is. It is called during queries, on the points
   * in any order and in any grouping.
   */
  reduce?: ((summary: Summary, more: Readonly<Summary>) => void) | null;
}

export type Settings = Readonly<Required<ClusterOptions<AnyProperties, object>>>;
export type Filter = FilterOptions<PointFeature>['filter'];

const HIGHEST_ZOOM = 30;

const isFunction = (value: unknown) => typeof value === 'function';
const isSize = (value: unknown): value is number => Number.isFinite(value) && Number(value) >= 0;
const isWhole = (value: unknown) => value === Infinity || (isSize(value) && value % 1 === 0);

export function settingsOf(options: Partial<Settings>): Settings {
  checkOptions('clusterIndex', options, {
    radius: optional(rule('a finite number, 0 or more', isSize)),
    extent: optional(rule('a finite number above 0', (value) => isSize(value) && value > 0)),
    minZoom: optional(positiveInteger(HIGHEST_ZOOM, 0)),
    maxZoom: optional(rule('an integer, 0 or more', isWhole)),
    minPoints: optional(rule('an integer, 0 or more', isWhole)),
    map: optional(rule('a function', isFunction)),
    reduce: optional(rule('a function', (value) => value === null || isFunction(value))),
  });
  const { radius = 40, extent = 512, minZoom = 0, maxZoom = 16, minPoints = 2 } = options;
  if (minZoom > maxZoom) {
    const problem = `minZoom is ${minZoom}, and must not be above maxZoom, which is ${maxZoom}`;
    throw new DynError('INVALID_OPTIONS', `clusterIndex: ${problem}.`);
  }
  return {
    radius,
    extent,
    minZoom,
    maxZoom: Math.min(maxZoom, HIGHEST_ZOOM),
    minPoints: Math.max(minPoints, 2),
    map: options.map ?? ((properties) => properties),
    reduce: options.reduce ?? null,
  };
}

export function filterOf(options: FilterOptions<PointFeature> | undefined): Filter {
  return checkFunction('filter', checkQueryOptions(options, ['filter'])?.filter);
}
