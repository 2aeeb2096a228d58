export { rTree, type RTree, type RTreeOptions } from './r-tree';
export type { RBlock } from './tree';
export type { NearestOptions, Neighbour, Point } from '@dyn/geometry';
