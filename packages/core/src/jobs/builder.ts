import { packedDefinitionOf, type Rows } from '../contract/packed';
import type { Steps } from '../contract/steps';
import type { Construction, MergePart, StaticStructure } from '../contract/structure';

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
  readonly canDelete: boolean;
  readonly scan: ((rows: Rows<unknown>) => unknown) | undefined;
  private readonly packed;
  private readonly members: Construction<unknown, unknown> & Pick<StaticStructure, 'prepare'>;

  /** @param mayStall Whether a merge that runs in one call is welcome. */
  constructor(structure: StaticStructure, mayStall: boolean) {
    const packed = packedDefinitionOf(structure);
    const members: Builder['members'] = packed ?? structure;
    this.packed = packed;
    this.members = members;
    this.width = packed?.width ?? 0;
    this.scan = packed?.scan?.bind(packed);
    this.hasRecords = members.prepare !== undefined;
    this.canMerge = members.mergeSteps !== undefined || (mayStall && members.merge !== undefined);
    this.canDelete = members.deleteAsDummy !== undefined;
  }

  /** Checks an item, writes its numbers and returns its record. */
  prepare(item: unknown, numbers: Float64Array): unknown {
    this.packed?.pack(item, numbers);
    return this.hasRecords ? this.members.prepare!(item) : item;
  }

  build(input: unknown, n: number): Task {
    const { members } = this;
    const cost = this.buildCost(n);
    return {
      cost,
      steps: members.buildSteps?.(input) ?? inOneStep(() => members.build!(input), cost),
    };
  }

  merge(parts: MergePart<unknown>[], input: unknown, n: number): Task {
    const { members } = this;
    const cost = members.mergeCost?.(n, parts.length) ?? n;
    const steps = members.mergeSteps?.(parts, input);
    return { cost, steps: steps ?? inOneStep(() => members.merge!(parts, input), cost) };
  }

  deleteAsDummy(data: unknown, row: number): void {
    this.members.deleteAsDummy!(data, row);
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
