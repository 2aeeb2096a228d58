// What keeps every decision exact for all finite doubles. Floating-point error bounds, and
// robust-predicates, hold only while no product overflows or underflows. Integers do the rest.

/** A relative error that covers 16 roundings. */
export const ROUNDING = 2 ** -49;
/** An absolute error that covers a few products which underflow. */
export const UNDERFLOW = 1e-300;

/** Whether products of five such numbers, or of their differences, keep all their digits. */
export function isModerate(value: number): boolean {
  const size = Math.abs(value);
  return size <= 1e45 && (size >= 1e-45 || size === 0);
}

export function signOf(value: bigint): number {
  return value > 0n ? 1 : value < 0n ? -1 : 0;
}

/** The determinant of the three rows of three that start at `i`, `j` and `k`. */
export function determinant(m: readonly bigint[], i = 0, j = 3, k = 6): bigint {
  return m[i + 2] * minor(m, j, k) - m[j + 2] * minor(m, i, k) + m[k + 2] * minor(m, i, j);
}

/** The determinant of the two rows of two that start at `i` and `j`. */
export function minor(m: readonly bigint[], i: number, j: number): bigint {
  return m[i] * m[j + 1] - m[j] * m[i + 1];
}
