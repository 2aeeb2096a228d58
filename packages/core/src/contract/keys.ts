import { describeValue, DynError } from '../errors';

export type Key = string | number;

/** Returns the key as `Map` would store it, or throws `INVALID_KEY`. */
export function checkKey(key: unknown): Key {
  if (typeof key === 'string') return key;
  if (typeof key === 'number') return key === 0 ? 0 : key;
  const message = `A key must be a string or a number, not ${describeValue(key)}. Use the item's id.`;
  throw new DynError('INVALID_KEY', message);
}
