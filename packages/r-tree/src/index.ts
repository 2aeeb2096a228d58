export { rTree, type RTree, type RTreeOptions } from './r-tree';
export type { RaycastOptions } from './queries';
export type { NearestShapeOptions, ShapeOptions } from './true-shapes';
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
  Split,
} from '@dyn/geometry';
