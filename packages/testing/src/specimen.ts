// The members that work on positions mean one thing for plain records and another for packed rows.
// A specimen hides which, so that each of their laws is written once.

import { packedDefinitionOf, runSteps } from '@dyn/core';
import type { ArraySource, Layout, Rows, StaticStructure } from '@dyn/core';
import type { Built, Subject } from './subject';

export type PackedMembers = NonNullable<ReturnType<typeof packedDefinitionOf>>;

/** The members that an index would call. */
export function membersOf(structure: StaticStructure): PackedMembers | StaticStructure {
  return packedDefinitionOf(structure) ?? structure;
}

export const layoutOf = (structure: StaticStructure) =>
  membersOf(structure).layout as Layout<unknown, unknown> | undefined;

const DUMMY = Symbol('dummy');

/** A block, and the item that is now at each of its positions. */
export class Specimen implements Built {
  constructor(
    private readonly structure: StaticStructure,
    readonly block: unknown,
    private readonly byPosition: unknown[],
    private readonly moveInPlace: (position: number, item: unknown) => unknown,
  ) {}

  get items(): unknown[] {
    return this.byPosition.filter((item) => item !== DUMMY);
  }

  get livePositions(): number[] {
    return this.byPosition.flatMap((item, position) => (item === DUMMY ? [] : position));
  }

  /** Does nothing if the structure has no dummies. */
  delete(position: number): void {
    const members = membersOf(this.structure);
    if (!members.deleteAsDummy) return;
    members.deleteAsDummy(this.block, position);
    this.byPosition[position] = DUMMY;
  }

  /** Returns what `moveInPlace` did. */
  move(position: number, item: unknown): unknown {
    const isMoved = this.moveInPlace(position, item);
    if (isMoved) this.byPosition[position] = item;
    return isMoved;
  }
}

/** @param make Takes the place of the build, and gets its records or rows. */
export function specimenOf(
  subject: Subject,
  items: unknown[],
  make?: (input: unknown) => unknown,
): Specimen {
  const { structure } = subject;
  const packed = packedDefinitionOf(structure);
  if (packed) return packedSpecimen(structure, packed, items, make);
  const block = make ? make(subject.recordsOf(items)) : subject.build(items).block;
  return new Specimen(structure, block, [...items], (position, item) =>
    structure.moveInPlace!(block, position, subject.recordsOf([item])[0]),
  );
}

/** As in an index, ids do not start at 0, and the arrays are longer than the rows need. */
const FIRST_ID = 1000;
const SPARE_ROWS = 2;

export function packedSpecimen(
  structure: StaticStructure,
  packed: PackedMembers,
  items: unknown[],
  make: (rows: Rows<unknown>) => unknown = (rows) => runSteps(packed.buildSteps(rows)),
  arrays?: ArraySource,
): Specimen {
  const { width } = packed;
  const { length } = items;
  const numbers = new Float64Array((length + SPARE_ROWS) * width).fill(1);
  const ids = Int32Array.from({ length: length + SPARE_ROWS }, (_, row) => FIRST_ID + row);
  const records: unknown[] = [];
  const pack = (item: unknown) => {
    const own = new Float64Array(width);
    packed.pack(item, own);
    return [own, packed.prepare ? packed.prepare(item) : item] as const;
  };
  const write = (row: number, own: Float64Array, record: unknown) => {
    numbers.set(own, row * width);
    records[ids[row] - FIRST_ID] = record;
  };

  for (const [row, item] of items.entries()) write(row, ...pack(item));
  const at = (id: number) => records[id - FIRST_ID];
  const block = make({ length, numbers, ids, records: { at }, arrays });
  const byRow = items.map((_, row) => items[ids[row] - FIRST_ID]);
  return new Specimen(structure, block, byRow, (row, item) => {
    const next = pack(item);
    const isMoved = packed.moveInPlace!(block, row, ...next);
    if (isMoved) write(row, ...next);
    return isMoved;
  });
}
