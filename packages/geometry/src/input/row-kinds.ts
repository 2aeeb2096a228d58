// The kinds of row that several structures share, each as the members `recordTag` and `recordRules`.
// Saved files hold the tags, so their spelling is fixed.

import type { RecordRules } from '@dyn/core';

export interface RowKind {
  readonly recordTag: string;
  readonly recordRules: RecordRules;
}

export function areFinite(numbers: Float64Array, at: number, count: number): boolean {
  while (count-- > 0) if (!Number.isFinite(numbers[at++])) return false;
  return true;
}

export const pointRows = (dimensions: number): RowKind => ({
  recordTag: 'point',
  recordRules: { isRow: (numbers, at) => areFinite(numbers, at, dimensions) },
});

/** Points whose record, if they have one, is the item with its value for an aggregate. */
export function valuedPointRows(dimensions: number): RowKind {
  const { recordTag, recordRules } = pointRows(dimensions);
  const isRecord = (record: unknown) => 'item' in Object(record) && 'value' in Object(record);
  return { recordTag, recordRules: { ...recordRules, isRecord } };
}

/** Whether no minimum is above its maximum, or NaN. */
export function isBox(numbers: Float64Array, at: number, dimensions: number): boolean {
  for (let min = at; min < at + dimensions; min++) {
    if (!(numbers[min] <= numbers[min + dimensions])) return false;
  }
  return true;
}

export const boxRows = (dimensions: number): RowKind => ({
  recordTag: 'box',
  recordRules: { isRow: (numbers, at) => isBox(numbers, at, dimensions) },
});
