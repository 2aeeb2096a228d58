// The public entry, and what only sibling packages need. Any release may change the latter.
export * from './index';
export { BoxesInCap, DistanceToBoxes } from './box-distance';
export { BOX_WIDTH, BoxesInRange, EAST, NORTH, SOUTH } from './geo-box';
export { Cap, GreatCircle, measureOfChord } from './great-circle';
export { LATITUDE, LONGITUDE, queryVector, RADIANS_PER_DEGREE, writeVector } from './place';
