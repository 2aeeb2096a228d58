// The public entry, and what only sibling packages need. Any release may change the latter.
export * from './index';
export { joinBetween, joinWithin } from './for-each-pair';
export { treeSourceOf } from './side';
export { LEAF, type Table, type Tree } from './trees';
