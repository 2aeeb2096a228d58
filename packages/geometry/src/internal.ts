// The public entry, and what only sibling packages need. Any release may change the latter.
export * from './index';
export * from './trees/boxes';
export { halveRows, HALVING_COST } from './trees/halving';
export * from './trees/nodes';
export * from './trees/saved-leaves';
