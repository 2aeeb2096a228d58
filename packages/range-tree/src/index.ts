export { rangeTree, type RangeTree, type RangeTreeOptions } from './range-tree';
export { withRange, type Interval, type WithRange } from './with-range';
export type { Aggregate, Point } from '@dyn/geometry';
