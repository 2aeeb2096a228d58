// The public entry, and what only sibling packages need. Any release may change the latter.
export * from './index';

export type { BundledPairs } from './contract/pairs';
export type { AddEntry, FillOptions, PartReader, PartSource } from './contract/step-port';
export type { Pausable, PlaceEntries, StepPort } from './contract/step-port';
export { blocksOf, type IndexBlocks } from './public/blocks';
export { largestSize, tooManyItems } from './public/map-like';
export { stepPortOf, withWholeParts } from './public/port';
export { eachStepIn, fillInSlices, requireEmpty, runInSlices, signalRule } from './public/slices';
