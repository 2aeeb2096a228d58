import { describeValue } from '@dyn/core';
import { ARRAY, BYTES, DOUBLE, FALSE, MAP, NEGATIVE, NULL } from './cbor';
import { TAG, TEXT, TRUE, UNDEFINED, UNSIGNED } from './cbor';
import { CborReader } from './cbor-reader';
import { isReference, kindOf, NAMED_VALUE, UNSAVED } from './kinds';
import { arrayFrom, isTypedArrayName, type TypedArray } from './typed-arrays';

/** Arrays, maps and tags inside each other. A level of a value takes up to three. */
const DEEPEST_CBOR = 1024;
/** A longer array grows as its values arrive, so that a false length costs no memory. */
const LONGEST_TRUSTED = 1024;
const MOST_NAMES = 4096;
const MOST_SUCCESSORS = 16;
const UNITS_PER_PIECE = 4096;

/**
 * A property's name, as it has occurred after one run of other names. Items mostly have the same
 * names in the same order, so each is decoded and checked once, and then known by its bytes.
 */
interface Name {
  readonly text: string;
  readonly from: number;
  readonly byteCount: number;
  /** Such a name, as `__proto__`, may not be assigned to. */
  readonly isInherited: boolean;
  readonly successors: Name[];
}

const nameOf = (text: string, from: number, to: number): Name => ({
  text,
  from,
  byteCount: to - from,
  isInherited: text in Object.prototype,
  successors: [],
});

/** Reads the values of a CBOR sequence. They share no memory with the bytes. */
export class ValueReader {
  readonly input: CborReader;
  private readonly noName = nameOf('', 0, 0);
  private nameCount = 0;
  private item: unknown = undefined;

  /** @param areRecords Only records may hold marks. */
  constructor(
    bytes: Uint8Array,
    private readonly areRecords = false,
  ) {
    this.input = new CborReader(bytes);
  }

  /** @param item If the value is a record, its item. */
  next(item?: unknown): unknown {
    this.item = item;
    return this.read(0);
  }

  private read(depth: number): unknown {
    const { input } = this;
    const first = input.byte();
    if (first === DOUBLE) return input.double();
    switch (first & 0xe0) {
      case UNSIGNED:
        return input.numberOf(first);
      case NEGATIVE:
        return -1 - input.numberOf(first);
      case TEXT:
        return input.text(input.numberOf(first));
      case MAP:
        return this.readMembers(this.countOf(first, depth), depth + 1);
      case ARRAY:
        return this.readArray(this.countOf(first, depth), depth + 1);
      case TAG:
        return this.readNamed(input.numberOf(first), depth);
    }
    if (first === FALSE || first === TRUE) return first === TRUE;
    if (first === NULL) return null;
    if (first === UNDEFINED) return undefined;
    throw new Error(`no value starts with the byte ${first}`);
  }

  /** Refuses a count that the bytes cannot hold, and nesting that would overflow the stack. */
  private countOf(first: number, depth: number): number {
    const count = this.input.numberOf(first);
    const { left } = this.input;
    if (count > left) throw new Error(`${count} values are to fit in ${left} bytes`);
    if (depth >= DEEPEST_CBOR) throw new Error(`values are nested more than ${DEEPEST_CBOR} deep`);
    return count;
  }

  private readArray(count: number, depth: number): unknown[] {
    const array = new Array<unknown>(Math.min(count, LONGEST_TRUSTED));
    for (let i = 0; i < count; i++) array[i] = this.read(depth);
    return array;
  }

  private readMembers(count: number, depth: number): object {
    const object: Record<string, unknown> = {};
    for (let name = this.noName; count > 0; count--) {
      name = this.readName(name, object, depth);
      const value = this.read(depth);
      if (name.isInherited) defineMember(object, name.text, value);
      else object[name.text] = value;
    }
    return object;
  }

  private readName({ successors }: Name, object: object, depth: number): Name {
    const { input } = this;
    for (let i = 0; i < successors.length; i++) {
      if (input.skipRepeat(successors[i].from, successors[i].byteCount)) return successors[i];
    }
    const from = input.at;
    const text = this.read(depth);
    if (typeof text !== 'string') throw new Error(`${describeValue(text)} is no property's name`);
    if (Object.hasOwn(object, text)) throw new Error(`${describeValue(text)} comes twice in a map`);
    const name = nameOf(text, from, input.at);
    if (successors.length < MOST_SUCCESSORS && this.nameCount++ < MOST_NAMES) successors.push(name);
    return name;
  }

  private readNamed(tag: number, depth: number): unknown {
    const { input, item } = this;
    const pair = input.byte();
    if (tag !== NAMED_VALUE || (pair & 0xe0) !== ARRAY || this.countOf(pair, depth + 1) !== 2) {
      throw new Error(`tag ${tag} is on no known kind of value`);
    }
    const name = this.read(depth + 2);
    if (name === 'String') return textFrom(arrayFrom('Uint16Array', this.readBytes()));
    if (isTypedArrayName(name)) return arrayFrom(name, this.readBytes());
    const value = this.read(depth + 2);
    if (this.areRecords && value === null) {
      if (name === 'Item') return item;
      if (name === 'Unsaved' && depth === 0) return UNSAVED;
    }
    if (isReference(value) && value === item) throw new Error('a mark is misplaced');
    return revive(name, value);
  }

  private readBytes(): Uint8Array {
    const first = this.input.byte();
    if ((first & 0xe0) !== BYTES) throw new Error('a typed array has no bytes');
    return this.input.byteString(this.input.numberOf(first));
  }
}

function defineMember(object: object, name: string, value: unknown): void {
  const flags = { configurable: true, enumerable: true, writable: true };
  Object.defineProperty(object, name, { ...flags, value });
}

function revive(name: unknown, value: unknown): unknown {
  if (name === 'Date' && typeof value === 'number') return new Date(value);
  if (name === 'BigInt' && typeof value === 'string' && /^-?[\da-f]+$/.test(value)) {
    return value[0] === '-' ? -BigInt(`0x${value.slice(1)}`) : BigInt(`0x${value}`);
  }
  if (name === 'Object' && isReference(value) && kindOf(value) === 'object') {
    return Object.setPrototypeOf(value, null);
  }
  throw new Error(`${describeValue([name, value])} is no known kind of value`);
}

/** In pieces, since a string for each unit would take many times the memory of the text. */
function textFrom(units: TypedArray): string {
  const pieces: string[] = [];
  for (let at = 0; at < units.length; at += UNITS_PER_PIECE) {
    pieces.push(Reflect.apply(String.fromCharCode, null, units.subarray(at, at + UNITS_PER_PIECE)));
  }
  return pieces.join('');
}
