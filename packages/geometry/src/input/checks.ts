import { describeValue, DynError, positiveInteger, rule, type OptionRule } from '@dyn/core';

/** An array or a typed array of coordinates. */
export type Point = ArrayLike<number>;

function hasLength(value: unknown, length: number): value is ArrayLike<unknown> {
  return typeof value === 'object' && value !== null && (value as Point).length === length;
}

const BOX_REMEDY = '. Give a box as in range([minX, minY], [maxX, maxY])';

/** How to mend the usual stand-ins for a number or a point, as a sentence to append. */
function remedyFor(value: unknown): string {
  if (value instanceof Date) return '. Use its getTime()';
  if (typeof value === 'bigint' || (typeof value === 'string' && parseFloat(value) === +value)) {
    return '. Convert it with Number()';
  }
  if ('minX' in Object(value)) return BOX_REMEDY;
  return 'x' in Object(value) ? '. Give it as [p.x, p.y]' : '';
}

/** Copies an item's point. What it throws, `set` turns into `INVALID_ITEM`. */
export function copyItemPoint(point: unknown, dimensions: number, into: Float64Array): void {
  if (dimensions !== 2 || !copyPair(point, into)) copyAnyPoint(point, dimensions, into);
}

/** Returns whether it is valid. Without a loop, V8 need not allocate the accessor's array. */
function copyPair(point: unknown, into: Float64Array): boolean {
  if (!hasLength(point, 2)) return false;
  const { 0: x, 1: y } = point;
  if (!Number.isFinite(x) || !Number.isFinite(y)) return false;
  into[0] = x as number;
  into[1] = y as number;
  return true;
}

function copyAnyPoint(point: unknown, dimensions: number, into: Float64Array): void {
  if (!hasLength(point, dimensions)) {
    throw new TypeError(
      `its point must have ${dimensions} coordinates in an array, and is ${describeValue(point)}` +
        remedyFor(point),
    );
  }
  for (let axis = 0; axis < dimensions; axis++) {
    const coordinate = point[axis];
    if (!Number.isFinite(coordinate)) {
      const found = `${describeValue(coordinate)} in ${describeValue(point)}`;
      throw new TypeError(
        `a coordinate must be a finite number, and it has ${found}${remedyFor(coordinate)}`,
      );
    }
    into[axis] = coordinate as number;
  }
}

/**
 * Copies an item's interval or box: every low end, then every high end. Ends may be infinite.
 * What it throws, `set` turns into `INVALID_ITEM`.
 */
export function copyItemBox(box: unknown, dimensions: number, into: Float64Array): void {
  if (dimensions !== 2 || !copyRectangle(box, into)) copyAnyBox(box, dimensions, into);
}

/** Returns whether it is valid. Without a loop, V8 need not allocate the accessor's array. */
function copyRectangle(box: unknown, into: Float64Array): boolean {
  if (!hasLength(box, 4)) return false;
  const { 0: minX, 1: minY, 2: maxX, 3: maxY } = box;
  if (!(isNumber(minX) && isNumber(minY) && isNumber(maxX) && isNumber(maxY))) return false;
  into[0] = minX;
  into[1] = minY;
  into[2] = maxX;
  into[3] = maxY;
  return minX <= maxX && minY <= maxY;
}

function copyAnyBox(box: unknown, dimensions: number, into: Float64Array): void {
  const refuse = (problem: string): never => {
    throw new TypeError(`its ${dimensions === 1 ? 'interval' : 'box'} ${problem}`);
  };
  if (!hasLength(box, 2 * dimensions)) {
    return refuse(
      `must be ${2 * dimensions} numbers in an array, and is ${describeValue(box)}. ` +
        boxRemedy(box, dimensions),
    );
  }
  for (let i = 0; i < 2 * dimensions; i++) {
    const end = box[i];
    if (!isNumber(end)) {
      const found = `${describeValue(box)} has ${describeValue(end)}`;
      return refuse(`${found} where a number belongs${remedyFor(end)}`);
    }
    into[i] = end;
    if (i >= dimensions && into[i - dimensions] > end) {
      refuse(
        `${describeValue(box)} has a low end above its high end. ${boxRemedy(box, dimensions)}`,
      );
    }
  }
}

function boxRemedy(box: unknown, dimensions: number): string {
  if (dimensions === 1) return 'Give it as [low, high]';
  if (dimensions > 3) return 'Give every minimum, then every maximum';
  const names = ['min', 'max'].flatMap((end) =>
    [...'XYZ'.slice(0, dimensions)].map((x) => end + x),
  );
  return 'minX' in Object(box)
    ? `Use box: (b) => [b.${names.join(', b.')}]`
    : `Give it as [${names.join(', ')}]`;
}

