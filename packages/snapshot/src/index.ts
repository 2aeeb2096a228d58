export type { RestoreOptions, SnapshotOptions } from './options';
export { restore } from './restore';
export { snapshot } from './snapshot';
