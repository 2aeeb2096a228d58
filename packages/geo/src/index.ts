export { geoArea, type GeoArea } from './area/geo-area';
export type { AreaGeoJson } from './area/geojson';
export { geoBoxTree, type GeoBoxTree, type GeoBoxTreeOptions } from './geo-box-tree';
export { geoDistance, geoTree, type GeoTree, type GeoTreeOptions } from './geo-tree';
export type {
  FilterOptions,
  ListOptions,
  NearestFirstOptions,
  NearestOptions,
  Neighbour,
  Point,
} from '@dyn/geometry';
