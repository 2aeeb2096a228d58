// Makes new contents beside an empty index, in steps, and then puts them in its place at once. The
// parts may come from a snapshot under any method and settings.
//
// Invariants afterwards:
// 1. The opened blocks come largest first, and no bag has more of them than merging could leave.
// 2. All other entries follow, built as a `load` builds them, or in the buffer if they are few.

import { Builds } from '../building/builds';
import type { Scheme } from '../building/scheme';
import type { AddEntries, FillOptions, PartSource, Pausable } from '../contract/parts';
import type { Part } from '../contract/port';
import { eachStepIn, inSteps } from '../contract/steps';
import { describeValue } from '../errors';
import { intakeOf } from '../jobs/construct';
import { apart } from '../jobs/job';
import { largestSize, tooManyItems } from '../public/map-like';
import { EventLog } from '../reports/event-log';
import { Block } from '../storage/block';
import { BlockList } from '../storage/block-list';
import { Contents } from '../storage/contents';
import { slotOf } from '../storage/generation';
import type { Door } from '../store/door';
import { ownerOf, type Store } from '../store/store';

/** Buffers grow to this size, so that the step which ends them all is short. */
const LARGEST_BUFFER = 2 ** 15;

const entriesIn = (parts: readonly PartSource[]): number =>
  parts.reduce((sum, part) => sum + part.size, 0);

/**
 * Fills an index that is empty and that nobody updates meanwhile. Each step runs as an update, but
 * only the last one changes the index. Steps that throw or are dropped leave nothing behind.
 */
export function* fillSteps(
  door: Door,
  sources: Pausable<PartSource[]>,
  options: FillOptions,
): Pausable<void> {
  if (door.fill) return yield* door.fill(sources, options);
  const { store, update, noteChange } = ownerOf(door)!;
  const steps = new Filling(store, options).run(sources, noteChange);
  yield* eachStepIn((step) => update(options.caller, step, false), steps);
  update(options.caller, () => {});
}

class Filling {
  private readonly contents: Contents;
  /** The blocks gather here. Nobody hears of their builds, or of failures, until the index has them. */
  private readonly draft: BlockList;
  private readonly builds: Builds;
  private total = 0;
  private openedEnd = 0;

  constructor(
    private readonly store: Store,
    private readonly options: FillOptions,
  ) {
    const { format } = store.contents;
    const { scheme, scheduler } = store.builds;
    const largest = scheme.largestPiece === Infinity ? LARGEST_BUFFER : 0;
    const sizeAt = (first: number) =>
      Math.max(format.bufferSize, Math.min(first - this.openedEnd, largest));
    this.contents = new Contents(format);
    this.draft = new BlockList(format, 'main', this.contents.current.main.table, 0, sizeAt);
    this.builds = new Builds(apart(store.context), scheduler, scheme, new EventLog());
  }

  /** @param beforeChange Is called in the last step, just before the index gets the entries. */
  *run(sources: Pausable<PartSource[]>, beforeChange: () => void): Pausable<void> {
    const { store, contents, draft, builds } = this;
    const { isLoad, mayWait } = this.options;
    const parts = yield* sources;
    const opened = chooseOpened(builds.scheme, parts);
    this.total = entriesIn(parts);
    let blocks: Block[];
    try {
      for (const part of opened) yield* this.open(part);
      for (const part of parts) if (!opened.has(part)) yield* part.addAll(this.append);
      if (isLoad || draft.blocks.length > opened.size) draft.sealBuffer();
      const firstUnbuilt = draft.blocks.findIndex(({ state }) => state !== 'built');
      if (firstUnbuilt >= 0) yield* builds.consolidating(draft, firstUnbuilt, undefined, mayWait);

      beforeChange();
      store.clear();
      store.contents = contents;
      blocks = draft.blocks.map((block) => block.hold());
      contents.current.main.replaceBuffer(draft.buffer?.hold(), draft.end);
    } finally {
      builds.replaceAll(draft);
    }
    store.builds.install(contents.current.main, [{ going: [], coming: blocks }]);
    store.failures.first ??= builds.context.failures.first;
    store.afterChange();
    store.afterUpdates(0);
  }

