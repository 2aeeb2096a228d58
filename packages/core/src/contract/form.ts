import type { Construction, MergePart } from './construction';
import type { RecordRules } from './layout';
import { packedDefinitionOf } from './packed';
import type { PackedPath, Rows } from './packed-definition';
import type { Steps } from './steps';
import type { StaticStructure } from './structure';

type Parts = readonly MergePart<unknown>[];

/** Follows rows as they are filled in, and makes the input of a build from them. */
export class Intake {
  /** The plain contract wants an array: the one large allocation that cannot be paced. */
  private readonly records: unknown[] | undefined;
  private listed = 0;

  /** @param rows Their `length` is the most that there will be. */
  constructor(
    { width }: Form,
    private readonly rows: Rows<unknown>,
  ) {
    this.records = width === 0 ? new Array(rows.length) : undefined;
  }

  /** Call it with the number of rows so far, before any of the new ones can be deleted. */
  take(length: number): void {
    const { records, rows } = this;
    for (let row = this.listed; records && row < length; row++)
      records[row] = rows.records.at(rows.ids[row]);
    this.listed = length;
  }

  get input(): unknown {
    const { records, listed: length } = this;
    if (records) records.length = length;
    return records ?? { ...this.rows, length };
  }
}

/** A structure in the one form that everything else sees, be it plain or packed, in steps or not. */
export class Form {
  /** Numbers in a row. A plain structure has none. */
  readonly width: number;
  /** Whether a record is something other than its item. */
  readonly hasRecords: boolean;
  readonly reusesArrays: boolean;
  readonly keepsRowsWhole: boolean;
  readonly scan: ((rows: Rows<unknown>) => unknown) | undefined;
  /** The members that are the same in every form. */
  readonly members: Construction<unknown, unknown> & Pick<StaticStructure, 'prepare'>;
  readonly packed: PackedPath['definition'] | undefined;

  readonly recordTag: string | undefined;
  readonly recordRules: RecordRules | undefined;
  readonly layoutTag: string | undefined;

  constructor(readonly structure: StaticStructure) {
    const packed = (this.packed = packedDefinitionOf(structure));
    this.members = (packed ?? structure) as Form['members'];
    this.recordTag = this.members.recordTag;
    this.recordRules = this.members.recordRules;
    this.layoutTag = this.members.layout?.tag;
    this.width = packed?.width ?? 0;
    this.hasRecords = this.members.prepare !== undefined;
    // A plain structure never sees the arrays.
    this.reusesArrays = !packed || packed.reusesArrays === true;
    this.keepsRowsWhole = packed?.keepsRowsWhole === true;
    this.scan = packed?.scan?.bind(packed);
  }

  /** Checks an item, writes its numbers and returns its record. */
  prepare(item: unknown, numbers: Float64Array): unknown {
    this.packed?.pack(item, numbers);
    return this.hasRecords ? this.members.prepare!(item) : item;
  }

  /** The stated cost of a merge if there are parts, and else of a build. */
  cost(n: number, parts?: Parts): number {
    const { members } = this;
    return (parts ? members.mergeCost?.(n, parts.length) : members.buildCost?.(n)) ?? n;
  }

  /** That merge or build. One that runs in a single call yields nothing. */
  construct(input: unknown, parts?: Parts): Steps<unknown> {
    const { members } = this;
    return parts
      ? (members.mergeSteps?.(parts, input) ?? inOneStep(() => members.merge!(parts, input)))
      : (members.buildSteps?.(input) ?? inOneStep(() => members.build!(input)));
  }

  /** False if the structure declines, or cannot move anything. */
  moveInPlace(block: unknown, row: number, numbers: Float64Array, record: unknown): boolean {
    const { packed, structure } = this;
    return !!(packed
      ? packed.moveInPlace?.(block, row, numbers, record)
      : structure.moveInPlace?.(block, row, record));
  }
}

// eslint-disable-next-line require-yield -- it has no place to pause
function* inOneStep(make: () => unknown): Steps<unknown> {
  return make();
}
