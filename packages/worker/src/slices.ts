import { describeValue } from '@dyn/core';
import type { Slice } from './protocol';

/** Small, since a record that is cloned may be a whole document. */
const RECORDS_IN_A_SLICE = 64;
const NUMBERS_IN_A_SLICE = 8192;

/** Cuts what `send` gives for each record into slices, one at a time. */
export function* slicesOf<Stored>(
  records: readonly Stored[],
  send: (record: Stored) => unknown,
  width?: number,
): Generator<Slice> {
  const length = width ? Math.ceil(NUMBERS_IN_A_SLICE / width) : RECORDS_IN_A_SLICE;
  for (let from = 0; from < records.length; from += length) {
    const to = Math.min(from + length, records.length);
    if (width) yield numbersOf(records, from, to, send, width);
    else yield records.slice(from, to).map((record) => send(record));
  }
}

function numbersOf<Stored>(
  records: readonly Stored[],
  from: number,
  to: number,
  send: (record: Stored) => unknown,
  width: number,
): Float64Array {
  const numbers = new Float64Array((to - from) * width);
  for (let row = 0; row < to - from; row++) {
    const sent = send(records[from + row]) as ArrayLike<unknown> | undefined;
    if (sent?.length !== width) refuseRow(sent, width);
    for (let i = 0; i < width; i++) {
      const value = sent[i];
      if (typeof value !== 'number') refuseRow(sent, width);
      numbers[row * width + i] = value;
    }
  }
  return numbers;
}

function refuseRow(sent: unknown, width: number): never {
  throw new TypeError(`send must return a list of ${width} numbers, not ${describeValue(sent)}`);
}

/** The slices as one list of their kind. */
export function join(slices: Slice[]): Slice {
  if (!ArrayBuffer.isView(slices[0])) return slices.flat();
  const whole = new Float64Array(slices.reduce((sum, slice) => sum + slice.length, 0));
  let at = 0;
  for (const slice of slices) {
    whole.set(slice as Float64Array, at);
    at += slice.length;
  }
  return whole;
}
