import type { Rows } from '../contract/packed';
import type { MergePart } from '../contract/structure';
import { describeValue } from '../errors';
import { Block } from '../storage/block';
import type { Shelf } from '../storage/shelf';
import type { Task } from './builder';
import { gatherRows, listRecords, notePositions } from './gather';
import type { Workshop } from './workshop';

/** Work that yields how far it has come, from 0 to 1. */
export type Progress<Result> = Generator<number, Result, void>;

// A structure counts work in units of its own, so each phase is paced within a fixed share.
const GATHER_SHARE = 1 / 8;
export const BUILD_SHARE = 3 / 4;
const INDEX_SHARE = 1 / 8;

export const ROWS_PER_STEP = 1024;

/** Makes one block from the live rows of neighbouring blocks: gather, build, index. */
export function* construct(shelf: Shelf, sources: Block[], mayMerge: boolean): Progress<Block> {
  const { workshop } = shelf;
  const { builder } = workshop;
  const filled = sources.filter((source) => source.live > 0);
  const capacity = filled.reduce((sum, source) => sum + source.live, 0);
  const block = new Block(sources[0].first, sources.at(-1)!.end, builder.width, capacity);
  const merging = mayMerge && builder.canMerge && filled.length > 1 && filled.every((s) => s.built);
  const parts = merging ? filled.map(partOf) : undefined;

  const input = yield* gather(shelf, filled, block, parts);
  if (block.length > 0) {
    const n = block.length;
    block.data = yield* run(
      workshop,
      parts ? builder.merge(parts, input, n) : builder.build(input, n),
    );
  }
  for (let from = 0; from < block.length; from += ROWS_PER_STEP) {
    const to = Math.min(from + ROWS_PER_STEP, block.length);
    block.indexRows(from, to);
    workshop.bookkeeping += to - from;
    yield GATHER_SHARE + BUILD_SHARE + (INDEX_SHARE * to) / block.length;
  }
  block.built = true;
  return block;
}

export function rowsOf(shelf: Shelf, { length, numbers, ids }: Block): Rows<unknown> {
  return { length, numbers, ids, records: shelf.table.records };
}

function partOf(source: Block): MergePart<unknown> {
  return { block: source.data, positions: new Int32Array(source.length) };
}

function* gather(
  shelf: Shelf,
  sources: Block[],
  target: Block,
  parts: MergePart<unknown>[] | undefined,
): Progress<unknown> {
  const total = sources.reduce((sum, source) => sum + source.length, 0);
  // The plain contract wants an array: the one large allocation that cannot be paced.
  const list = target.width === 0 ? new Array<unknown>(target.ids.length) : undefined;
  let read = 0;
  for (const [i, source] of sources.entries()) {
    for (let from = 0; from < source.length; from += ROWS_PER_STEP) {
      const to = Math.min(from + ROWS_PER_STEP, source.length);
      const firstNewRow = target.length;
      if (parts) notePositions(source, from, to, target, parts[i].positions);
      gatherRows(source, from, to, target);
      if (list) listRecords(target, firstNewRow, shelf.table.records, list);
      target.touchIndex(read, read + to - from);
      read += to - from;
      shelf.workshop.bookkeeping += to - from;
      yield (GATHER_SHARE * read) / total;
    }
  }
  if (list) list.length = target.length;
  return list ?? rowsOf(shelf, target);
}

function* run(workshop: Workshop, { steps, cost }: Task): Progress<unknown> {
  checkUnits(cost, "The structure's buildCost or mergeCost returned");
  workshop.builds++;
  const { usualSpend } = workshop;
  for (let spent = 0; ;) {
    const step = steps.next();
    if (step.done) {
      if (spent > cost) workshop.overruns++;
      if (cost > 0) workshop.usualSpend = spent / cost;
      return step.value;
    }
    checkUnits(step.value, "The structure's steps yielded");
    spent += step.value;
    workshop.work += step.value;
    yield GATHER_SHARE + BUILD_SHARE * timeFor(spent < cost ? spent / cost : 1, usualSpend);
  }
}

/**
 * The part of a build's time by which it may have spent a part of its cost. A cost that holds on
 * any input is often many times the usual work, which an even pace would crowd into a few updates.
 * So the usual work gets the first half of the time, and the rest of the cost the second.
 */
function timeFor(spend: number, usualSpend: number): number {
  const knee = Math.max(1.25 * usualSpend, 1 / 64);
  if (knee >= 1 / 2) return spend;
  return spend < knee ? spend / knee / 2 : (1 + (spend - knee) / (1 - knee)) / 2;
}

function checkUnits(units: unknown, source: string): void {
  if (typeof units === 'number' && units >= 0 && units < Infinity) return;
  throw new TypeError(`${source} ${describeValue(units)}, not a finite number of work units`);
}
