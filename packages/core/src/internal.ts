// The public entry, and what only sibling packages need. Any release may change the latter.
export * from './index';

export type { BundledPairs } from './contract/pairs';
export type { AddEntry, FillOptions, PartReader, PartSource } from './contract/step-port';
export type { Pausable, PlaceEntries, PortDescription, StepPort } from './contract/step-port';
export { blocksOf, type BlockToRead, type IndexBlocks } from './public/blocks';
export { largestSize, tooManyItems } from './public/map-like';
export { stepPortOf } from './public/port';
export { wholePortOver } from './public/port-adapters';
export { eachStepIn, fillInSlices, requireEmpty, runInSlices, signalRule } from './public/slices';
