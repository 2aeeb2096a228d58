import type { DateOrder } from '../common/choice';

export type Mark = '.' | ',';

/** A question that only the whole file can answer: what a mark means, or the order in a date. */
export type Doubt = Mark | 'date';

export const DATE_ORDERS: readonly DateOrder[] = ['day-first', 'month-first', 'year-first'];

/** What one cell says. */
export interface Value {
  value: number;
  /** Absent for a plain number. A date counts from 1970 and a time from midnight, in milliseconds. */
  kind?: 'date' | 'time';
  /** What was taken for granted, of which the user is told once. */
  assumes?: 'century' | 'hours';
  /** The mark that this cell proves to be decimal, and the one that it proves to group digits. */
  decimal?: Mark;
  grouping?: Mark;
  /** 0 for an angle that says it is a longitude, 1 for a latitude. */
  axis?: 0 | 1;
  /** Set for a cell such as 1,234 or 1/2/2024, whose value depends on the answer. */
  doubt?: Doubt;
  /** The value with the mark as decimal and as grouping, or under each date order. NaN if none. */
  answers?: number[];
}

export const otherMark = (mark: Mark): Mark => (mark === '.' ? ',' : '.');
