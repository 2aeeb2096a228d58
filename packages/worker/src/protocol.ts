// A worker serves one build at a time, so a reply needs no id. The field `dyn` tells these messages
// from any others that the user's code sends.

/** Consecutive records: as `send` gave them, or their numbers side by side. */
export type Slice = unknown[] | Float64Array;

export type Order = { dyn: 'slice'; slice: Slice } | { dyn: 'build' };

export type Report =
  | { dyn: 'ready'; lock?: string }
  | { dyn: 'built'; result: unknown }
  | { dyn: 'failed'; error: unknown };
