// What `loadAsync` and `dyn/snapshot` need of an index. Each job is written once, as steps, and
// `runSteps` or `runInSlices` drives it.

import type { Key } from './keys';
import type { SavedArray } from './layout';
import type { Port } from './port';
import type { Steps } from './steps';

/** Steps that may also yield a promise, and then get its value. Only `runInSlices` waits for one. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- so that it can delegate to `Steps`
export type Pausable<Result> = Generator<number | PromiseLike<unknown>, Result, any>;

/** At least one live entry, and all that lie together with it. Each call gives those in a range. */
export interface PartReader {
  readonly size: number;
  /** What the structure's layout saved of the block that holds just these entries, in this order. */
  readonly block?: readonly SavedArray[];
  keys(from: number, to: number): Key[];
  items(from: number, to: number): unknown[];
  /** The items again, unless the index keeps records. */
  records(from: number, to: number): unknown[];
  /** It may be a view, which holds until the index is updated. */
  numbers(from: number, to: number): Float64Array;
}

/** Takes one entry, whose `width` numbers start at `offset`. */
export type AddEntry = (
  key: Key,
  item: unknown,
  record: unknown,
  numbers: Float64Array,
  offset: number,
) => void;

/** Takes some entries, each for a given row. */
export type PlaceEntries = (keys: Key[], items: unknown[], rows: number[]) => void;

/** Entries for an empty index. */
export interface PartSource {
  /** How many there are. It may be 0 for "unknown" if there is no `block`. */
  readonly size: number;
  /** A saved block over just these entries. `addAll` may still withdraw it. */
  readonly block?: readonly SavedArray[];
  addAll(add: AddEntry): Pausable<void>;
  /**
   * A faster way for a `block` over rows that have numbers and no records. It copies the rows to
   * `numbers`, and gives the entries in any order. Or it gives none, and returns false.
   */
  placeAll?(place: PlaceEntries, numbers: Float64Array): Steps<boolean>;
}

export interface FillOptions {
  /** The call's name, for errors. */
  readonly caller: string;
  /** Whether a repeated key replaces its entry. If not, it throws what is no `DynError`. */
  readonly isLoad?: boolean;
  /** Whether large builds go to `buildAsync`, for which the steps yield promises. */
  readonly mayWait?: boolean;
}

/** What an index says of its entries, and how it makes one from an item. */
export type PortDescription = Omit<Port, 'read' | 'fill'>;

export interface StepPort extends PortDescription {
  /**
   * Visits parts that hold each entry once, as it was at the first step. Each step runs as a query,
   * and the index may be updated between two.
   */
  readSteps(visit: (part: PartReader) => Steps<void>): Steps<void>;
  /**
   * Fills an index that is empty and that nobody updates meanwhile. Each step runs as an update, but
   * only the last one changes the index. Steps that throw or are dropped leave nothing behind.
   */
  fillSteps(sources: Pausable<PartSource[]>, options: FillOptions): Pausable<void>;
}
