import {
  arraysOf,
  packedDefinitionOf,
  runSteps,
  inSteps,
  type RecordRules,
  type Rows,
  type StaticStructure,
  type Steps,
} from '@dyn/core';
import { invert } from '@dyn/geometry';

/** A block of the inner structure, over a run of rows that are numbered from 0. */
export interface InnerBlock {
  readonly data: unknown;
  /** The position that the build gave each row, if it may have moved them. */
  readonly positions: Int32Array | undefined;
}

/** The structure that `withRange` wraps. Packed or plain, resumable or not, it takes rows. */
export class Inner {
  /** Numbers per row. A plain structure has none. */
  readonly width: number;
  readonly canScan: boolean;
  readonly disposes: boolean;
  /** A plain structure never sees the arrays, and a packed one must agree. */
  readonly reusesArrays: boolean;
  /** Makes a record that outlives its item's deletion, which a plain build may need. */
  readonly prepare: ((item: unknown) => unknown) | undefined;
  readonly recordTag: string | undefined;
  readonly recordRules: RecordRules | undefined;
  private readonly packed;
  private readonly members: Pick<StaticStructure, 'buildCost' | 'deleteAsDummy' | 'deleteCost'>;

  constructor(private readonly structure: StaticStructure) {
    const packed = packedDefinitionOf(structure) ?? undefined;
    this.packed = packed;
    this.members = packed ?? structure;
    this.width = packed?.width ?? 0;
    this.recordTag = (packed ?? structure).recordTag;
    this.recordRules = (packed ?? structure).recordRules;
    this.canScan = packed?.scan !== undefined;
    this.disposes = structure.disposeBlock !== undefined;
    this.reusesArrays = !packed || packed.reusesArrays === true;
    this.prepare = packed
      ? packed.prepare?.bind(packed)
      : (structure.prepare?.bind(structure) ?? ((item) => item));
  }

  pack(item: unknown, numbers: Float64Array): void {
    this.packed?.pack(item, numbers);
  }

  /**
   * Builds over the rows `from` to `to` of `source`, which stays as it is.
   * @param owned Gains the block as soon as it exists, if it must be disposed of.
   */
  *build(source: Rows<unknown>, from: number, to: number, owned: unknown[]): Steps<InnerBlock> {
    const { packed, structure, width } = this;
    const length = to - from;
    if (!packed) {
      // The plain contract wants an array: an allocation that cannot be paced.
      const records = new Array<unknown>(length);
      yield* inSteps(length, (start, end) => {
        for (let i = start; i < end; i++) records[i] = source.records.at(source.ids[from + i]);
      });
      const steps = structure.buildSteps?.(records);
      const data = steps ? yield* steps : structure.build!(records);
      if (this.disposes) owned.push(data);
      return { data, positions: undefined };
    }

    const arrays = arraysOf(source);
    const numbers = arrays.float64(length * width);
    const ids = arrays.int32(length);
    yield* inSteps(length, (start, end) => {
      numbers.set(
        source.numbers.subarray((from + start) * width, (from + end) * width),
        start * width,
      );
      for (let i = start; i < end; i++) ids[i] = from + i;
    });
    const records = { at: (row: number) => source.records.at(source.ids[row]) };
    const data = yield* packed.buildSteps({ length, numbers, ids, records, arrays: source.arrays });
    if (this.disposes) owned.push(data);
    return { data, positions: packed.deleteAsDummy && (yield* invert(ids, from, arrays)) };
  }

  /** A block for one query over a few rows, which it may keep. */
  improvise(rows: Rows<unknown>, owned: unknown[]): unknown {
    return this.packed?.scan
      ? this.packed.scan(rows)
      : runSteps(this.build(rows, 0, rows.length, owned)).data;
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
