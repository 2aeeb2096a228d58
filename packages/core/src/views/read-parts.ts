// Reads the entries of a moment as parts, for a snapshot.

import type { Key } from '../contract/keys';
import type { SavedArray } from '../contract/layout';
import type { PartReader } from '../contract/parts';
import { eachStepIn, inSteps, type Steps } from '../contract/steps';
import { isKey } from '../storage/entry-table';
import type { Door } from '../store/door';
import { ownerOf } from '../store/store';
import type { HeldBlock } from './held';
import { Moment } from './moment';

type Visit = (part: PartReader) => Steps<void>;

/**
 * Visits parts that hold each entry once, as it was at the first step. Each step runs as a query,
 * and the index may be updated between two.
 */
export function readSteps(door: Door, visit: Visit): Steps<void> {
  return eachStepIn(
    door.query,
    door.read?.(visit) ?? readMoment(() => new Moment(ownerOf(door)!.store), visit),
  );
}

/** @param take Gives a moment that these steps hold. */
export function* readMoment(take: () => Moment, visit: Visit): Steps<void> {
  const moment = take();
  const { layout } = moment.store.form.members;
  try {
    for (const held of moment.held.main) {
      const integers = yield* integerKeys(held);
      const rows = yield* rowsWithKeys(held, moment.hasGhosts);
      // No update comes between this and `save`, so the block answers for all that are kept.
      const [kept, dummies] = held.isSound
        ? splitOffDummies(held, rows)
        : [rows.subarray(0, 0), rows];
      if (kept.length > 0)
        yield* visit(readerOf(held, kept, integers, layout?.save(held.block.data, kept)));
      if (dummies.length > 0) yield* visit(readerOf(held, dummies, integers));
    }
  } finally {
    moment.release();
  }
}

/** The keys by row, if all are integers. Scattered writes are several times as fast as such reads. */
function* integerKeys({ block, table: { keys } }: HeldBlock): Steps<Int32Array | undefined> {
  const { first } = block;
  if (typeof keys.peek(first) === 'string') return undefined;
  const byRow = new Int32Array(block.length);
  yield* inSteps(byRow.length, (from, to) => byRow.fill(0, from, to), 2 ** 14);
  let areIntegers = true;
  yield* inSteps(block.span, (from, to) => {
    for (let slot = first + from; slot < first + to && areIntegers; slot++) {
      const key = keys.peek(slot);
      if (typeof key === 'number' && (key | 0) === key) byRow[block.rowOf(slot)] = key;
      else areIntegers = !isKey(key);
    }
  });
  return areIntegers ? byRow : undefined;
}

function* rowsWithKeys(held: HeldBlock, hasGhosts: boolean): Steps<Int32Array> {
  const { length, live } = held.block;
  const haveAll = !hasGhosts && live === length;
  const rows = new Int32Array(length);
  let count = 0;
  yield* inSteps(length, (from, to) => {
    for (let row = from; row < to; row++) {
      if (haveAll || held.keyAt(row) !== undefined) rows[count++] = row;
    }
  });
  return rows.subarray(0, count);
}

function splitOffDummies({ dummyRows }: HeldBlock, rows: Int32Array): [Int32Array, Int32Array] {
  const dummies = new Int32Array(dummyRows ? rows.length : 0);
  let count = 0;
  for (let i = 0; dummyRows && i < rows.length; i++) {
    if (dummyRows[rows[i]]) dummies[count++] = rows[i];
    else rows[i - count] = rows[i];
  }
  return [rows.subarray(0, rows.length - count), dummies.subarray(0, count)];
}

function readerOf(
  held: HeldBlock,
  rows: Int32Array,
  integers?: Int32Array,
  saved?: readonly SavedArray[],
): PartReader {
  const { block, table } = held;
  const { ids, width } = block;
  function column<T>(from: number, to: number, cellAt: (row: number) => T): T[] {
    const cells = new Array<T>(to - from);
    for (let i = from; i < to; i++) cells[i - from] = cellAt(rows[i]);
    return cells;
  }
  return {
    size: rows.length,
    block: saved,
    slice(from, to, needsItems) {
      const isIntact = held.lostCount === 0;
      const keys = new Array<Key>(to - from);
      for (let i = from; i < to; i++) {
        const lost = isIntact ? undefined : held.lost.peek(rows[i]);
        keys[i - from] = lost
          ? lost.key
          : integers
            ? integers[rows[i]]
            : table.keys.at(ids[rows[i]])!;
      }
      // The copy of a buffer ends with the moment, so its numbers cannot be lent.
      const isLent = isIntact && held.isSound && rows.length === block.length;
      const numbers = isLent
        ? block.numbers.subarray(from * width, to * width)
        : new Float64Array((to - from) * width);
      for (let i = from; i < to && !isLent; i++)
        held.copyNumbers(rows[i], numbers, (i - from) * width);
      const hasRecords = table.records !== table.items;
      return {
        keys,
        numbers,
        items: needsItems ? column(from, to, (row) => held.itemAt(row)) : [],
        records: hasRecords ? column(from, to, (row) => held.records.at(ids[row])) : undefined,
      };
    },
  };
}