  private readonly append: AddEntries = (entries) => {
    const { draft } = this;
    const first = draft.end;
    for (let i = 0; i < entries.keys.length; i++)
      draft.appendRow(entries.numbers, i * draft.format.width);
    this.register(first, entries);
  };

  /** Gives entries the slots from `first` on. */
  private register(first: number, { keys, items, records = items }: Part): void {
    const { current, directory } = this.contents;
    const { table } = this.draft;
    const size = Math.max(this.total, first);
    table.keys.setAll(first, keys);
    table.items.setAll(first, items);
    if (table.records !== table.items) table.records.setAll(first, records);
    for (let i = 0; i < keys.length; i++) {
      const old = directory.set(keys[i], current.handleOf(first + i), size);
      if (old < 0) continue;
      if (!this.options.isLoad)
        throw new RangeError(`the key ${describeValue(keys[i])} comes twice`);
      this.draft.blockOf(slotOf(old)).remove(slotOf(old));
      table.release(slotOf(old));
    }
    const { capacity } = this.store.form.structure;
    if (directory.size > largestSize(capacity))
      throw tooManyItems(keys[keys.length - 1], directory.size, capacity);
  }

  private *open(part: PartSource): Pausable<void> {
    const { draft } = this;
    const { form } = this.store;
    const { size } = part;
    const block = new Block(draft.format, draft.end, (this.openedEnd = draft.end += size), size);
    this.builds.install(draft, [{ going: [], coming: [block] }]);
    const { ids, first } = block;
    const intake = intakeOf(form, draft, block);
    // Otherwise the first scattered writes would have the system map every page in one step.
    yield* inSteps(
      size,
      (from, to) => (ids.fill(0, from, to), block.touchIndex(from, to)),
      2 ** 14,
    );
    const add: AddEntries = (entries, rows) => {
      const { length } = block;
      const count = entries.keys.length;
      block.numbers.set(entries.numbers.subarray(0, count * block.width), length * block.width);
      // In a loop of their own, many scattered writes are under way at once.
      for (let i = 0; i < count; i++) ids[rows ? rows[i] : length + i] = first + length + i;
      this.register(first + length, entries);
      intake.take((block.length += count));
    };
    yield* part.addAll(add, form.width > 0);
    yield* inSteps(size, (from, to) => block.indexRows(from, to));
    if (!part.block) return;

    const { input } = intake;
    const layout = form.members.layout!;
    const steps = layout.openSteps?.(part.block, input);
    block.own(steps ? yield* steps : layout.open(part.block, input));
    block.markBuilt();
  }
}

/** The parts whose saved blocks the index can take as they are, largest first. */
function chooseOpened(scheme: Scheme, parts: readonly PartSource[]): Set<PartSource> {
  const isFinal = (part: PartSource) => 2 * part.size > scheme.maxBlockSize;
  const usable = parts
    .filter((part) => part.block && part.size <= scheme.largestPiece)
    .sort((a, b) => b.size - a.size);

  const mostInBag = 2 * scheme.group - 1;
  const isInFullBag = (part: PartSource, i: number) =>
    i >= mostInBag &&
    !isFinal(usable[i - mostInBag]) &&
    scheme.bagOf(usable[i - mostInBag].size) === scheme.bagOf(part.size);
  const uncrowded = usable.filter((part, i) => !isInFullBag(part, i));
  // Those no larger than the rest, if it needs a build, add only a constant factor to that build.
  const rest = entriesIn(parts) - entriesIn(uncrowded);
  const outgrown = rest < scheme.bufferSize ? 0 : rest;
  return new Set(uncrowded.filter((part) => isFinal(part) || part.size > outgrown));
}
