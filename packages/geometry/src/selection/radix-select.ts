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
  const found = new DataView(new ArrayBuffer(8));
  const candidate = new DataView(new ArrayBuffer(8));
  const tally = new Int32Array(256);

  for (let place = 0; place < 8; place++) {
    tally.fill(0);
    const countDigits = (from: number, to: number) => {
      for (let index = from; index < to; index++) {
        candidate.setFloat64(0, valueAt(index));
        let agreed = 0;
        while (agreed < place && candidate.getUint8(agreed) === found.getUint8(agreed)) agreed++;
        if (agreed === place) tally[candidate.getUint8(place)]++;
      }
    };
    yield* inSteps(count, countDigits, 512);

    for (let order = 0; ; order++) {
      const digit = digitAt(order, place, found.getUint8(0) >= 128);
      if (rank < tally[digit]) {
        found.setUint8(place, digit);
        break;
      }
      rank -= tally[digit];
    }
  }
  return found.getFloat64(0);
}

/** The digits in ascending order of value. Among negative numbers, larger bits come first. */
function digitAt(order: number, place: number, isNegative: boolean): number {
  if (place === 0) return order < 128 ? 255 - order : order - 128;
  return isNegative ? 255 - order : order;
}
