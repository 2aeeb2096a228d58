import type { RecordRules, SavedArray } from './layout';

/** Live entries that lie together in an index, as columns of one length, which is at least 1. */
export interface Part {
  readonly keys: ArrayLike<string | number>;
  /** @deprecated A hint about the order of the keys, which no index needs. */
  readonly byKey?: { readonly first: number; readonly positions: Int32Array };
  readonly items: ArrayLike<unknown>;
  /** What `prepare` made of each item, if the index keeps records. */
  readonly records?: ArrayLike<unknown>;
  /** `width` numbers for each entry. */
  readonly numbers: Float64Array;
  /** What the structure's layout saved of the block that holds just these entries, in this order. */
  readonly block?: readonly SavedArray[];
}

/** How a snapshot reads an index, and fills one. */
export interface Port {
  readonly width: number;
  readonly hasRecords: boolean;
  /** The structure's `recordTag`. */
  readonly recordTag?: string;
  readonly recordRules?: RecordRules;
  readonly layoutTag?: string;
  /** Checks an item, writes its numbers and returns its record, as `set` does. */
  prepare(item: unknown, numbers: Float64Array): unknown;
  /** Runs `use` as a query, on parts that hold each live entry once. It changes nothing. */
  read<Result>(use: (parts: Part[]) => Result): Result;
  /**
   * Runs `make` as an update of an empty index, which copies the parts and may keep their blocks.
   * A repeated key or a block that does not open throws what is no `DynError`, and it stays empty.
   */
  fill(make: () => Part[]): void;
}

/** Names the method by which an index that is not from `dynamize` gives its `Port`. */
export const OWN_PORT = /* @__PURE__ */ Symbol.for('dyn.port');
