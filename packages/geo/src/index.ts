export { geoDistance, geoTree, type GeoTree, type GeoTreeOptions } from './geo-tree';
export type { NearestOptions, Neighbour, Point } from '@dyn/geometry';
