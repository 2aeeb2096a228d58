import type { Update } from '../scene/script';

/** It is called for every block of every frame, and `toLocaleString` is too slow for that. */
export const numeral = (n: number): string =>
  String(Math.round(n)).replace(/\B(?=(\d{3})+$)/g, ',');

export const counted = (n: number, noun: string): string =>
  `${numeral(n)} ${noun}${n === 1 ? '' : 's'}`;

export const dummiesIn = (count: number): string =>
  count === 1 ? '1 dummy' : `${numeral(count)} dummies`;

export const subjectOf = ({ type, item }: Update, noun: string): string =>
  `${type === 'insert' ? 'Inserting' : 'Deleting'} ${noun} ${item.key}`;

export const percent = (fraction: number): string => `${Math.round(100 * fraction)}%`;

const LIST = new Intl.ListFormat('en-GB');

export function listed(numbers: readonly number[]): string {
  return LIST.format(numbers.map(numeral));
}
