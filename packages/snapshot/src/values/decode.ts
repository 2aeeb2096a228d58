import { describeValue } from '@dyn/core';
import { Tokenizer, tokensToObject, Type, type Token } from 'cborg';
import { malformed, messageOf } from '../errors';
import { isReference, kindOf, NAMED_VALUE, UNSAVED } from './kinds';
import { arrayFrom, isTypedArrayName } from './typed-arrays';

/** Arrays, maps and tags inside each other. A level of a value takes up to three. */
const DEEPEST_CBOR = 1024;
const STRICT = { allowIndefinite: false, allowBigInt: false, strictUtf8: true };

/** Refuses a count that the bytes cannot hold, and nesting that would overflow the stack. */
class CheckedTokenizer extends Tokenizer {
  /** For each open array, map or tag, how many of its values have not begun. */
  private readonly awaited: number[] = [];

  get depth(): number {
    return this.awaited.length;
  }

  override next(): Token {
    const { awaited } = this;
    while (awaited[awaited.length - 1] === 0) awaited.pop();
    if (awaited.length > 0) awaited[awaited.length - 1]--;
    const token = super.next();
    const { type } = token;
    if (type === Type.break) throw new Error('a break stands outside of any list');
    if (type.terminal) return token;

    const count = type === Type.tag ? 1 : token.value * (type === Type.map ? 2 : 1);
    const left = this.data.length - this.pos();
    if (count > left) throw new Error(`${count} values are to fit in ${left} bytes`);
    if (awaited.push(count) > DEEPEST_CBOR) {
      throw new Error(`values are nested more than ${DEEPEST_CBOR} deep`);
    }
    return token;
  }
}

/**
 * Reads a CBOR sequence of exactly `count` values, or throws `INVALID_SNAPSHOT`. The values share
 * no memory with the bytes.
 * @param what Names them in that error.
 * @param items If the values are records, the item of each. Only records may hold marks.
 */
export function decodeValues(
  bytes: Uint8Array,
  count: number,
  what: string,
  items?: ArrayLike<unknown>,
): unknown[] {
  if (count > bytes.length) throw malformed(`${what} are ${count} values in ${bytes.length} bytes`);
  const values = new Array<unknown>(count);
  const tokenizer = new CheckedTokenizer(bytes, STRICT);
  let at = 0;

  function reviveTag(content: () => unknown): unknown {
    const isOutermost = tokenizer.depth === 1;
    const pair = content();
    const [name, value] = Array.isArray(pair) && pair.length === 2 ? (pair as unknown[]) : [];
    if (items && value === null) {
      if (name === 'Item') return items[at];
      if (name === 'Unsaved' && isOutermost) return UNSAVED;
    }
    if (items && isReference(value) && value === items[at]) throw new Error('a mark is misplaced');
    return revive(name, value);
  }

  const options = { tags: { [NAMED_VALUE]: reviveTag }, rejectDuplicateMapKeys: true };
  try {
    for (; at < count; at++) {
      if (tokenizer.done()) throw new Error(`only ${at} of ${count} are there`);
      values[at] = tokensToObject(tokenizer, options);
    }
    if (!tokenizer.done()) throw new Error('bytes are left over');
  } catch (cause) {
    throw malformed(`${what} cannot be read (${messageOf(cause)})`, cause);
  }
  return values;
}

function revive(name: unknown, value: unknown): unknown {
  if (value instanceof Uint8Array) {
    if (isTypedArrayName(name)) return arrayFrom(name, value);
    if (name === 'String') return textFrom(arrayFrom('Uint16Array', value) as Uint16Array);
  }
  if (name === 'Date' && typeof value === 'number') return new Date(value);
  if (name === 'BigInt' && typeof value === 'string' && /^-?[\da-f]+$/.test(value)) {
    return value[0] === '-' ? -BigInt(`0x${value.slice(1)}`) : BigInt(`0x${value}`);
  }
  if (name === 'Object' && isReference(value) && kindOf(value) === 'object') {
    return Object.setPrototypeOf(value, null);
  }
  throw new Error(`${describeValue([name, value])} is no known kind of value`);
}

function textFrom(units: Uint16Array): string {
  return Array.from(units, (unit) => String.fromCharCode(unit)).join('');
}
