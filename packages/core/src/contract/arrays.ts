/**
 * Where a build gets its typed arrays. They belong to its block, and may serve another once that
 * block has retired. So they hold any old numbers, and the build must set each cell that it reads.
 */
export interface ArraySource {
  int32(length: number): Int32Array;
  float64(length: number): Float64Array;
  /** Gives back an array that was needed only during the build. */
  release(array: Int32Array | Float64Array): void;
}

const NEW_ARRAYS: ArraySource = {
  int32: (length) => new Int32Array(length),
  float64: (length) => new Float64Array(length),
  release() {},
};

/** The source of arrays for a build over these rows. */
export function arraysOf(rows: { readonly arrays?: ArraySource }): ArraySource {
  return rows.arrays ?? NEW_ARRAYS;
}
