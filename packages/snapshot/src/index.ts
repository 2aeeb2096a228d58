export type { Abortable, RestoreOptions, SnapshotOptions } from './options';
export { restore, restoreAsync } from './restore';
export { snapshot, snapshotAsync } from './snapshot';
