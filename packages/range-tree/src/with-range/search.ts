import type { Rows, Search } from '@dyn/core';
import { readQueryPoint } from '@dyn/geometry';
import { firstAbove, firstAtLeast } from '../ranks/binary-search';
import { singleAt, type Node, type RankedBlock } from './block';
import type { Inner } from './inner';

/** The insertion buffer's rows as they lie, each with the coordinate after its numbers. */
export interface ScannedBlock {
  readonly unsorted: Rows<unknown>;
}

/** One running search of the inner structure, which sees only what lies in a range. */
export class RestrictedSearch {
  private readonly low: number;
  private readonly high: number;
  private readonly state: unknown;
  /** Rows in the range that fill no node. Those of all blocks make one more block at the end. */
  private readonly strayNumbers: number[] = [];
  private readonly strayRecords: unknown[] = [];

  constructor(
    private readonly inner: Inner,
    private readonly search: Search<unknown, unknown[], unknown, unknown>,
    /** If not, each stray is visited alone, as a block that its tree owns. */
    private readonly mayImprovise: boolean,
    range: unknown,
    args: unknown[],
  ) {
    const bounds = readQueryPoint('The first argument, [low, high],', range, 2);
    this.low = bounds[0];
    this.high = bounds[1];
    this.state = search.start(...args);
  }

  visit(block: RankedBlock | ScannedBlock): void {
    if ('unsorted' in block) return this.scan(block.unsorted);
    const { keys } = block;
    const from = firstAtLeast(keys, 0, keys.length, this.low);
    const to = firstAbove(keys, from, keys.length, this.high);
    if (from < to) this.descend(block, block.root, from, to);
  }

  finish(): unknown {
    const { search, state, strayRecords } = this;
    const { length } = strayRecords;
    if (length === 0) return search.finish(state);
    const ids = new Int32Array(length);
    for (let id = 0; id < length; id++) ids[id] = id;
    const rows = {
      length,
      numbers: new Float64Array(this.strayNumbers),
      ids,
      records: strayRecords,
    };
    const owned: unknown[] = [];
    try {
      search.visit(state, this.inner.improvise(rows, owned));
      return search.finish(state);
    } finally {
      this.inner.disposeAll(owned);
    }
  }

  private descend(block: RankedBlock, node: Node, from: number, to: number): void {
    const { start, end, halves } = node;
    if (node.live === 0 || to <= start || end <= from) return;
    if (from <= start && end <= to) return this.search.visit(this.state, node.block.data);
    if (halves) {
      // Large blocks first: they do most to shrink a bound.
      const first = +(end <= to);
      this.descend(block, halves[first], from, to);
      this.descend(block, halves[1 - first], from, to);
      return;
    }
    for (let rank = Math.max(from, start), last = Math.min(to, end); rank < last; rank++) {
      if (block.isDummy[rank]) continue;
      if (this.mayImprovise) this.addStray(block.sorted, rank, this.inner.width);
      else this.search.visit(this.state, singleAt(block, rank, this.inner));
    }
  }

  private scan(rows: Rows<unknown>): void {
    const stride = this.inner.width + 1;
    for (let row = 0; row < rows.length; row++) {
      const coordinate = rows.numbers[(row + 1) * stride - 1];
      if (coordinate >= this.low && coordinate <= this.high) this.addStray(rows, row, stride);
    }
  }

  private addStray({ numbers, ids, records }: Rows<unknown>, row: number, stride: number): void {
    for (let i = 0; i < this.inner.width; i++) this.strayNumbers.push(numbers[row * stride + i]);
    this.strayRecords.push(records.at(ids[row]));
  }
}
