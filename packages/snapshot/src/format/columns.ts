// A column has one value for each entry of a part, and is one section: numbers as they are, and
// anything else as a CBOR sequence.

import type { SavedArray } from '@dyn/core';
import { malformed } from '../errors';
import { decodeValues } from '../values/decode';
import { ValueWriter } from '../values/encode';

/** The values as a section of numbers, or `undefined` if one of them is none. */
export function numberColumn(values: ArrayLike<unknown>): SavedArray | undefined {
  if (typeof values[0] !== 'number') return undefined;
  const { length } = values;
  const integers = new Int32Array(length);
  let at = 0;
  for (; at < length; at++) {
    const value = values[at];
    if (typeof value !== 'number' || !Object.is(value | 0, value)) break;
    integers[at] = value;
  }
  if (at === length) return integers;
  for (; at < length; at++) if (typeof values[at] !== 'number') return undefined;
  return new Float64Array(values as ArrayLike<number>);
}

/** A section of `count` values of any kind, each of which `add` gives to the writer. */
export function valueColumn(
  count: number,
  add: (writer: ValueWriter, at: number) => void,
): Uint8Array {
  const writer = new ValueWriter();
  for (let at = 0; at < count; at++) add(writer, at);
  return writer.finish();
}

/** The parameters after `section` are those of `decodeValues`. */
export function readColumn(
  section: SavedArray,
  count: number,
  what: string,
  items?: ArrayLike<unknown>,
): ArrayLike<unknown> {
  if (section instanceof Uint8Array) return decodeValues(section, count, what, items);
  if (section.length === count) return section;
  throw malformed(`${what} are ${section.length} values, where ${count} belong`);
}