function isNumber(value: unknown): value is number {
  return typeof value === 'number' && !Number.isNaN(value);
}

/** @param culprit The part of `value` that is at fault. */
export function refuseQuery(
  name: string,
  expected: string,
  value: unknown,
  culprit = value,
): never {
  const remedy = remedyFor(culprit) || (name === 'min' && culprit === value ? BOX_REMEDY : '');
  const message = `${name} must be ${expected}, not ${describeValue(value)}${remedy}.`;
  throw new DynError('INVALID_QUERY', message);
}

/**
 * Reads a query's point or bound, which may be infinite, or throws `INVALID_QUERY`. A plain array
 * is allocated several times as fast as a typed one.
 */
export function readQueryPoint(
  name: string,
  point: unknown,
  dimensions: number,
  into = new Array<number>(dimensions),
  offset = 0,
): number[] {
  if (!hasLength(point, dimensions)) refuseQuery(name, `an array of ${dimensions} numbers`, point);
  for (let axis = 0; axis < dimensions; axis++) {
    const coordinate = point[axis];
    if (!isNumber(coordinate)) {
      refuseQuery(name, `an array of ${dimensions} numbers`, point, coordinate);
    }
    into[offset + axis] = coordinate;
  }
  return into;
}

/** The same, into a typed array. */
export function copyQueryPoint(
  name: string,
  point: unknown,
  dimensions: number,
  into = new Float64Array(dimensions),
  offset = 0,
): Float64Array {
  const coordinates = readQueryPoint(name, point, dimensions);
  for (let axis = 0; axis < dimensions; axis++) into[offset + axis] = coordinates[axis];
  return into;
}

/** Reads a range: every minimum, then every maximum. An empty one is all NaN, and meets nothing. */
export function readQueryBox(min: unknown, max: unknown, dimensions: number): number[] {
  const ends = new Array<number>(2 * dimensions);
  readQueryPoint('min', min, dimensions, ends);
  readQueryPoint('max', max, dimensions, ends, dimensions);
  for (let axis = 0; axis < dimensions; axis++) {
    if (ends[axis] > ends[dimensions + axis]) return ends.fill(NaN);
  }
  return ends;
}

/** The first two numbers of a GeoJSON position that has a third. Anything else stays as it is. */
export function withoutAltitude(position: unknown): unknown {
  return hasLength(position, 3) ? [position[0], position[1]] : position;
}

export function checkQueryNumber(name: string, value: unknown): number {
  return isNumber(value) ? value : refuseQuery(name, 'a number', value);
}

export function checkDistance(name: string, value: unknown): number {
  return isNumber(value) && value >= 0 ? value : refuseQuery(name, 'a number, 0 or more', value);
}

export function checkCount(name: string, value: number): number {
  if (value === Infinity || (Number.isInteger(value) && value >= 0)) return value;
  return refuseQuery(name, 'an integer, 0 or more, or Infinity', value);
}

/** Passes a function or `undefined`. */
export function checkFunction<Callback>(name: string, value: Callback): Callback {
  if (value === undefined || typeof value === 'function') return value;
  return refuseQuery(name, 'a function', value);
}

/** Passes `undefined`, or an object with no option but those named. It does not check their values. */
export function checkQueryOptions<Options>(options: Options, names: readonly string[]): Options {
  if (options === undefined) return options;
  if (typeof options !== 'object' || options === null) {
    refuseQuery('The options', `an object { ${names.join(', ')} }`, options);
  }
  for (const name in options) {
    if (!names.includes(name)) refuseQuery('An option', `one of { ${names.join(', ')} }`, name, 0);
  }
  return options;
}

/**
 * Refuses a filter or options that a query would ignore. It passes the rest, such as the index and
 * the array in `xs.map(index.query.count)`.
 */
export function checkNoOptions(query: string, extra: unknown, remedy: string): void {
  if (
    extra === undefined ||
    Object(extra) !== extra ||
    Array.isArray(extra) ||
    ArrayBuffer.isView(extra)
  )
    return;
  throw new DynError('INVALID_QUERY', `${query} takes no options. ${remedy}`);
}

export function dimensionsRule(most = Infinity): OptionRule {
  return positiveInteger(most);
}

/** The rule for an option such as `point`, which takes an item and `returns` something. */
export function accessorRule(returns: string): OptionRule {
  return rule(`a function from an item to ${returns}`, (value) => typeof value === 'function');
}
