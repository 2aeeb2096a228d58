import { arraysOf, Form, inSteps, Intake, runSteps } from '@dyn/core/internal';
import type { Rows, Steps } from '@dyn/core/internal';
import { invert } from '@dyn/geometry';

/** A block of the inner structure, over a run of rows that are numbered from 0. */
export interface InnerBlock {
  readonly data: unknown;
  /** The position that the build gave each row, if it may have moved them. */
  readonly positions: Int32Array | undefined;
}

/** The structure that `withRange` wraps, as one that builds over a run of rows. */
export class Inner extends Form {
  readonly canScan = this.scan !== undefined;
  readonly disposes = this.structure.disposeBlock !== undefined;

  /**
   * Builds over the rows `from` to `to` of `source`, which stays as it is.
   * @param owned Gains the block as soon as it exists, if it must be disposed of.
   */
  *build(source: Rows<unknown>, from: number, to: number, owned: unknown[]): Steps<InnerBlock> {
    const { width } = this;
    const length = to - from;
    const arrays = arraysOf(source);
    const numbers = arrays.float64(length * width);
    const ids = arrays.int32(length);
    const records = { at: (row: number) => source.records.at(source.ids[row]) };
    const intake = new Intake(this, { length, numbers, ids, records, arrays: source.arrays });
    yield* inSteps(length, (start, end) => {
      numbers.set(
        source.numbers.subarray((from + start) * width, (from + end) * width),
        start * width,
      );
      for (let i = start; i < end; i++) ids[i] = from + i;
      intake.take(end);
    });
    const data = yield* this.construct(intake.input);
    if (this.disposes) owned.push(data);
    // Only rows of numbers can have been reordered.
    return {
      data,
      positions:
        width > 0 && this.members.deleteAsDummy ? yield* invert(ids, from, arrays) : undefined,
    };
  }

  /** A block for one query over a few rows, which it may keep. */
  improvise(rows: Rows<unknown>, owned: unknown[]): unknown {
    return this.scan ? this.scan(rows) : runSteps(this.build(rows, 0, rows.length, owned)).data;
  }

  /** Empties `owned`. One block's error spares no other, and the first is thrown at the end. */
  disposeAll(owned: unknown[]): void {
    let failure: { error: unknown } | undefined;
    while (owned.length > 0) {
      try {
        this.structure.disposeBlock!(owned.pop());
      } catch (error) {
        failure ??= { error };
      }
    }
    if (failure) throw failure.error;
  }

  /** An upper bound on the units that `build` yields. */
  buildCost(n: number): number {
    return 2 * n + (this.members.buildCost?.(n) ?? 0);
  }

  deleteRow({ data, positions }: InnerBlock, row: number): void {
    this.members.deleteAsDummy!(data, positions ? positions[row] : row);
  }

  deleteCost(n: number): number {
    return this.members.deleteCost?.(n) ?? this.buildCost(n) / n;
  }
}
