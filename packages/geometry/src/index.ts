export * from './input/checks';
export { crossSign, toIntegers } from './numbers/exact';
export {
  metricRule,
  PlainDistance,
  type DistanceMetric,
  type DistanceTo,
  type Meets,
  type RowShape,
} from './space/custom-distance';
export { chebyshev, manhattan, wrapAround } from './space/metrics';
export * from './search/nearest-search';
export { scanDisc, scanRectangle } from './search/plane-scans';
export { listingQuery, nearestOfBoth, pointQueries } from './search/point-queries';
export type {
  AllPointQueries,
  NearestFirstOptions,
  PointQueries,
  Walks,
} from './search/point-queries';
export {
  RegionSearch,
  type FilterOptions,
  type ListOptions,
  type Subtrees,
} from './search/region-search';
export { NO_LIMIT } from './search/region-search';
export { alongRay, fromBox, fromSegment } from './shapes/distances';
export { alongSegment, inPolygon } from './shapes/meets';
export * from './search/spatial-queries';
export { gapTo } from './space/space';
export { SELECTION_COST, Selector } from './selection/selector';
export {
  newKeyed,
  releaseKeyed,
  sortCost,
  sortKeyed,
  type Keyed,
  type TieBreak,
} from './sorting/sort';
export * from './sorting/row-order';
export {
  Ball,
  Box,
  CROSSING,
  euclideanSpace,
  INSIDE,
  OUTSIDE,
  SquaredDistance,
} from './space/space';
export type { EuclideanSpace, Metric, PlaneMetric, Region, Relation, Space } from './space/space';
export type {
  BoxPairTest,
  BoxTree,
  BoxTreePairs,
  CurvedSpace,
  EvenTree,
  FlatSpace,
  LinkedTree,
  TreeRows,
} from './trees/box-tree';
export type { Split } from './trees/cuts';
export { startHalving } from './trees/halving';
export * from './input/aggregate';
export { largestThat } from './numbers/largest-that';
export * from './sorting/scatter';
export { seededRandom, shuffled, type Random } from './numbers/random';
