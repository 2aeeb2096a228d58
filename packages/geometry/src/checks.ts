import { describeValue, DynError, positiveInteger, rule, type OptionRule } from '@dyn/core';

/** An array or a typed array of coordinates. */
export type Point = ArrayLike<number>;

function hasLength(value: unknown, length: number): value is ArrayLike<unknown> {
  return typeof value === 'object' && value !== null && (value as Point).length === length;
}

/** Copies an item's point. What it throws, `set` turns into `INVALID_ITEM`. */
export function copyItemPoint(point: unknown, dimensions: number, into: Float64Array): void {
  if (!hasLength(point, dimensions)) {
    throw new TypeError(
      `its point must have ${dimensions} coordinates, and is ${describeValue(point)}`,
    );
  }
  for (let axis = 0; axis < dimensions; axis++) {
    const coordinate = point[axis];
    if (!Number.isFinite(coordinate)) {
      const found = `${describeValue(coordinate)} in ${describeValue(point)}`;
      throw new TypeError(`a coordinate must be a finite number, and it has ${found}`);
    }
    into[axis] = coordinate as number;
  }
}

/**
 * Copies an item's interval or box: every low end, then every high end. Ends may be infinite.
 * What it throws, `set` turns into `INVALID_ITEM`.
 */
export function copyItemBox(box: unknown, dimensions: number, into: Float64Array): void {
  const refuse = (problem: string): never => {
    throw new TypeError(
      `its ${dimensions === 1 ? 'interval' : 'box'} ${describeValue(box)} ${problem}`,
    );
  };
  if (!hasLength(box, 2 * dimensions)) return refuse(`must be ${2 * dimensions} numbers`);
  for (let i = 0; i < 2 * dimensions; i++) {
    const end = box[i];
    if (!isNumber(end)) return refuse(`has ${describeValue(end)} where a number belongs`);
    into[i] = end;
    if (i >= dimensions && into[i - dimensions] > end) refuse('has a low end above its high end');
  }
}

function isNumber(value: unknown): value is number {
  return typeof value === 'number' && !Number.isNaN(value);
}

export function refuseQuery(name: string, expected: string, value: unknown): never {
  throw new DynError('INVALID_QUERY', `${name} must be ${expected}, not ${describeValue(value)}.`);
}

/** Copies a query's point or bound, which may be infinite, or throws `INVALID_QUERY`. */
export function copyQueryPoint(
  name: string,
  point: unknown,
  dimensions: number,
  into = new Float64Array(dimensions),
  offset = 0,
): Float64Array {
  if (!hasLength(point, dimensions)) refuseQuery(name, `an array of ${dimensions} numbers`, point);
  for (let axis = 0; axis < dimensions; axis++) {
    const coordinate = point[axis];
    if (!isNumber(coordinate)) refuseQuery(name, `an array of ${dimensions} numbers`, point);
    into[offset + axis] = coordinate;
  }
  return into;
}

export function checkQueryNumber(name: string, value: unknown): number {
  return isNumber(value) ? value : refuseQuery(name, 'a number', value);
}

export function checkDistance(name: string, value: unknown): number {
  return isNumber(value) && value >= 0 ? value : refuseQuery(name, 'a number, 0 or more', value);
}

export function dimensionsRule(most = Infinity): OptionRule {
  return positiveInteger(most);
}

/** The rule for an option such as `point`, which takes an item and `returns` something. */
export function accessorRule(returns: string): OptionRule {
  return rule(`a function from an item to ${returns}`, (value) => typeof value === 'function');
}
