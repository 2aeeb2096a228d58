import { isTypedArrayName, type TypedArrayName } from './typed-arrays';

/** CBOR's tag for `[name, value]`, which holds what CBOR itself has no exact form for. */
export const NAMED_VALUE = 27;
/** How many arrays and objects may lie inside each other in one value. */
export const DEEPEST_VALUE = 256;

/** Stands for a record that is not plain data, and must be made from its item again. */
export const UNSAVED = Symbol('unsaved');

/** `'bare object'` has no prototype. */
export type ObjectKind = 'array' | 'object' | 'bare object' | 'Date' | TypedArrayName;

/** Which kind of plain data an object is, if any. It may come from another realm. */
export function kindOf(value: object): ObjectKind | undefined {
  const prototype = Object.getPrototypeOf(value) as object | null;
  if (Array.isArray(value)) return Array.isArray(prototype) ? 'array' : undefined;
  if (prototype === Object.prototype) return 'object';
  if (prototype === null) return 'bare object';
  // A subclass has its parent's tag, and a constructor of another name.
  const name = Object.prototype.toString.call(value).slice(8, -1);
  if (!Object.hasOwn(prototype, 'constructor') || prototype.constructor?.name !== name) {
    return undefined;
  }
  if (name === 'Object') return Object.getPrototypeOf(prototype) === null ? 'object' : undefined;
  return name === 'Date' || isTypedArrayName(name) ? name : undefined;
}

/** Whether a value has an identity, so that a copy of it is another value. */
export const isReference = (value: unknown): value is object =>
  (typeof value === 'object' && value !== null) || typeof value === 'function';
