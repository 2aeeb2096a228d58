// Rows are tested many at a time, into the bits of an integer. Such a loop has no branch that could
// be mispredicted, which costs more than a whole test.

/** The bits of an integer. */
export const ROWS_PER_MASK = 32;

export function lowestBitOf(mask: number): number {
  return 31 - Math.clz32(mask & -mask);
}
