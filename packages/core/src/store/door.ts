// Saving, filling, joining and watching are functions beside an index, so that a bundle without them
// has none of their code. They reach every kind of index, and every view, through its door.

import type { Description, FillOptions, PartReader, PartSource, Pausable } from '../contract/parts';
import type { Steps } from '../contract/steps';
import { describeValue } from '../errors';
import type { Feed } from './feed';

export interface Door {
  readonly form: Description;
  /** Absent if nothing is told of its changes. */
  readonly feed?: Feed;
  /** Runs work while the index refuses updates. */
  query<Result>(work: () => Result): Result;
  /** What `readSteps` calls. An index of blocks needs none. */
  read?(visit: (part: PartReader) => Steps<void>): Steps<void>;
  /** What `fillSteps` calls, likewise. */
  fill?(sources: Pausable<PartSource[]>, options: FillOptions): Pausable<void>;
}

/**
 * An index may come from the other of `import` and `require`, so `instanceof` would not know it. What
 * lies behind the door differs between releases, so each release needs a number of its own here.
 */
export const DOOR = /* @__PURE__ */ Symbol.for('dyn.door.4');

export const doorOf = (value: unknown): Door | undefined => Object(value)[DOOR];

/** For the message that refuses a value without a door. */
export function describeNonIndex(value: unknown): string {
  return 'query' in Object(value) && 'compact' in Object(value)
    ? 'an index of another release. Two copies of dyn are installed; make the index with this one'
    : describeValue(value);
}
