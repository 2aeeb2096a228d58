import { describeValue } from '@dyn/core';
import { encodeInto, Token, Type } from 'cborg';
import { DEEPEST_VALUE, isReference, kindOf, NAMED_VALUE } from './kinds';
import { bytesOf, type TypedArray } from './typed-arrays';

/** Thrown for a value that would not come back exactly. */
export class NotPlainData extends TypeError {}

const LONE_SURROGATE = /\p{Surrogate}/u;
const TOKENS_PER_BATCH = 4096;
/** The most bytes of a token, apart from the text or bytes that it carries. */
const LONGEST_HEAD = 9;
const LONGEST_PATH = 6;

/** Writes plain data as a CBOR sequence. It turns values into tokens, and cborg turns those into bytes. */
export class ValueWriter {
  private bytes = new Uint8Array(0);
  private length = 0;
  private tokens: Token[] = [];
  /** An upper bound on the bytes of the text and the arrays in `tokens`. */
  private payload = 0;
  /** The keys that lead to the value being written. */
  private readonly path: (string | number)[] = [];
  private item: unknown;

  /**
   * Writes all of a value, or throws and writes none of it.
   * @param item An object for which a mark is written, wherever it occurs.
   */
  add(value: unknown, item?: unknown): void {
    if (this.tokens.length > TOKENS_PER_BATCH) this.flush();
    const { length } = this.tokens;
    this.item = item;
    try {
      this.write(value);
    } catch (error) {
      this.tokens.length = length;
      this.path.length = 0;
      throw error;
    }
  }

  /** Writes the mark that is read as `UNSAVED`. */
  addUnsaved(): void {
    if (this.tokens.length > TOKENS_PER_BATCH) this.flush();
    this.named('Unsaved').write(null);
  }

  finish(): Uint8Array {
    this.flush();
    return this.bytes.subarray(0, this.length);
  }

  private write(value: unknown): void {
    const { tokens } = this;
    if (isReference(value)) return this.writeObject(value);
    if (value === null) return void tokens.push(new Token(Type.null, null));
    switch (typeof value) {
      case 'number':
        return void tokens.push(new Token(typeOfNumber(value), value));
      case 'string':
        return this.writeString(value);
      case 'boolean':
        return void tokens.push(new Token(value ? Type.true : Type.false, value));
      case 'undefined':
        return void tokens.push(new Token(Type.undefined, undefined));
      case 'bigint':
        return this.named('BigInt').writeString(value.toString(16));
      default:
        this.refuse('is a symbol');
    }
  }

  private writeString(text: string): void {
    if (LONE_SURROGATE.test(text)) {
      // UTF-8 has no form for it.
      const units = Uint16Array.from({ length: text.length }, (_, i) => text.charCodeAt(i));
      return this.named('String').writeBytes(units);
    }
    this.tokens.push(new Token(Type.string, text));
    this.payload += 3 * text.length;
  }

  private writeBytes(array: TypedArray): void {
    // An `encode` may reuse its array before the batch is written.
    this.tokens.push(new Token(Type.bytes, bytesOf(array).slice()));
    this.payload += array.byteLength;
  }

  private writeObject(value: object): void {
    if (value === this.item) return this.named('Item').write(null);
    if (typeof value === 'function') this.refuse('is a function');
    const kind = kindOf(value);
    switch (kind) {
      case undefined:
        return this.refuse(`is ${describeClass(value)}`);
      case 'array':
        return this.writeArray(value as unknown[]);
      case 'object':
        return this.writeMembers(value);
      case 'bare object':
        return this.named('Object').writeMembers(value);
      case 'Date':
        if (Reflect.ownKeys(value).length > 0) this.refuse('is a Date with properties');
        return this.named(kind).write((value as Date).getTime());
      default:
        return this.named(kind).writeBytes(value as TypedArray);
    }
  }

  private writeArray(array: unknown[]): void {
    const { length } = array;
    const keys = this.keysOf(array);
    // Indexes are listed first, so a property that makes up for a hole comes last.
    if (keys.length !== length || (length > 0 && keys[length - 1] !== String(length - 1))) {
      this.refuse('is an array with holes or named properties');
    }
    this.tokens.push(new Token(Type.array, length));
    for (let i = 0; i < length; i++) this.writeAt(i, array[i]);
  }

  private writeMembers(object: object): void {
    const keys = this.keysOf(object);
    this.tokens.push(new Token(Type.map, keys.length));
    for (const key of keys) {
      this.writeString(key);
      this.writeAt(key, (object as Record<string, unknown>)[key]);
    }
  }

  private keysOf(object: object): string[] {
    if (this.path.length >= DEEPEST_VALUE) {
      this.refuse(`holds itself, or is nested more than ${DEEPEST_VALUE} deep`);
    }
    for (const symbol of Object.getOwnPropertySymbols(object)) {
      const isListed = Object.prototype.propertyIsEnumerable.call(object, symbol);
      if (isListed) this.refuse('has a symbol as a key');
    }
    return Object.keys(object);
  }

  private writeAt(key: string | number, value: unknown): void {
    this.path.push(key);
    this.write(value);
    this.path.pop();
  }

  /** Starts `[name, value]`. The value is to be written next. */
  private named(name: string): this {
    this.tokens.push(new Token(Type.tag, NAMED_VALUE), new Token(Type.array, 2));
    this.writeString(name);
    return this;
  }

  private flush(): void {
    const { tokens, length } = this;
    const needed = length + LONGEST_HEAD * tokens.length + this.payload;
    if (needed > this.bytes.length) {
      const grown = new Uint8Array(Math.max(needed, Math.ceil(1.5 * length)));
      grown.set(this.bytes.subarray(0, length));
      this.bytes = grown;
    }
    const options = { float64: true, typeEncoders: { Array: () => tokens } };
    this.length += encodeInto(tokens, this.bytes.subarray(length), options).written;
    this.tokens = [];
    this.payload = 0;
  }

  private refuse(problem: string): never {
    const steps = this.path.slice(0, LONGEST_PATH).map((key) => `[${describeValue(key)}]`);
    const place = steps.join('') + (this.path.length > LONGEST_PATH ? '…' : '');
    throw new NotPlainData(`${place ? `its ${place}` : 'it'} ${problem}`);
  }
}

function typeOfNumber(value: number): Type {
  if (!Number.isSafeInteger(value) || Object.is(value, -0)) return Type.float;
  return value < 0 ? Type.negint : Type.uint;
}

function describeClass(value: object): string {
  const name: unknown = value.constructor?.name;
  const isNamed = typeof name === 'string' && name !== '' && name !== 'Object';
  return isNamed ? `an instance of ${name}` : 'an object with a prototype of its own';
}
