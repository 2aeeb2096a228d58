export const numeral = (n: number): string => Math.round(n).toLocaleString('en-US');

export const counted = (n: number, noun: string): string =>
  `${numeral(n)} ${noun}${n === 1 ? '' : 's'}`;

export function listed(numbers: readonly number[]): string {
  return new Intl.ListFormat('en-GB').format(numbers.map(numeral));
}
