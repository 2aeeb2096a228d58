// The public entry, and what only sibling packages need. Any release may change the latter.
export * from './index';

export { Form, Intake } from './contract/form';
export type {
  AddEntries,
  Description,
  FillOptions,
  PartReader,
  PartSource,
  Pausable,
} from './contract/parts';
export { Failures } from './jobs/failures';
export { largestSize, tooManyItems } from './public/map-like';
export { defersBuild, runBatch } from './public/updates';
export { blocksOf, type BlockToRead, type IndexBlocks } from './store/blocks';
export { describeNonIndex, DOOR, doorOf, type Door } from './store/door';
export { Feed } from './store/feed';
export { fillSteps } from './transfer/fill';
export { portOver, readerOf, requireDoor } from './transfer/port';
export { requireEmpty, runInSlices, signalRule } from './transfer/slices';
export { eachStepIn } from './contract/steps';
export { readSteps } from './views/read-parts';
