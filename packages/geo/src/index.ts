export { geoDistance, geoTree, type GeoTree, type GeoTreeOptions } from './geo-tree';
export type {
  FilterOptions,
  ListOptions,
  NearestFirstOptions,
  NearestOptions,
  Neighbour,
  Point,
} from '@dyn/geometry';
