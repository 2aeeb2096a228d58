export * from './checks';
export * from './nearest-search';
export * from './point-queries';
export { SELECTION_COST, Selector } from './selector';
export * from './sort';
export { Ball, Box, CROSSING, euclideanSpace, INSIDE, OUTSIDE, SquaredDistance } from './space';
export type { Metric, Region, Relation, Space } from './space';
export { startHalving } from './halving';
