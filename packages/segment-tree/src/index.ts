export { rectangleTree, type RectangleTree, type RectangleTreeOptions } from './rectangle-tree';
export { segmentTree, type SegmentTree, type SegmentTreeOptions } from './segment-tree';
export type { End } from './ends';
export type { Gap } from './gaps';
export type { OverlapOptions } from './overlap';
export type { RectangleBlock } from './rectangle-block';
export type { SegmentBlock } from './segment-block';
export type { FilterOptions, NearestOptions, Neighbour } from '@dyn/geometry';
