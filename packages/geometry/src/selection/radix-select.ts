import { inSteps, type Steps } from '@dyn/core';

/** Units per row. */
export const RADIX_SELECT_COST = 8;

/**
 * The value of a given rank among `count` numbers, found a byte at a time from the most
 * significant. It takes eight passes whatever the input, and moves nothing.
 */
export function* radixSelect(
  valueAt: (index: number) => number,
  count: number,
  rank: number,
): Steps<number> {
  const bits = new DataView(new ArrayBuffer(8));
  /** With the sign flipped, and all of a negative number's bits, bytes ascend as the values do. */
  const digitAt = (place: number) =>
    bits.getUint8(place) ^ (bits.getInt8(0) < 0 ? 255 : place === 0 ? 128 : 0);
  const found: number[] = [];
  /** For each digit, a value that has it after those found. */
  const examples = new Float64Array(256);

  for (let place = 0; place < 8; place++) {
    const tally = new Int32Array(256);
    const countDigits = (from: number, to: number) => {
      for (let index = from; index < to; index++) {
        bits.setFloat64(0, valueAt(index));
        if (found.some((digit, at) => digit !== digitAt(at))) continue;
        tally[digitAt(place)]++;
        examples[digitAt(place)] = valueAt(index);
      }
    };
    yield* inSteps(count, countDigits, 512);

    let digit = 0;
    while (rank >= tally[digit]) rank -= tally[digit++];
    found.push(digit);
  }
  return examples[found[7]];
}
