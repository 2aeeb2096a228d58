// The three phases that make one block from the live rows of its sources: gather, build, index.

import type { Rows } from '../contract/packed-definition';
import type { MergePart } from '../contract/construction';
import { describeValue } from '../errors';
import { Block, liveIn } from '../storage/block';
import type { BlockList } from '../storage/block-list';
import { DummyRecords } from '../storage/dummy-records';
import type { JobContext } from './context';
import { gatherRows, listRecords, notePositions } from './gather';
import { ROWS_PER_STEP } from './job';

/** Work that yields how far it has come, from 0 to 1. */
export type Progress = Generator<number, void, void>;

/** The middle phase: gives the target what the structure makes of the gathered input. */
export type BuildPhase = (input: unknown, parts?: MergePart<unknown>[]) => Progress;

// A structure counts work in units of its own, so each phase has a fixed share of the progress.
// The build has 3/4 of the time, and so its shares are 4/3 of the paper's.
export const GATHER_SHARE = 1 / 8;
export const BUILD_SHARE = 3 / 4;
const INDEX_SHARE = 1 / 8;

/** An empty block over the slots of some neighbours, with room for their live rows. */
export function blockOver({ format }: BlockList, sources: Block[]): Block {
  return new Block(format, sources[0].first, sources.at(-1)!.end, liveIn(sources));
}

export function* construct(
  { builder, meter }: JobContext,
  list: BlockList,
  sources: Block[],
  target: Block,
  mayMerge: boolean,
  build: BuildPhase,
): Progress {
  // A block that is built in place has its rows already.
  const filled = sources.filter((source) => source.live > 0 && source !== target);
  const merges = mayMerge && builder.canMerge && filled.length > 1 && filled.every((s) => s.built);
  const parts = merges
    ? filled.map(({ data, length }) => ({ block: data, positions: target.arrays.int32(length) }))
    : undefined;
  // The plain contract wants an array: the one large allocation that cannot be paced.
  const records = target.width === 0 ? new Array<unknown>(target.ids.length) : undefined;
  keepDummyRecords(list, target);

  const total = filled.reduce((sum, source) => sum + source.length, 0);
  let read = 0;
  for (const [i, source] of filled.entries()) {
    for (let from = 0; from < source.length; from += ROWS_PER_STEP) {
      const to = Math.min(from + ROWS_PER_STEP, source.length);
      const firstNewRow = target.length;
      if (parts) notePositions(source, from, to, target, parts[i].positions);
      gatherRows(source, from, to, target);
      if (records) listRecords(target, firstNewRow, list.table.records, records);
      target.touchIndex(read, read + to - from);
      read += to - from;
      meter.bookkeeping += to - from;
      yield (GATHER_SHARE * read) / total;
    }
  }

  const n = target.length;
  if (records) records.length = n;
  if (n > 0) {
    meter.builds++;
    // Rows that are built again by themselves are still in the order of the last build.
    const previous = sources.length === 1 ? sources[0].data : undefined;
    yield* build(records ?? rowsOf(list, target, builder.reusesArrays, previous), parts);
  }
  if (builder.reusesArrays) for (const part of parts ?? []) target.arrays.release(part.positions);

  for (let from = 0; from < n; from += ROWS_PER_STEP) {
    const to = Math.min(from + ROWS_PER_STEP, n);
    target.indexRows(from, to);
    meter.bookkeeping += to - from;
    yield GATHER_SHARE + BUILD_SHARE + (INDEX_SHARE * to) / n;
  }
  target.built = true;
}

/** A packed structure finds its records by slot, and may go on reading those of its dummies. */
export function keepDummyRecords({ format, table }: BlockList, block: Block): void {
  if (format.width === 0 || !format.hasRecords) return;
  block.records = new DummyRecords(table.records, block.first, block.span);
}

export function rowsOf(
  list: BlockList,
  block: Block,
  lendsArrays = false,
  previous?: unknown,
): Rows<unknown> & { previous: unknown } {
  const { length, numbers, ids } = block;
  const arrays = lendsArrays ? block.arrays : undefined;
  return { length, numbers, ids, records: block.records ?? list.table.records, arrays, previous };
}

/** Runs the structure's build or merge on this thread, and gives the result to `target`. */
export function* buildHere(
  { builder, meter }: JobContext,
  target: Block,
  input: unknown,
  parts?: MergePart<unknown>[],
): Progress {
  const cost = builder.cost(target.length, parts);
  checkUnits(cost, "The structure's buildCost or mergeCost returned");
  const { usualSpend } = meter;
  const steps = builder.steps(input, parts);
  let spent = 0;
  if (steps) {
    let step;
    try {
      for (step = steps.next(); !step.done; step = steps.next()) {
        checkUnits(step.value, "The structure's steps yielded");
        spent += step.value;
        meter.work += step.value;
        yield GATHER_SHARE + BUILD_SHARE * timeFor(spent < cost ? spent / cost : 1, usualSpend);
      }
    } finally {
      // Steps that are dropped halfway get to free what they have made.
      if (!step?.done) steps.return?.(undefined);
    }
    target.own(step.value);
  } else {
    target.own(builder.inOneCall(input, parts));
    meter.work += spent = cost;
    yield GATHER_SHARE + BUILD_SHARE;
  }
  meter.noteBuild(target.length, spent, cost);
}

/**
 * The part of a build's time by which it may have spent a part of its cost. A cost that holds on
 * any input is often many times the usual work, which an even pace would crowd into a few updates.
 * So the usual work gets the first half of the time, and the rest of the cost the second. There
 * the pace rises steadily, to under four times the even one, so that a small excess is no burst.
 */
function timeFor(spend: number, usualSpend: number): number {
  const knee = Math.max(1.25 * usualSpend, 1 / 64);
  if (knee >= 1 / 2) return spend;
  if (spend < knee) return spend / knee / 2;
  // Solves excess = knee · t + (1 − 2 · knee) · t², where t is the part of the second half.
  const excess = spend - knee;
  return Math.min(1, 1 / 2 + excess / (knee + Math.sqrt(knee ** 2 + 4 * (1 - 2 * knee) * excess)));
}

function checkUnits(units: unknown, source: string): void {
  if (typeof units === 'number' && units >= 0 && units < Infinity) return;
  throw new TypeError(`${source} ${describeValue(units)}, not a finite number of work units`);
}
