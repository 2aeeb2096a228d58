import type { Table } from './trees';

export type Visitor = (a: unknown, b: unknown) => void;

/** What a join has done so far. */
export interface Tally {
  /** The pairs that it has visited. */
  readonly count: number;
  /** The rows, nodes and candidates that it has looked at. */
  readonly work: number;
}

/** So small an array costs next to nothing, and serves a join of a few items. */
const SMALLEST = 16;
/** The most pairs that wait, unless one row has more candidates than this. */
const BATCH = 512;

/**
 * The pairs of rows that wait for the visitor. A loop writes each candidate here and then adds 0 or
 * 2 to `length`, which spares it a branch that could not be predicted.
 */
export class Found implements Tally {
  rows: Int32Array = new Int32Array(SMALLEST);
  length = 0;
  count = 0;
  work = 0;
  private first!: Table;
  private second!: Table;
  private isSwapped = false;

  constructor(readonly visit: Visitor) {}

  /** Says whose rows the next pairs are, and whether the visitor takes the second table's item first. */
  begin(first: Table, second: Table, isSwapped: boolean): void {
    this.flush();
    this.first = first;
    this.second = second;
    this.isSwapped = isSwapped;
  }

  /** Returns `rows`, with room for that many more pairs. */
  reserve(pairs: number): Int32Array {
    if (this.length + 2 * pairs <= this.rows.length) return this.rows;
    this.flush();
    const wanted = 2 * Math.max(pairs, BATCH);
    if (this.rows.length < wanted) this.rows = new Int32Array(wanted);
    return this.rows;
  }

  add(row: number, other: number): void {
    const rows = this.reserve(1);
    rows[this.length++] = row;
    rows[this.length++] = other;
  }

  flush(): void {
    if (this.length === 0) return;
    const { rows, length, first, second, visit, isSwapped } = this;
    const { ids: firstIds, items: firstItems } = isSwapped ? second : first;
    const { ids: secondIds, items: secondItems } = isSwapped ? first : second;
    for (let at = +isSwapped; at < length; at += 2) {
      visit(firstItems.at(firstIds[rows[at]]), secondItems.at(secondIds[rows[at ^ 1]]));
    }
    this.count += length >> 1;
    this.length = 0;
  }
}
