export function countOnes(word: number): number {
  word -= (word >>> 1) & 0x55555555;
  word = (word & 0x33333333) + ((word >>> 2) & 0x33333333);
  return Math.imul((word + (word >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** The ones in a word that stand before `place`, which counts modulo 32. */
export function onesBefore(word: number, place: number): number {
  return countOnes(word & ~(-1 << place));
}

// A span is a run of 2^i chunks that starts at a multiple of 2^i. The spans of a list form a
// binary tree, which is stored in order: c chunks need 2c cells, and near spans lie near.

export function cellOf(start: number, span: number): number {
  return 2 * start + span - 1;
}

/** The longest span that begins at `start` and does not pass `end`. */
export function longestSpan(start: number, end: number): number {
  const bits = start | (1 << (31 - Math.clz32(end - start)));
  return bits & -bits;
}
