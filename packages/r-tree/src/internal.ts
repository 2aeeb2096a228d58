// The public entry, and what only sibling packages need. Any release may change the latter.
export * from './index';
export { rConstruction } from './construction';
export { searchNearest } from './nearest';
export { searchRegion } from './region';
export { rTreeOf } from './tree-of';
export { shapeQueries, type ShapeQueries } from './true-shapes';
