// Makes new contents beside an empty index, in steps, and then puts them in its place at once. The
// parts may come from a snapshot under any method and settings.
//
// Invariants afterwards:
// 1. The opened blocks come largest first, and no bag has more of them than merging could leave.
// 2. All other entries follow, built as a `load` builds them, or in the buffer if they are few.

import type { Key } from '../contract/keys';
import type { AddEntry, FillOptions, PartSource, Pausable } from '../contract/step-port';
import { inSteps, type Steps } from '../contract/steps';
import { describeValue } from '../errors';
import { BuildJob } from '../jobs/build-job';
import { keepDummyRecords, rowsOf } from '../jobs/construct';
import type { JobContext } from '../jobs/context';
import { Failures } from '../jobs/failures';
import { Recovery } from '../jobs/recovery';
import { Block, cutIntoRuns, releaseAll } from '../storage/block';
import { Contents } from '../storage/contents';
import { slotOf } from '../storage/generation';
import type { Builds } from './builds';
import type { Store } from './store';

const entriesIn = (parts: readonly PartSource[]): number =>
  parts.reduce((sum, part) => sum + part.size, 0);

export class Filling {
  private readonly contents: Contents;
  /** Its failures are its own until the index has the blocks that they concern. */
  private readonly context: JobContext;
  private total = 0;

  /** @param checkSize Throws if the index cannot hold that many entries. */
  constructor(
    private readonly store: Store,
    private readonly options: FillOptions,
    private readonly checkSize: (size: number, key: Key) => void,
  ) {
    this.contents = new Contents(store.contents.format);
    this.context = { ...store.context, failures: new Failures(), recovery: new Recovery() };
  }

  /** @param beforeChange Is called in the last step, just before the index gets the entries. */
  *run(parts: readonly PartSource[], beforeChange: () => void): Pausable<void> {
    const { store, contents } = this;
    const { builds } = store;
    const { scheme } = builds;
    const { main } = contents.current;
    const opened = chooseOpened(builds, parts);
    this.total = entriesIn(parts);
    try {
      for (const part of opened) yield* this.open(part);
      for (const part of parts) if (!opened.has(part)) yield* part.addAll(this.append);
      if (this.options.isLoad || main.blocks.length > opened.size) main.sealBuffer();
      const firstUnbuilt = main.blocks.findIndex((block) => !block.built);
      for (const most of [builds.largestFirstBuild, scheme.maxBlockSize]) {
        if (firstUnbuilt >= 0 && !this.context.failures.first)
          yield* this.build(firstUnbuilt, most);
      }
      beforeChange();
      store.clear();
      store.contents = contents;
    } finally {
      if (store.contents !== contents) releaseAll(main.all);
    }

    for (const block of main.blocks) {
      block.bag = scheme.bagOf(block.span);
      block.isFinal = block.built && 2 * block.span > scheme.maxBlockSize;
    }
    builds.announce(main, main.blocks);
    store.failures.first ??= this.context.failures.first;
    store.afterChange();
    store.afterUpdates(0);
  }

  private readonly append: AddEntry = (key, item, record, numbers, offset) => {
    const { main } = this.contents.current;
    this.register(main.end, key, item, record);
    main.appendRow(numbers, offset);
  };

  private register(slot: number, key: Key, item: unknown, record: unknown): void {
    const { current, directory } = this.contents;
    const { main } = current;
    main.table.write(slot, key, item, record);
    const old = directory.set(key, current.handleOf(slot), Math.max(this.total, slot));
    if (old < 0) return this.checkSize(directory.size, key);
    if (!this.options.isLoad) throw new RangeError(`the key ${describeValue(key)} comes twice`);
    main.blockOf(slotOf(old)).remove(slotOf(old));
    main.table.release(slotOf(old));
  }

  private *open(part: PartSource): Pausable<void> {
    const { builder } = this.context;
    const { main } = this.contents.current;
    const { size } = part;
    const block = new Block(main.format, main.end, main.end + size, size);
    main.blocks.push(block);
    main.end = block.end;
    // The plain contract wants an array: the one large allocation that cannot be paced.
    const records = block.width === 0 ? new Array<unknown>(size) : undefined;
    const add: AddEntry = (key, item, record, numbers, offset) => {
      const slot = block.first + block.length;
      this.register(slot, key, item, record);
      if (records) records[block.length] = record;
      block.push(slot, numbers, offset);
    };
    if (!(yield* this.place(part, block))) yield* part.addAll(add);
    yield* inSteps(size, (from, to) => block.indexRows(from, to));
    if (!part.block) return;

    keepDummyRecords(main, block);
    const input = records ?? rowsOf(main, block, builder.reusesArrays);
    const layout = builder.members.layout!;
    const steps = layout.openSteps?.(part.block, input);
    block.own(steps ? yield* steps : layout.open(part.block, input));
    block.built = true;
  }

  /** Fills a block by the part's `placeAll`, if that is offered. */
  private *place(part: PartSource, block: Block): Steps<boolean> {
    if (!part.placeAll) return false;
    const { ids } = block;
    // Otherwise the first scattered writes would have the system map every page in one step.
    yield* inSteps(part.size, (from, to) => (ids.fill(0, from, to), block.touchIndex(from, to)));
    return yield* part.placeAll((keys, items, rows) => {
      const slot = block.first + block.length;
      block.length += keys.length;
      // In a loop of their own, many scattered writes are under way at once.
      for (let i = 0; i < rows.length; i++) ids[rows[i]] = slot + i;
      for (let i = 0; i < keys.length; i++) this.register(slot + i, keys[i], items[i], items[i]);
    }, block.numbers);
  }

  /** As `Builds.settle` does, but in steps. Nothing else reads the list meanwhile. */
  private *build(position: number, most: number): Pausable<void> {
    const { main } = this.contents.current;
    const runs = cutIntoRuns(main.blocks.splice(position), most);
    let spent: Block[] = [];
    try {
      for (const [i, run] of runs.entries()) {
        const result = run.length === 1 && run[0].built ? undefined : yield* this.merge(run);
        if (!result) continue;
        this.store.builds.keepFrom?.(run, result);
        runs[i] = [result];
        // A load's run has thousands of buffers.
        for (spent = [...run]; spent.length > 0; yield 1) releaseAll(spent.splice(-64));
      }
    } finally {
      releaseAll(spent);
      for (const block of runs.flat()) main.blocks.push(block);
    }
  }

  private *merge(run: Block[]): Pausable<Block | undefined> {
    let wake = () => {};
    const onArrival = this.options.mayWait ? () => wake() : undefined;
    const job = new BuildJob(this.context, this.contents.current.main, run, onArrival);
    try {
      while (job.step() && !job.isDone) {
        yield job.isWaiting ? new Promise<void>((resolve) => (wake = resolve)) : 1;
      }
      return job.isDone ? job.result : undefined;
    } finally {
      if (!job.isDone) job.abandon();
    }
  }
}

/** The parts whose saved blocks the index can take as they are, largest first. */
function chooseOpened(builds: Builds, parts: readonly PartSource[]): Set<PartSource> {
  const { scheme } = builds;
  const isFinal = (part: PartSource) => 2 * part.size > scheme.maxBlockSize;
  const usable = parts
    .filter((part) => part.block && part.size <= builds.largestFirstBuild)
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
