export { kdTree, type KdTree, type KdTreeOptions } from './kd-tree';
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

// The machinery, for structures that search a k-d tree in another space.
export { buildKdBlock, kdBuildCost, scanKdBlock } from './build';
export { searchKdCells, type CellSearch } from './cells';
export { kdConstruction } from './construction';
export { searchKdNearest } from './nearest';
export { searchKdRegion } from './region';
export type { KdBlock } from './tree';
