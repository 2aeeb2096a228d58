export { rTree, type RTree, type RTreeOptions } from './r-tree';
export type { NearestShapeOptions, RaycastOptions } from './queries';
export type { RBlock } from './tree';
export type {
  Bounds,
  DistanceMetric,
  DistanceTo,
  FilterOptions,
  ListOptions,
  Meets,
  NearestFirstOptions,
  NearestOptions,
  Neighbour,
  Point,
} from '@dyn/geometry';
