export { localTree, type LocalTree, type LocalTreeOptions } from './local/local-tree';
export type { RebuildEvent } from './local/engine';
export type { ShapeName } from './local/shapes';
export type { TreeStats } from './facade/tree';
export type { Cell } from './partition/cells';
export type { NearestOptions, Neighbour, Point } from '@dyn/geometry';
