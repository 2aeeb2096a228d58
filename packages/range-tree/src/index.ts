export { rangeTree, type Aggregate, type RangeTree, type RangeTreeOptions } from './range-tree';
export { withRange, type Interval, type WithRange } from './with-range';
export type { Point } from '@dyn/geometry';
