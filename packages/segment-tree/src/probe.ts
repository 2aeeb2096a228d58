// Blocks know only closed comparisons. A strict one is a closed one with the neighbouring double,
// so half-open intervals need no search of their own.

/** It meets the intervals with `high >= least` and `low <= most`, empty ones apart. */
export interface Probe {
  readonly least: number;
  readonly most: number;
}

const NOTHING: Probe = { least: NaN, most: NaN };

/** The probe for the intervals that hold x. */
export function probeAt(x: number, halfOpen: boolean): Probe {
  if (!halfOpen) return { least: x, most: x };
  return x < Infinity ? { least: justAbove(x), most: x } : NOTHING;
}

/** The probe for the intervals that share a point with this one. */
export function probeBetween(low: number, high: number, halfOpen: boolean): Probe {
  if (!halfOpen) return low <= high ? { least: low, most: high } : NOTHING;
  return low < high ? { least: justAbove(low), most: -justAbove(-high) } : NOTHING;
}

const double = new DataView(new ArrayBuffer(8));

/** The next double. Requires `x < Infinity`. Among doubles of one sign, the bits count outward. */
function justAbove(x: number): number {
  if (x === 0) return Number.MIN_VALUE;
  double.setFloat64(0, x);
  const lower = double.getUint32(4) + Math.sign(x);
  double.setUint32(4, lower);
  double.setUint32(0, double.getUint32(0) + Math.floor(lower / 2 ** 32));
  return double.getFloat64(0);
}
