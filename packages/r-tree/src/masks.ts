// Boxes are tested many at a time, into the bits of an integer: bit i stands for box `first + i`.

/** The most boxes in one mask. With these, arithmetic on a mask stays within 32-bit integers. */
export const BOXES_PER_MASK = 30;

export function allOf(count: number): number {
  return (1 << count) - 1;
}
