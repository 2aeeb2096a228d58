export { geoArea, type GeoArea } from './area/geo-area';
export type { AreaGeoJson } from './area/geojson';
export type { GeoAreaOptions } from './area/reading';
export type { GeoBounds } from './bounds';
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
export type { NearestShapeOptions, ShapeOptions } from '@dyn/r-tree';
