// The three phases that make one block from the live rows of its sources: gather, build, index.

import type { MergePart } from '../contract/construction';
import { Intake, type Form } from '../contract/form';
import { describeValue } from '../errors';
import type { Block } from '../storage/block';
import type { BlockList } from '../storage/block-list';
import { DummyRecords } from '../storage/dummy-records';
import { gatherRows, notePositions } from './gather';
import { ROWS_PER_STEP, type JobContext } from './job';

/** Work that yields how far it has come, from 0 to 1. */
export type Progress = Generator<number, void, void>;

/** The middle phase: gives the target what the structure makes of the gathered input. */
export type BuildPhase = (input: unknown, parts?: MergePart<unknown>[]) => Progress;

// A structure counts work in units of its own, so each phase has a fixed share of the progress.
// The build has 3/4 of the time, and so its shares are 4/3 of the paper's.
export const GATHER_SHARE = 1 / 8;
export const BUILD_SHARE = 3 / 4;
const INDEX_SHARE = 1 / 8;

export function* construct(
  { form, meter }: JobContext,
  list: BlockList,
  sources: Block[],
  target: Block,
  mayMerge: boolean,
  build: BuildPhase,
): Progress {
  // A block that is built in place has its rows already.
  const filled = sources.filter((source) => source.live > 0 && source !== target);
  const parts =
    mayMerge && filled.length > 1 && filled.every(({ state }) => state === 'built')
      ? filled.map(({ data, length }) => ({ block: data, positions: target.arrays.int32(length) }))
      : undefined;
  const previous = sources.length === 1 ? (sources[0].previous ?? sources[0].data) : undefined;
  const intake = intakeOf(form, list, target, previous);

  const total = filled.reduce((sum, source) => sum + source.length, 0);
  let read = 0;
  for (const [i, source] of filled.entries()) {
    for (let from = 0; from < source.length; from += ROWS_PER_STEP) {
      const to = Math.min(from + ROWS_PER_STEP, source.length);
      if (parts) notePositions(source, from, to, target, parts[i].positions);
      gatherRows(source, from, to, target);
      intake.take(target.length);
      target.touchIndex(read, read + to - from);
      read += to - from;
      meter.bookkeeping += to - from;
      yield (GATHER_SHARE * read) / total;
    }
  }

  const n = target.length;
  if (n > 0) {
    meter.builds++;
    intake.take(n);
    yield* build(intake.input, parts);
  }
  if (form.reusesArrays && form.width > 0) {
    for (const part of parts ?? []) target.arrays.release(part.positions);
  }

  for (let from = 0; from < n; from += ROWS_PER_STEP) {
    const to = Math.min(from + ROWS_PER_STEP, n);
    target.indexRows(from, to);
    meter.bookkeeping += to - from;
    yield GATHER_SHARE + BUILD_SHARE + (INDEX_SHARE * to) / n;
  }
  target.markBuilt();
}

/** Readies a block for the structure to build over its rows, or to open a saved block over them. */
export function intakeOf(
  form: Form,
  { table }: BlockList,
  block: Block,
  previous?: unknown,
): Intake {
  const { ids, numbers, first, span } = block;
  // A packed structure finds its records by slot, and may go on reading those of its dummies.
  if (form.width > 0 && form.hasRecords)
    block.records = new DummyRecords(table.records, first, span);
  const records = block.records ?? table.records;
  const arrays = form.reusesArrays ? block.arrays : undefined;
  return new Intake(form, { length: ids.length, numbers, ids, records, arrays, previous });
}

/** Runs the structure's build or merge on this thread, and gives the result to `target`. */
export function* buildHere(
  { form, meter }: JobContext,
  target: Block,
  input: unknown,
  parts?: MergePart<unknown>[],
): Progress {
  const cost = form.cost(target.length, parts);
  checkUnits(cost, "The structure's buildCost or mergeCost returned");
  const { usualSpend } = meter;
  const steps = form.construct(input, parts);
  let step = steps.next();
  const isOneCall = step.done;
  let spent = 0;
  try {
    for (; !step.done; step = steps.next()) {
      checkUnits(step.value, "The structure's steps yielded");
      spent += step.value;
      meter.work += step.value;
      yield GATHER_SHARE + BUILD_SHARE * timeFor(spent < cost ? spent / cost : 1, usualSpend);
    }
  } finally {
    // Steps that are dropped halfway get to free what they have made.
    if (!step.done) steps.return?.(undefined);
  }
  target.own(step.value);
  if (isOneCall) {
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
