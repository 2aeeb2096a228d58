// Binary searches among the ascending numbers at `stride * i`. They add where a branch would be
// mispredicted half the time.

/** How many of the first `count` numbers are at most `limit`. */
export function countUpTo(sorted: Float64Array, count: number, limit: number, stride = 1): number {
  let passed = 0;
  for (let left = count; left > 0; left >>= 1) {
    passed += ((left + 1) >> 1) & (0 - +(sorted[stride * (passed + (left >> 1))] <= limit));
  }
  return passed;
}

/** The first position from `from` up to `to` whose number is at least `limit`, or else `to`. */
export function firstAtLeast(
  sorted: Float64Array | Int32Array,
  from: number,
  to: number,
  limit: number,
): number {
  for (let left = to - from; left > 0; left >>= 1) {
    from += ((left + 1) >> 1) & (0 - +(sorted[from + (left >> 1)] < limit));
  }
  return from;
}
