export {
  pseudoQuadTree,
  type PseudoQuadTree,
  type PseudoQuadTreeOptions,
} from './pseudo-quad-tree';
export type { QuadBlock } from './tree';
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
