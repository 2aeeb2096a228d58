// The public entry, and what only sibling packages need. Any release may change the latter.
export * from './index';
export * from './input/row-kinds';
export { reachOf } from './trees/box-tree';
export * from './trees/boxes';
export * from './trees/cuts';
export { firstWithSpread } from './trees/spread';
export { depthFor, halveRows, HALVING_COST } from './trees/halving';
export * from './trees/nodes';
export * from './trees/saved-leaves';
export { lowestBitOf } from './numbers/masks';
export * from './search/bins';
export { takeMatches } from './search/region-search';
export { Ray, RAY_MARGIN, RAY_TINY } from './shapes/ray';
export { nearestQuery } from './search/point-queries';
export { normOf } from './space/metrics';
export { Segment } from './shapes/segment';
