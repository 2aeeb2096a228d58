// A column has one value for each entry of a part, and is one section: numbers as they are, and
// anything else as a CBOR sequence. It is written and read a range of entries at a time.

import type { SavedArray, Steps } from '@dyn/core';
import { malformed, messageOf } from '../errors';
import { ValueReader } from '../values/decode';
import type { ValueWriter } from '../values/encode';
import type { Chunks, Section } from './section';

/** A step ends after this many values, in case they are slow to get, or after this many bytes. */
export const VALUES_PER_STEP = 256;
export const BYTES_PER_STEP = 2 ** 15;

type Write = (at: number) => void;

export class ColumnWriter {
  private readonly chunks: SavedArray[] = [];

  constructor(private readonly writer: ValueWriter) {}

  /** Adds some values. Unless all are numbers, `write` gives each to the writer. */
  *add(values: ArrayLike<unknown>, write: Write): Steps<void> {
    const numbers = asNumbers(values);
    if (numbers) this.chunks.push(numbers);
    else yield* this.addEach(values.length, write);
  }

  *addEach(count: number, write: Write): Steps<void> {
    for (let at = 0; at < count;) {
      const from = at;
      at = this.writeSome(from, Math.min(from + VALUES_PER_STEP, count), write);
      this.chunks.push(this.writer.out.take());
      yield at - from;
    }
  }

  /** Brings all the chunks to the one kind that can hold each of them. */
  *finish(): Steps<Chunks> {
    const { chunks, writer } = this;
    const hasValues = chunks.some((chunk) => chunk instanceof Uint8Array);
    const Kind = hasValues ? Uint8Array : Float64Array;
    if (chunks.every((chunk) => chunk instanceof Int32Array)) return chunks;
    for (const [i, chunk] of chunks.entries()) {
      if (chunk instanceof Kind) continue;
      if (hasValues) for (const number of chunk) writer.add(number);
      chunks[i] = hasValues ? writer.out.take() : new Float64Array(chunk);
      yield chunk.length;
    }
    return chunks;
  }

  /** Returns where it stopped. */
  private writeSome(at: number, end: number, write: Write): number {
    while (at < end && this.writer.out.length < BYTES_PER_STEP) write(at++);
    return at;
  }
}

/** `undefined` if one of the values is no number. */
function asNumbers(values: ArrayLike<unknown>): SavedArray | undefined {
  let areNumbers = true;
  let areIntegers = true;
  // It looks at every value on purpose. They lie all over the heap, and in so tight a loop the
  // processor fetches many at once. The writer would wait for each in turn.
  for (let at = 0; at < values.length; at++) {
    const value = values[at];
    if (typeof value !== 'number') areNumbers = false;
    else if (!Object.is(value | 0, value)) areIntegers = false;
  }
  if (!areNumbers) return undefined;
  const numbers = areIntegers ? new Int32Array(values.length) : new Float64Array(values.length);
  for (let at = 0; at < values.length; at++) numbers[at] = values[at] as number;
  return numbers;
}

/** Hands out exactly `size` values, in order, or throws `INVALID_SNAPSHOT`. */
export class ColumnReader {
  private taken = 0;
  private reader: ValueReader | undefined = undefined;

  /** @param what Names the values in an error. */
  constructor(
    readonly section: Section,
    private readonly size: number,
    private readonly what: string,
  ) {
    const { kind, length } = section;
    if (kind === 'Uint8Array') {
      if (size > length) throw malformed(`${what} are ${size} values in ${length} bytes`);
    } else if (size !== length) {
      throw malformed(`${what} are ${length} values, where ${size} belong`);
    }
  }

  /** @param items If the values are records, the item of each. */
  take(count: number, items?: ArrayLike<unknown>): unknown[] {
    const { section, taken } = this;
    const values = new Array<unknown>(count);
    // One value that is no number gives every such array the same kind.
    values[0] = undefined;
    if (section.kind === 'Uint8Array') {
      this.decode(values, items);
    } else {
      const numbers = section.range(taken, taken + count);
      for (let i = 0; i < count; i++) values[i] = numbers[i];
    }
    this.taken += count;
    return values;
  }

  private decode(values: unknown[], items: ArrayLike<unknown> | undefined): void {
    const { taken, size } = this;
    const reader = (this.reader ??= new ValueReader(this.section.bytes, items !== undefined));
    try {
      for (let i = 0; i < values.length; i++) {
        if (reader.input.left === 0) throw new Error(`only ${taken + i} of ${size} are there`);
        values[i] = reader.next(items?.[i]);
      }
      if (taken + values.length === size && reader.input.left > 0) {
        throw new Error('bytes are left over');
      }
    } catch (cause) {
      throw malformed(`${this.what} cannot be read (${messageOf(cause)})`, cause);
    }
  }
}
