// Searches among ascending keys. Most steps miss the cache here, and a branch lets the processor
// fetch ahead, which arithmetic in its place would not.

/** The first place from `from` to `to` whose key is at least `bound`, or else `to`. */
export function firstAtLeast(keys: Float64Array, from: number, to: number, bound: number): number {
  while (from < to) {
    const middle = (from + to) >>> 1;
    if (keys[middle] < bound) from = middle + 1;
    else to = middle;
  }
  return from;
}

/** The first place from `from` to `to` whose key is above `bound`, or else `to`. */
export function firstAbove(keys: Float64Array, from: number, to: number, bound: number): number {
  while (from < to) {
    const middle = (from + to) >>> 1;
    if (keys[middle] <= bound) from = middle + 1;
    else to = middle;
  }
  return from;
}
