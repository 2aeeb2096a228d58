// A box is every minimum, then every maximum. A dummy's coordinates are NaN, and so is the box of
// a node that has no live row. Every comparison with either fails.

/**
 * Sets the box at `at` to the smallest around some points or boxes, and returns whether that
 * changed it. They lie `stride` apart in `parts`, from offset `from` up to `to`.
 * @param maxAt Where a part's maxima start: 0 in a point, and `dimensions` in a box.
 */
// prettier-ignore
export function fitBox(
  boxes: Float64Array, at: number, dimensions: number,
  parts: Float64Array, from: number, to: number, stride: number, maxAt: number,
): boolean {
  let hasChanged = false;
  for (const end = at + dimensions; at < end; at++, from++) {
    let min = Infinity;
    let max = -Infinity;
    for (let part = from; part < to; part = (part + stride) | 0) {
      const low = parts[part];
      const high = parts[(part + maxAt) | 0];
      if (low < min) min = low;
      if (high > max) max = high;
    }
    if (min > max) min = max = NaN;
    hasChanged ||= min !== boxes[at] || max !== boxes[at + dimensions];
    boxes[at] = min;
    boxes[at + dimensions] = max;
  }
  return hasChanged;
}

/** Sets the box at `at` to all of space, so that every search enters it. */
export function openBox(boxes: Float64Array, at: number, dimensions: number): void {
  boxes.fill(Number.MAX_VALUE, at).fill(-Number.MAX_VALUE, at, at + dimensions);
}

/** Marks `count` numbers from `at` on as those of a dummy, or of an emptied node. */
export function erase(numbers: Float64Array, at: number, count: number): void {
  // `fill` takes several times as long for so few.
  while (count-- > 0) numbers[at++] = NaN;
}
