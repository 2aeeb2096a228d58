export type Mark = '.' | ',';

export type DateOrder = 'day-first' | 'month-first';

/** A question that only the whole file can answer: what a mark means, or the order in a date. */
export type Doubt = Mark | 'date';

export interface Reading {
  value: number;
  isDate?: boolean;
  /** The mark that this cell proves to be decimal, and the one that it proves to group digits. */
  decimal?: Mark;
  grouping?: Mark;
  /** The order that this cell proves. */
  order?: DateOrder;
  /** 0 for an angle that says it is a longitude, 1 for a latitude. */
  axis?: 0 | 1;
  /** Set for a cell such as 1,234 or 1/2/2024. `value` takes the mark as decimal, or the day as first. */
  doubt?: Doubt;
  /** The value under the other answer. */
  otherwise?: number;
}

export const otherMark = (mark: Mark): Mark => (mark === '.' ? ',' : '.');
