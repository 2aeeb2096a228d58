import { packedDefinitionOf } from '../contract/packed';
import type { PackedPath, Rows } from '../contract/packed-definition';
import type { Steps } from '../contract/steps';
import type { Construction, MergePart } from '../contract/construction';
import type { StaticStructure } from '../contract/structure';

/** One run of a structure's build or merge. */
export interface Task {
  readonly steps: Steps<unknown>;
  readonly cost: number;
}

/** A structure as jobs see it: packed or plain, resumable or not, it offers the same calls. */
export class Builder {
  /** Numbers per row. A plain structure has none, and takes its records as an array. */
  readonly width: number;
  readonly hasRecords: boolean;
  readonly canMerge: boolean;
  readonly canMove: boolean;
  readonly reusesArrays: boolean;
  readonly scan: ((rows: Rows<unknown>) => unknown) | undefined;
  readonly members: Construction<unknown, unknown> & Pick<StaticStructure, 'prepare'>;
  private readonly packed: PackedPath['definition'] | undefined;

  /** @param mayStall Whether a merge that runs in one call is welcome. */
  constructor(
    private readonly structure: StaticStructure,
    mayStall: boolean,
  ) {
    const packed = (this.packed = packedDefinitionOf(structure));
    const members = (this.members = (packed ?? structure) as Builder['members']);
    this.width = packed?.width ?? 0;
    this.scan = packed?.scan?.bind(packed);
    this.hasRecords = members.prepare !== undefined;
    this.canMerge = members.mergeSteps !== undefined || (mayStall && members.merge !== undefined);
    this.canMove = (packed ?? structure).moveInPlace !== undefined;
    this.reusesArrays = packed?.reusesArrays === true;
  }

  /** Checks an item, writes its numbers and returns its record. */
  prepare(item: unknown, numbers: Float64Array): unknown {
    this.packed?.pack(item, numbers);
    return this.hasRecords ? this.members.prepare!(item) : item;
  }

  /** A merge if there are parts, and else a build. */
  task(input: unknown, n: number, parts?: MergePart<unknown>[]): Task {
    const { members } = this;
    const cost = parts ? (members.mergeCost?.(n, parts.length) ?? n) : this.buildCost(n);
    const steps = parts ? members.mergeSteps?.(parts, input) : members.buildSteps?.(input);
    const inOneCall = () => (parts ? members.merge!(parts, input) : members.build!(input));
    return { cost, steps: steps ?? inOneStep(inOneCall, cost) };
  }

  buildAsync(records: unknown, signal: AbortSignal): Promise<unknown> {
    return this.structure.buildAsync!(records as unknown[], { signal });
  }

  deleteAsDummy(data: unknown, row: number): void {
    this.members.deleteAsDummy!(data, row);
  }

  moveInPlace(data: unknown, row: number, numbers: Float64Array, record: unknown): boolean {
    if (this.packed) return this.packed.moveInPlace!(data, row, numbers, record);
    return this.structure.moveInPlace!(data, row, record);
  }

  /** The cost of one `deleteAsDummy`, as a fraction of a build of that size. */
  relativeDeleteCost(n: number): number {
    const ratio = this.members.deleteCost && this.members.deleteCost(n) / this.buildCost(n);
    return ratio && ratio > 0 ? Math.min(ratio, 1) : 1 / n;
  }

  private buildCost(n: number): number {
    return this.members.buildCost?.(n) ?? n;
  }
}

function* inOneStep(make: () => unknown, cost: number): Steps<unknown> {
  const data = make();
  yield cost;
  return data;
}
