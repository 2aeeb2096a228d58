// Saving, filling and joining are functions beside the index, so that a bundle without them has none
// of their code. This is all that they may use of it.

import type { StaticStructure } from '../contract/structure';
import type { Store } from '../policies/store';
import type { Answerer } from './answer';

export interface Inside {
  readonly structure: StaticStructure;
  readonly store: Store;
  readonly answerer: Answerer;
  /** Runs work as an update, and then throws what has failed, if `throws`. */
  update<Result>(name: string, work: () => Result, throws?: boolean): Result;
  /** Runs work as a query. Unless `isRaw`, the builds that the method has put off come first. */
  query<Result>(work: () => Result, isRaw?: boolean): Result;
  noteChange(): void;
}

/** An index may come from the other of `import` and `require`, so `instanceof` would not know it. */
export const INSIDE = /* @__PURE__ */ Symbol.for('dyn.inside');

export const insideOf = (value: unknown): Inside | undefined => Object(value)[INSIDE];
