import type { Visitor } from './block-join';
import type { Tree } from './trees';

/** So small an array costs next to nothing, and serves a join of a few items. */
const SMALLEST = 16;
/** The most pairs that wait, unless a leaf has more rows than this. */
const BATCH = 512;

/**
 * The pairs of rows that wait for the visitor. A leaf's loop writes each candidate here and then
 * adds 0 or 2 to `length`, which spares it a branch that could not be predicted.
 */
export class Found {
  rows = new Int32Array(SMALLEST);
  length = 0;
  /** How many pairs have been visited. */
  count = 0;
  private first!: Tree;
  private second!: Tree;
  private isSwapped = false;

  constructor(private readonly visit: Visitor) {}

  /** Says whose rows the next pairs are, and whether the visitor takes the second tree's item first. */
  begin(first: Tree, second: Tree, isSwapped: boolean): void {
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
    const { rows, length, visit, isSwapped } = this;
    const { ids: firstIds, items: firstItems } = isSwapped ? this.second : this.first;
    const { ids: secondIds, items: secondItems } = isSwapped ? this.first : this.second;
    for (let at = +isSwapped; at < length; at += 2) {
      visit(firstItems.at(firstIds[rows[at]]), secondItems.at(secondIds[rows[at ^ 1]]));
    }
    this.count += length >> 1;
    this.length = 0;
  }
}
