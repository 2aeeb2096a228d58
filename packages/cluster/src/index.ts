export { clusterIndex, type ClusterIndex } from './cluster-index';
export type {
  AnyProperties,
  ClusterFeature,
  ClusterProperties,
  PointFeature,
  Tile,
  TileFeature,
} from './features';
export type { ClusterOptions } from './options';
export type { FilterOptions } from '@dyn/geometry';
