import { describeValue } from '@dyn/core';
import type { Random } from '@dyn/geometry';
import { refuseOptions } from './errors';

/** Rows of finite numbers, laid end to end: points, intervals, boxes or half-planes. */
export interface NumberRows {
  readonly width: number;
  readonly numbers: Float64Array;
}

export const rowCount = ({ width, numbers }: NumberRows): number => numbers.length / width;

export const rowAt = ({ width, numbers }: NumberRows, row: number): number[] =>
  Array.from(numbers.subarray(row * width, (row + 1) * width));

export function packRows(count: number, row: (i: number) => ArrayLike<unknown>): NumberRows {
  const first = row(0);
  const width = first?.length || 1;
  const numbers = new Float64Array(count * width);
  for (let i = 0; i < count; i++) {
    const values = i === 0 ? first : row(i);
    if (values?.length !== width || !Array.prototype.every.call(values, Number.isFinite)) {
      refuseOptions(`rows[${i}] must be ${width} finite numbers, not ${describeValue(values)}`);
    }
    numbers.set(values as ArrayLike<number>, i * width);
  }
  return { width, numbers };
}

/** `size` of the positions below `count`, drawn evenly at random and kept in order. */
export function samplePositions(count: number, size: number, random: Random): number[] {
  const chosen: number[] = [];
  for (let i = 0; i < count; i++) {
    if (random() * (count - i) < size - chosen.length) chosen.push(i);
  }
  return chosen;
}
