export type DynErrorCode =
  | 'INVALID_ITEM'
  | 'INVALID_KEY'
  | 'INVALID_QUERY'
  | 'INVALID_OPTIONS'
  | 'INVALID_STRUCTURE'
  | 'INVALID_SNAPSHOT'
  | 'INDEX_CHANGED'
  | 'BUILD_FAILED'
  | 'REENTRANT_UPDATE'
  | 'CAPACITY_EXCEEDED';

/** Shared by all copies of this module, of which `import` and `require` load one each. */
const BRAND = Symbol.for('dyn.error');

/** Every error that `dyn` raises. Programs may rely on `code`; the message is for people. */
export class DynError extends Error {
  override readonly name = 'DynError';
  readonly code: DynErrorCode;

  constructor(code: DynErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
    Object.defineProperty(this, BRAND, { value: true });
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    // Subclasses only inherit this. Naming the class here would make a bundler rename it.
    if (Object.hasOwn(this, Symbol.hasInstance)) return BRAND in Object(value);
    return Function.prototype[Symbol.hasInstance].call(this, value);
  }
}

const LONGEST_TEXT = 60;
const LONGEST_LIST = 8;

/** A short rendering of any value, for an error message. It calls none of the value's methods. */
export function describeValue(value: unknown): string {
  if (!Array.isArray(value) && !ArrayBuffer.isView(value)) return describeShallow(value);
  const list = value as ArrayLike<unknown>;
  const length = Math.min(list.length, LONGEST_LIST);
  const shown = Array.from({ length }, (_, i) => describeShallow(list[i]));
  return `[${shown.join(', ')}${list.length > length ? ', …' : ''}]`;
}

function describeShallow(value: unknown): string {
  switch (typeof value) {
    case 'string':
      return (
        JSON.stringify(value.slice(0, LONGEST_TEXT)) + (value.length > LONGEST_TEXT ? '…' : '')
      );
    case 'bigint':
      return `${value}n`;
    case 'function':
      return 'a function';
    case 'object':
      if (value === null) return 'null';
      if (value instanceof Date) return 'a Date';
      return Array.isArray(value) ? 'an array' : 'an object';
    default:
      return String(value);
  }
}

/** What a thrown value says, as one sentence. */
export function reasonOf(thrown: unknown): string {
  const message = (thrown as { message?: unknown } | null | undefined)?.message;
  const text = typeof message === 'string' ? message : describeValue(thrown);
  return /[.?!]$/.test(text) ? text : `${text}.`;
}

/** The error for an item whose check threw `cause`. */
export function refusedItem(key: unknown, cause: unknown): DynError {
  if (cause instanceof DynError && cause.code === 'REENTRANT_UPDATE') return cause;
  const message =
    `The item for key ${describeValue(key)} was refused: ${reasonOf(cause)} ` +
    'The index is unchanged; correct the item and try again.';
  return new DynError('INVALID_ITEM', message, { cause });
}
