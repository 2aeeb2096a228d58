import { packedDefinitionOf } from '../contract/packed';
import type { PackedPath, Rows } from '../contract/packed-definition';
import type { Steps } from '../contract/steps';
import type { Construction, MergePart } from '../contract/construction';
import type { StaticStructure } from '../contract/structure';

/** A structure as jobs see it: packed or plain, resumable or not, it offers the same calls. */
export class Builder {
  /** Numbers per row. A plain structure has none, and takes its records as an array. */
  readonly width: number;
  readonly hasRecords: boolean;
  readonly canMerge: boolean;
  readonly canMove: boolean;
  readonly reusesArrays: boolean;
  readonly keepsRowsWhole: boolean;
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
    this.keepsRowsWhole = packed?.keepsRowsWhole === true;
  }

  /** Checks an item, writes its numbers and returns its record. */
  prepare(item: unknown, numbers: Float64Array): unknown {
    this.packed?.pack(item, numbers);
    return this.hasRecords ? this.members.prepare!(item) : item;
  }

  /** The stated cost of a merge if there are parts, and else of a build. */
  cost(n: number, parts?: MergePart<unknown>[]): number {
    const { members } = this;
    return (parts ? members.mergeCost?.(n, parts.length) : members.buildCost?.(n)) ?? n;
  }

  /** That merge or build in steps, if the structure has it so. */
  steps(input: unknown, parts?: MergePart<unknown>[]): Steps<unknown> | undefined {
    return parts ? this.members.mergeSteps?.(parts, input) : this.members.buildSteps?.(input);
  }

  inOneCall(input: unknown, parts?: MergePart<unknown>[]): unknown {
    return parts ? this.members.merge!(parts, input) : this.members.build!(input);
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
    const ratio = this.members.deleteCost && this.members.deleteCost(n) / this.cost(n);
    return ratio && ratio > 0 ? Math.min(ratio, 1) : 1 / n;
  }
}
