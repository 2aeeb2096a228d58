// Boxes are tested many at a time, into the bits of an integer: bit i stands for box `first + i`.
// Such a loop has no branch that could be mispredicted, which costs more than a whole test.

/** The most boxes in one mask. With these, arithmetic on a mask stays within 32-bit integers. */
export const BOXES_PER_MASK = 30;

export function allOf(count: number): number {
  return (1 << count) - 1;
}

export function lowestBitOf(mask: number): number {
  return 31 - Math.clz32(mask & (0 - mask));
}
