import { describeValue } from '../errors';
import type { MergePart } from './construction';
import type { QueryHints } from './define';
import type { PackedDefinition, PackedPath, Rows } from './packed-definition';
import { inSteps, runSteps, type Steps } from './steps';
import type { StaticStructure } from './structure';
import { checkStructureShape, refuseStructure, requireFunction } from './validate';

/** What a packed structure's plain `prepare` returns. */
export interface PackedRecord<Stored> {
  readonly numbers: readonly number[];
  readonly record: Stored;
}

/**
 * Defines a structure whose records live in typed arrays, which spares `dynamize` an object per
 * item and any large array. The plain contract is derived, so the result works anywhere.
 */
export function definePacked<Item, Block extends object, Empties, Q, Stored = Item>(
  definition: PackedDefinition<Item, Stored, Block> & {
    queries: Q & QueryHints<NoInfer<Block>, Empties>;
  },
): StaticStructure<Item, PackedRecord<Stored>, Block, Q> {
  checkStructureShape(definition);
  requireFunction(definition.pack, 'pack');
  requireFunction(definition.buildSteps, 'buildSteps');
  if (!Number.isInteger(definition.width) || definition.width < 1) {
    refuseStructure(`width must be a positive integer, not ${describeValue(definition.width)}`);
  }
  const plain = plainMembers(definition);
  return {
    ...plain,
    capacity: definition.capacity,
    disposeBlock: definition.disposeBlock?.bind(definition),
    queries: definition.queries,
    pairs: definition.pairs,
    packed: { definition, standsFor: plain },
  };
}

/** The packed definition behind a structure, unless someone has replaced a plain member. */
export function packedDefinitionOf(
  structure: StaticStructure,
): PackedPath['definition'] | undefined {
  if (!structure.packed) return undefined;
  const derived = Object.entries(structure.packed.standsFor);
  const intact = derived.every(([name, member]) => Reflect.get(structure, name) === member);
  return intact ? structure.packed.definition : undefined;
}

function eachInSteps(count: number, action: (index: number) => void): Steps<void> {
  return inSteps(count, (from, to) => {
    for (let index = from; index < to; index++) action(index);
  });
}

function plainMembers<Item, Stored, Block extends object>(
  packed: PackedDefinition<Item, Stored, Block>,
): Omit<StaticStructure<Item, PackedRecord<Stored>, Block>, 'queries'> {
  type Records = readonly PackedRecord<Stored>[];
  const { width } = packed;
  const rowOfPosition = new WeakMap<Block, Int32Array>();

  function* throughRows(
    records: Records,
    make: (rows: Rows<Stored>) => Steps<Block>,
  ): Steps<Block> {
    const { length } = records;
    const numbers = new Float64Array(length * width);
    const ids = new Int32Array(length);
    yield* eachInSteps(length, (position) => {
      numbers.set(records[position].numbers, position * width);
      ids[position] = position;
    });
    const block = yield* make({
      length,
      numbers,
      ids,
      records: { at: (id) => records[id].record },
    });
    try {
      const rowOf = new Int32Array(length);
      yield* eachInSteps(length, (row) => (rowOf[ids[row]] = row));
      rowOfPosition.set(block, rowOf);
      return block;
    } finally {
      // Steps that are dropped here return the block to nobody.
      if (!rowOfPosition.has(block)) packed.disposeBlock?.(block);
    }
  }

  function* mergeSteps(parts: readonly MergePart<Block>[], records: Records): Steps<Block> {
    const partsByRow: MergePart<Block>[] = [];
    for (const { block, positions } of parts) {
      const rowOf = rowOfPosition.get(block)!;
      const byRow = new Int32Array(rowOf.length);
      const copy = eachInSteps(rowOf.length, (from) => (byRow[rowOf[from]] = positions[from]));
      // Parts may be mostly dummies, which `mergeCost` knows nothing of.
      for (const units of copy) yield (units * records.length) / parts.length / rowOf.length;
      partsByRow.push({ block, positions: byRow });
    }
    return yield* throughRows(records, (rows) => packed.mergeSteps!(partsByRow, rows));
  }

  const buildSteps = (records: Records) => throughRows(records, (rows) => packed.buildSteps(rows));
  return {
    prepare(item) {
      const numbers = new Float64Array(width);
      packed.pack(item, numbers);
      const record = packed.prepare ? packed.prepare(item) : (item as unknown as Stored);
      return { numbers: Array.from(numbers), record };
    },
    build: (records) => runSteps(buildSteps(records)),
    buildSteps,
    buildCost: (n) => packed.buildCost(n) + 2 * n,
    // Whoever adds one of these means it for plain records, and so leaves the packed path.
    buildAsync: undefined,
    moveInPlace: undefined,
    layout: undefined,
    merge: undefined,
    mergeSteps: packed.mergeSteps && mergeSteps,
    mergeCost: packed.mergeCost && ((n, parts) => packed.mergeCost!(n, parts) + 3 * n + 1),
    deleteAsDummy:
      packed.deleteAsDummy &&
      ((block, position) => packed.deleteAsDummy!(block, rowOfPosition.get(block)![position])),
    deleteCost: packed.deleteCost,
  };
}
