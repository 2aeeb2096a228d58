import type { Selector } from '../selection/selector';

/**
 * Starts a selector on splitting the rows from `start` to `end` near their median, and returns the
 * units spent, at most one a row. `numbers` and `width` are the selector's own.
 *
 * Where rows are evenly spread, the mean of a sample splits them in one pass. The tolerance shrinks
 * fast enough with size that repeated halving keeps each part within a constant factor of the average.
 */
export function startHalving(
  selector: Selector,
  numbers: Float64Array,
  width: number,
  axis: number,
  start: number,
  end: number,
): number {
  const size = end - start;
  const root = Math.sqrt(size);
  const samples = Math.min(size, Math.ceil(2 * root), 256);
  const stride = size / samples;
  let sum = 0;
  for (let i = 0; i < samples; i++) {
    sum += numbers[(start + (((i + 0.5) * stride) | 0)) * width + axis];
  }

  const tolerance = Math.min(size / 5, root * Math.sqrt(root)) | 0;
  selector.start(axis, start, end, start + (size >> 1), tolerance, sum / samples);
  return samples;
}
