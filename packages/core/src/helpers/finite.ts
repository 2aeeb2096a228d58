import { describeValue } from '../errors';

/** Returns a finite number, and throws on anything else. In `prepare`, that refuses the item. */
export function finite(value: unknown, name = 'A coordinate'): number {
  if (Number.isFinite(value)) return value as number;
  throw new TypeError(`${name} must be a finite number, not ${describeValue(value)}`);
}
