// How entries leave an index and enter one, a few at a time. Each job is written once, as steps, and
// `runSteps` or `runInSlices` drives it.

import type { SavedArray } from './layout';
import type { Part, Port } from './port';

/** Steps that may also yield a promise, and then get its value. Only `runInSlices` waits for one. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- so that it can delegate to `Steps`
export type Pausable<Result> = Generator<number | PromiseLike<unknown>, Result, any>;

/** What an index says of its entries, and how it makes one from an item. */
export type Description = Omit<Port, 'read' | 'fill'>;

/** At least one live entry, and all that lie together with it. */
export interface PartReader {
  readonly size: number;
  /** What the structure's layout saved of the block that holds just these entries, in this order. */
  readonly block?: readonly SavedArray[];
  /** Some of them. The numbers may be the index's own, which hold until it is updated. */
  slice(from: number, to: number, needsItems: boolean): Part;
}

/**
 * Takes the next entries of a part, and as many of its next rows of numbers.
 * @param rows The row of each entry, if they do not come in the order of their rows.
 */
export type AddEntries = (entries: Part, rows?: readonly number[]) => void;

/** Entries for an empty index. */
export interface PartSource {
  /** How many there are. It may be 0 for "unknown" if there is no `block`. */
  readonly size: number;
  /** A saved block over just these entries. `addAll` may still withdraw it. */
  readonly block?: readonly SavedArray[];
  addAll(add: AddEntries, takesRows?: boolean): Pausable<void>;
}

export interface FillOptions {
  /** The call's name, for errors. */
  readonly caller: string;
  /** Whether a repeated key replaces its entry. If not, it throws what is no `DynError`. */
  readonly isLoad?: boolean;
  /** Whether large builds go to `buildAsync`, for which the steps yield promises. */
  readonly mayWait?: boolean;
}
