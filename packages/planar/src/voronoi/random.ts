/** Gives an integer from 0 to just below `bound`. */
export type Picker = (bound: number) => number;

/** A linear congruential generator. Only its high bits, which are the good ones, decide a pick. */
export function seededPicker(seed: number): Picker {
  let state = seed;
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}
