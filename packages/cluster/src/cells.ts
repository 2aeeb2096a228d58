import type { Grid } from './grid';
import type { Settings } from './options';
import { Points } from './points';

/** Folds `more` into a summary, which starts as a copy so that `reduce` never changes a feature. */
export function summarize({ reduce }: Settings, summary?: object, more?: object): object {
  if (!summary) return { ...more };
  reduce!(summary, more!);
  return summary;
}

/**
 * The cells of a grid that have a point, numbered as they are found. At a high zoom each point has a
 * cell to itself, so a cell is a position in some arrays, and no object.
 */
export class Cells {
  readonly columns: number[] = [];
  readonly rows: number[] = [];
  readonly counts: number[] = [];
  /** Positions are summed from their cell's origin, which keeps the sums small and so exact. */
  readonly sumsX: number[] = [];
  readonly sumsY: number[] = [];
  /** What `map` and `reduce` make of each cell's points, if there is a `reduce`. */
  readonly summaries: object[] = [];
  /** Among these are all the points of each cell that has too few for a cluster. */
  readonly loners = new Points();
  readonly cellOfLoner: number[] = [];
  /** A hash table of cells, at most half full. An empty slot is -1. */
  private slots = new Int32Array(64).fill(-1);

  constructor(readonly grid: Grid) {}

  get size(): number {
    return this.counts.length;
  }

  /** The cell at a place, or -1. */
  find(column: number, row: number): number {
    return this.slots[this.slotOf(column, row)];
  }

  /** Adds points to the cell at a place, and returns that cell. */
  add(column: number, row: number, count: number, sumX: number, sumY: number): number {
    const slot = this.slotOf(column, row);
    const cell = this.slots[slot];
    if (cell >= 0) {
      this.counts[cell] += count;
      this.sumsX[cell] += sumX;
      this.sumsY[cell] += sumY;
      return cell;
    }
    this.slots[slot] = this.size;
    this.columns.push(column);
    this.rows.push(row);
    this.counts.push(count);
    this.sumsX.push(sumX);
    this.sumsY.push(sumY);
    if (2 * this.size > this.slots.length) this.grow();
    return this.size - 1;
  }

  addAll(other: Cells, settings: Settings): this {
    const { columns, rows, sumsX, sumsY, summaries, loners } = other;
    const cells = other.counts.map((count, i) => {
      const cell = this.add(columns[i], rows[i], count, sumsX[i], sumsY[i]);
      if (settings.reduce) {
        this.summaries[cell] = summarize(settings, this.summaries[cell], summaries[i]);
      }
      return cell;
    });
    this.loners.addAll(loners);
    for (const i of other.cellOfLoner) this.cellOfLoner.push(cells[i]);
    return this;
  }

  private slotOf(column: number, row: number): number {
    const { slots, columns, rows } = this;
    const mask = slots.length - 1;
    const mixed = Math.imul(column ^ Math.imul(row, 0x85ebca6b), 0x9e3779b1);
    for (let slot = mixed >>> Math.clz32(mask); ; slot = (slot + 1) & mask) {
      const cell = slots[slot];
      if (cell < 0 || (columns[cell] === column && rows[cell] === row)) return slot;
    }
  }

  private grow(): void {
    const { columns, rows } = this;
    this.slots = new Int32Array(4 * this.slots.length).fill(-1);
    for (let cell = 0; cell < this.size; cell++) {
      this.slots[this.slotOf(columns[cell], rows[cell])] = cell;
    }
  }
}
