import type { Steps } from './steps';

export type SavedArray = Uint8Array | Int32Array | Float64Array;

/** How a built block goes into a snapshot, so that `restore` need not build it again. */
export interface Layout<Input, Block> {
  /** Names the structure, its parameters and this layout's version. Another tag means a build. */
  readonly tag: string;
  /**
   * What `open` needs beside the records at the positions `kept`, which ascend. The other records
   * were deleted, and must leave no trace. `undefined` declines, and the block is then built.
   */
  save(block: Block, kept: Int32Array): readonly SavedArray[] | undefined;
  /**
   * Makes the block again over the kept records, in their order. It may keep the arrays. They come
   * from outside, so it throws if they would make a query hang or fail.
   */
  open(arrays: readonly SavedArray[], records: Input): Block;
  /** The same in steps, so that `restoreAsync` does not hold the thread for a large block. */
  openSteps?(arrays: readonly SavedArray[], records: Input): Steps<Block>;
}

/** Saved rows and records reach a build without passing through `set`, so `restore` asks these. */
export interface RecordRules {
  /** Whether `pack` could have written the row that starts at `at`. */
  isRow?(numbers: Float64Array, at: number): boolean;
  /** Whether `prepare` could have returned this. */
  isRecord?(record: unknown): boolean;
}
