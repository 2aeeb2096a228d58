import { describeValue } from '@dyn/core';
import { ARRAY, FALSE, MAP, NULL, SHORT_TEXT, TAG, TRUE, UNDEFINED } from './cbor';
import { CborWriter } from './cbor-writer';
import { DEEPEST_VALUE, isReference, kindOf, NAMED_VALUE } from './kinds';
import { bytesOf, type TypedArray } from './typed-arrays';

/** Thrown for a value that would not come back exactly. */
export class NotPlainData extends TypeError {}

const LONGEST_PATH = 6;

// An object is written wherever it occurs, so forty arrays that each hold the next one twice would
// take a terabyte. A value that grows large is therefore watched for parts that come again:
// objects, and text that is not short.
const LARGE_VALUE = 2 ** 16;
// A note of every small part could outweigh the value. So one is noted whenever this many bytes
// have passed that were no known copies, and a part that keeps coming soon has its turn.
const BYTES_PER_NOTE = 256;
/** Copies may take this many bytes, and beyond that so many for each other byte of the value. */
const COPIES_ALLOWED = 2 ** 26;
const COPIES_PER_BYTE = 8;

/** Where the bytes of a part are. They may be repeated at this depth, or nearer to the top. */
interface Written {
  from: number;
  to: number;
  depth: number;
}

/** Writes plain data as a CBOR sequence. */
export class ValueWriter {
  readonly out = new CborWriter();
  /** For each depth down to the part being written, the object that holds it, and under which key. */
  private readonly holders: object[] = [];
  private readonly path: (string | number)[] = [];
  private item: unknown = undefined;
  /** Where the value being written starts, and how many of its bytes are copies. */
  private start = 0;
  private copied = 0;
  /** How many other bytes it had when a part was last noted. */
  private noted = 0;
  private written: Map<unknown, Written> | undefined = undefined;

  /**
   * Writes all of a value, or throws and writes none of it.
   * @param item An object for which a mark is written, wherever it occurs.
   */
  add(value: unknown, item?: unknown): void {
    this.item = item;
    this.start = this.out.length;
    this.copied = this.noted = 0;
    this.written = undefined;
    try {
      this.write(value, 0);
    } catch (error) {
      this.out.length = this.start;
      throw error;
    }
  }

  /** Writes the mark that is read as `UNSAVED`. */
  addUnsaved(): void {
    this.named('Unsaved').byte(NULL);
  }

  private write(value: unknown, depth: number): void {
    const { out } = this;
    if (typeof value === 'number') out.number(value);
    else if (typeof value === 'string' && value.length <= SHORT_TEXT) this.writeString(value);
    else if (typeof value === 'boolean') out.byte(value ? TRUE : FALSE);
    else if (value === null || value === undefined) out.byte(value === null ? NULL : UNDEFINED);
    else if (out.length - this.start > LARGE_VALUE) this.writeWatched(value, depth);
    else this.writeOther(value, depth);
  }

  private writeWatched(value: unknown, depth: number): void {
    const { out } = this;
    const from = out.length;
    const before = (this.written ??= new Map<unknown, Written>()).get(value);
    if (!before || depth > before.depth) {
      this.writeOther(value, depth);
      const isDue = this.uncopied() - this.noted >= BYTES_PER_NOTE;
      if (!isDue && !before && out.length - from < BYTES_PER_NOTE) return;
      this.written.set(value, { from, to: out.length, depth });
      this.noted = this.uncopied();
      return;
    }
    const others = this.uncopied();
    this.copied += before.to - before.from;
    if (this.copied > COPIES_ALLOWED + COPIES_PER_BYTE * others) {
      const size = `${COPIES_ALLOWED / 2 ** 20} MiB`;
      this.refuse(0, `refers to the same data so often that the copies would take over ${size}`);
    }
    out.repeat(before.from, before.to);
  }

  private uncopied(): number {
    return this.out.length - this.start - this.copied;
  }

  private writeOther(value: unknown, depth: number): void {
    if (isReference(value)) this.writeObject(value, depth);
    else if (typeof value === 'string') this.writeString(value);
    else if (typeof value === 'bigint') this.named('BigInt').text(value.toString(16));
    else this.refuse(depth, 'is a symbol');
  }

  private writeString(text: string): void {
    if (!this.out.text(text)) this.named('String').byteString(bytesOf(unitsOf(text)));
  }

  private writeObject(value: object, depth: number): void {
    if (value === this.item) return this.named('Item').byte(NULL);
    if (typeof value === 'function') this.refuse(depth, 'is a function');
    const kind = kindOf(value);
    switch (kind) {
      case 'object':
        return this.writeMembers(value, depth);
      case 'array':
        return this.writeArray(value as unknown[], depth);
      case 'bare object':
        this.named('Object');
        return this.writeMembers(value, depth);
      case 'Date':
        if (Reflect.ownKeys(value).length > 0) this.refuse(depth, 'is a Date with properties');
        return this.named(kind).number((value as Date).getTime());
      case undefined:
        return this.refuse(depth, `is ${describeClass(value)}`);
      default:
        return this.named(kind).byteString(bytesOf(value as TypedArray));
    }
  }

  private writeArray(array: unknown[], depth: number): void {
    this.enter(array, depth);
    const { length } = array;
    // `Object.keys` would make a string of each index.
    let isPlain = Object.values(array).length === length;
    for (let i = 0; i < length && isPlain; i++) isPlain = i in array;
    if (!isPlain) this.refuse(depth, 'is an array with holes or named properties');
    this.out.head(ARRAY, length);
    for (let i = 0; i < length; i++) {
      this.path[depth] = i;
      this.write(array[i], depth + 1);
    }
  }

  private writeMembers(object: object, depth: number): void {
    this.enter(object, depth);
    const keys = Object.keys(object);
    this.out.head(MAP, keys.length);
    for (let i = 0; i < keys.length; i++) {
      this.write((this.path[depth] = keys[i]), depth);
      this.write((object as Record<string, unknown>)[keys[i]], depth + 1);
    }
  }

  private enter(object: object, depth: number): void {
    const { holders } = this;
    for (let above = 0; above < depth; above++) {
      if (holders[above] === object) this.refuse(depth, 'holds itself');
    }
    if (depth >= DEEPEST_VALUE) this.refuse(depth, `is nested more than ${DEEPEST_VALUE} deep`);
    holders[depth] = object;
    for (const symbol of Object.getOwnPropertySymbols(object)) {
      const isListed = Object.prototype.propertyIsEnumerable.call(object, symbol);
      if (isListed) this.refuse(depth, 'has a symbol as a key');
    }
  }

  /** Starts `[name, value]`. The value is to be written next. */
  private named(name: string): CborWriter {
    const { out } = this;
    out.head(TAG, NAMED_VALUE);
    out.head(ARRAY, 2);
    out.text(name);
    return out;
  }

  private refuse(depth: number, problem: string): never {
    const keys = this.path.slice(0, Math.min(depth, LONGEST_PATH));
    const place = keys.map((key) => `[${describeValue(key)}]`).join('');
    const subject = place ? `its ${place}${depth > LONGEST_PATH ? '…' : ''}` : 'it';
    throw new NotPlainData(`${subject} ${problem}`);
  }
}

function unitsOf(text: string): Uint16Array {
  return new Uint16Array(text.length).map((_, i) => text.charCodeAt(i));
}

function describeClass(value: object): string {
  const name: unknown = value.constructor?.name;
  const isNamed = typeof name === 'string' && name !== '' && name !== 'Object';
  return isNamed ? `an instance of ${name}` : 'an object with a prototype of its own';
}
