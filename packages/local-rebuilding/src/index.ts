export { localTree, type LocalTree, type LocalTreeOptions } from './local/local-tree';
export {
  boundedBalanceRangeTree,
  type AggregateAnswer,
  type BoundedBalanceOptions,
  type BoundedBalanceRangeTree,
  type BoxAnswers,
} from './range/bounded-balance-range-tree';
export {
  regionQuadTree,
  type RegionQuadTree,
  type RegionQuadTreeOptions,
} from './region-quad-tree';

export type { PointAnswers } from './partition/partition-index';
export type { TreeStats } from './map/tree';
export type { RebuildEvent } from './local/engine';
export type { ShapeName } from './local/shapes';
export type { Cell } from './partition/cells';
export type {
  Aggregate,
  FilterOptions,
  ListOptions,
  NearestFirstOptions,
  NearestOptions,
  Neighbour,
  Point,
} from '@dyn/geometry';
