// Saved numbers and records go into a build without passing through `set`. For the record tags that
// the format defines, these rules refuse what `set` could not have made.

import { describeValue } from '@dyn/core';
import { malformed } from '../errors';
import { isReference, UNSAVED } from '../values/kinds';

type RowRule = (numbers: Float64Array, at: number, width: number) => boolean;

const isPoint: RowRule = (numbers, at, width) => {
  for (let i = at; i < at + width; i++) if (!Number.isFinite(numbers[i])) return false;
  return true;
};

const isBox: RowRule = (numbers, at, width) => {
  const half = width >> 1;
  for (let i = at; i < at + half; i++) if (!(numbers[i] <= numbers[i + half])) return false;
  return true;
};

const isPlace: RowRule = (numbers, at) =>
  Math.abs(numbers[at] ** 2 + numbers[at + 1] ** 2 + numbers[at + 2] ** 2 - 1) < 1e-9 &&
  Math.abs(numbers[at + 3]) <= 180 &&
  Math.abs(numbers[at + 4]) <= 90;

const isGeoBox: RowRule = (numbers, at, width) =>
  isBox(numbers, at, width) &&
  Math.abs(numbers[at]) <= 180 &&
  numbers[at + 2] <= numbers[at] + 360 &&
  numbers[at + 1] >= -90 &&
  numbers[at + 3] <= 90;

const isHalfPlane: RowRule = (numbers, at, width) =>
  isPoint(numbers, at, width) && (numbers[at] !== 0 || numbers[at + 1] !== 0);

const RULES = new Map([
  ['point', isPoint],
  ['box', isBox],
  ['interval', isBox],
  ['place', isPlace],
  ['geo box', isGeoBox],
  ['half-plane', isHalfPlane],
]);

/** What `withRange` appends to a tag, as it appends a coordinate to a row. */
const RANGED = ' in a range';

function ruleFor(tag: string): RowRule | undefined {
  if (!tag.endsWith(RANGED)) return RULES.get(tag);
  const inner = ruleFor(tag.slice(0, -RANGED.length));
  return (numbers, at, width) =>
    Number.isFinite(numbers[at + width - 1]) && (inner?.(numbers, at, width - 1) ?? true);
}

/** Throws `INVALID_SNAPSHOT` for a row that no item of this tag can have. */
export function checkRows(numbers: Float64Array, width: number, tag: string): void {
  const isValid = ruleFor(tag);
  // Points are all valid if they are as one long row, which is quicker to check.
  if (!isValid || (isValid === isPoint && isPoint(numbers, 0, numbers.length))) return;
  for (let at = 0; at < numbers.length; at += width) {
    if (isValid(numbers, at, width)) continue;
    throw malformed(`${describeValue(numbers.subarray(at, at + width))} is no ${tag}`);
  }
}

/** Throws `INVALID_SNAPSHOT` unless each record of a point is its item with an aggregate's value. */
export function checkRecords(records: readonly unknown[], tag: string): void {
  if (tag.replaceAll(RANGED, '') !== 'point') return;
  for (const record of records) {
    if (record === UNSAVED || (isReference(record) && 'item' in record && 'value' in record))
      continue;
    throw malformed(`${describeValue(record)} is no record of a point`);
  }
}
