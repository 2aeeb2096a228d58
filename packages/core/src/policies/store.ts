// Composes the contents, the scheduler, a method, a deletion strategy and the clean-up. Its callers
// have checked their input, and its updates do not throw: failures are kept for the end.

import type { Key } from '../contract/keys';
import type { Settings } from '../contract/settings';
import type { StaticStructure } from '../contract/structure';
import { Builder } from '../jobs/builder';
import type { JobContext } from '../jobs/context';
import { Failures } from '../jobs/failures';
import { Meter } from '../jobs/meter';
import { Recovery } from '../jobs/recovery';
import { Scheduler } from '../scheduler/scheduler';
import { ArrayPool } from '../storage/array-pool';
import { releaseAll, spanOf } from '../storage/block';
import type { BlockList } from '../storage/block-list';
import { Contents } from '../storage/contents';
import { Disposal } from '../storage/disposal';
import { Generation, slotOf } from '../storage/generation';
import type { Builds } from './builds';
import { CleanUp } from './clean-up';
import { compact, type Reader } from './compaction';
import { moveInPlace } from './deletion/move';
import type { RebuildDeletion } from './deletion/rebuild';
import { cheapestMerge, isTidy } from './idle';
import type { Method } from './methods/method';
import { choosePolicy } from './policy';
import { refreshInPlace } from './refresh';

export class Store {
  readonly meter = new Meter();
  readonly failures = new Failures();
  readonly scheduler = new Scheduler(this.meter);
  readonly context: JobContext;
  readonly builds: Builds;
  readonly method: Method;
  readonly deletion: RebuildDeletion;
  contents: Contents;
  cleanUp: CleanUp | undefined = undefined;
  /** Whether a load that replaces items is under way. Until it ends, blocks may hold both. */
  isReplacing = false;
  /** Each is told of an entry that is about to be deleted or to change. */
  readonly watchers: ((list: BlockList, slot: number) => void)[] = [];

  constructor(
    structure: StaticStructure,
    readonly settings: Settings,
    wake: () => void,
  ) {
    const { bufferSize, maxBlockSize, asyncAbove } = settings;
    const { meter, failures } = this;
    const mayStall =
      settings.method !== 'worst-case' || Math.min(maxBlockSize, asyncAbove) < Infinity;
    const builder = new Builder(structure, mayStall);
    const { width, hasRecords } = builder;
    // A plain structure never sees the index's own arrays.
    const pool = new ArrayPool(width === 0 || builder.reusesArrays);
    const disposal = new Disposal(structure.disposeBlock?.bind(structure));

    this.context = { builder, meter, failures, recovery: new Recovery(), asyncAbove, wake };
    this.contents = new Contents({ width, hasRecords, bufferSize, pool, disposal });
    const policy = choosePolicy(settings, this.context, this.scheduler, () => this.contents);
    this.builds = policy.builds;
    this.method = policy.method;
    this.deletion = policy.deletion;
  }

  set(key: Key, item: unknown, record: unknown, numbers: Float64Array): void {
    const { current, directory } = this.contents;
    const { main } = current;
    const old = directory.get(key);
    if (old >= 0 && this.tryMove(old, item, record, numbers)) return;
    main.table.write(main.end, key, item, record);
    directory.set(key, current.handleOf(main.end));
    if (old >= 0) this.remove(old);
    main.appendRow(numbers, 0);
    if (old >= 0) this.deletion.afterRemovals();
    this.afterAppends(main, 1);
  }

  delete(key: Key): boolean {
    const handle = this.contents.directory.delete(key);
    if (handle < 0) return false;
    this.remove(handle);
    this.deletion.afterRemovals();
    this.afterUpdates(1);
    return true;
  }

  /** Takes in the entries of a draft of the current MAIN, and pays for as many updates. */
  load(draft: BlockList): void {
    const { contents } = this;
    const { current, directory } = contents;
    const { main } = current;
    const count = draft.end - main.end;
    if (count === 0) return releaseAll(draft.all);
    const isFirst = main.blocks.length === 0;
    main.adopt(draft);
    for (let slot = main.end - count; slot < main.end; slot++) {
      const old = directory.set(main.table.keys.at(slot)!, current.handleOf(slot));
      if (old < 0) continue;
      this.isReplacing = true;
      this.remove(old);
    }

    // A clean-up that the load would pay for in full makes every other build needless.
    if (!(this.cleanUpsDue >= 1 && 2 * count >= contents.size && this.compact())) {
      this.deletion.afterRemovals();
      this.afterAppends(main, count, isFirst);
    }
    this.isReplacing = false;
  }

  /** Unlike other updates, it throws what the reader throws. Nothing has changed then. */
  refresh(reader: Reader): void {
    const { contents, builds, cleanUp } = this;
    const { size, format, hasGhosts } = contents;
    format.pool.expectChurn(size);
    const needsPieces = builds.largestFirstBuild < Math.min(size, builds.scheme.maxBlockSize);
    if (cleanUp || hasGhosts || needsPieces) compact(contents, builds, cleanUp, reader);
    else refreshInPlace(contents.current.main, builds, reader);
    this.afterChange();
  }

  clear(): void {
    const { contents } = this;
    const { lists } = contents;
    contents.retiring = [];
    contents.current = new Generation(contents.format);
    contents.directory.clear();
    for (const list of lists) this.builds.discard(list);
    this.cleanUp?.cancel();
    this.context.recovery.notePurge(true);
    contents.format.pool.empty();
  }

  /** Returns false if a build failed. */
  compact(): boolean {
    const { pool } = this.contents.format;
    pool.empty();
    const hasWorked = this.isTidy(0) || compact(this.contents, this.builds, this.cleanUp);
    if (hasWorked) this.deletion.forgetRemovals();
    this.context.recovery.notePurge(hasWorked);
    pool.empty();
    return hasWorked;
  }

  isTidy(slack: number): boolean {
    return isTidy(this.contents, this.settings.maxBlockSize, slack);
  }

  /** Gives an empty queue the job with the cheapest gain. Returns false if there is none. */
  startIdleJob(slack: number): boolean {
    const { contents, builds } = this;
    const { scheme } = builds;
    const { main } = contents.current;
    main.sealBuffer();
    const run = cheapestMerge(contents, scheme.maxBlockSize, slack);
    if (run) {
      const terms = { duration: spanOf(run), onInstalled: () => this.afterChange() };
      builds.start(main, run, scheme.bagOf(spanOf(run)), terms);
      return true;
    }
    // A clean-up that leaves smaller blocks would only see them merge into these same ones again.
    const leavesSmaller = builds.largestFirstBuild < scheme.maxBlockSize;
    if (leavesSmaller && contents.spentSlots <= slack * contents.size) return false;
    this.startCleanUp();
    return true;
  }

  /** Does the builds that the method has put off. */
  catchUp(): void {
    this.cleanUp?.end();
    this.method.catchUp?.(this.contents.current.main);
  }

  /** Tells the method that MAIN has other blocks. */
  afterChange(): void {
    this.method.afterChange?.(this.contents.current.main);
  }

  /** Lets the updates pay for the clean-up, and starts whatever has come due. */
  afterUpdates(count: number): void {
    const { method } = this;
    method.afterUpdates(count);
    if (this.context.recovery.isPurgeDue) this.purge();
    const { cleanUp, cleanUpsDue } = this;
    if (this.contents.size === 0 && (cleanUpsDue >= 1 || this.hasMoreThanBuffer)) this.compact();
    else if (cleanUpsDue < 1) return;
    else if (cleanUp) method.whenCleanUpIsLate?.(cleanUp, cleanUpsDue);
    else method.afterCleanUpStart(this.startCleanUp());
  }

  /** One is due for each time that the spent slots number the items, and would fill a buffer. */
  private get cleanUpsDue(): number {
    const { spentSlots, size } = this.contents;
    return spentSlots / Math.max(size, this.settings.bufferSize);
  }

  private get hasMoreThanBuffer(): boolean {
    const { reserved, main } = this.contents.current;
    return this.cleanUp !== undefined || reserved > 0 || main.blocks.length > 0;
  }

  private startCleanUp(): CleanUp {
    const onEnd = () => {
      this.cleanUp = undefined;
      this.afterChange();
    };
    return (this.cleanUp = new CleanUp(this.contents, this.builds, this.settings.pace, onEnd));
  }

  /** See `Recovery`. If a deleted item was at fault, the failure is nobody's concern any more. */
  private purge(): void {
    if (!this.deletion.needsPurge) return this.context.recovery.notePurge(true);
    this.failures.take();
    this.compact();
  }

  /** With no buffer, every update is to go through the paper's scheme. */
  private tryMove(handle: number, item: unknown, record: unknown, row: Float64Array) {
    if (this.settings.bufferSize === 1 || this.wasCopied(handle)) return false;
    const { main } = this.contents.generationOf(handle);
    const slot = slotOf(handle);
    this.tellWatchers(main, slot);
    if (!moveInPlace(this.context, this.deletion, main, slot, record, row)) return false;
    main.table.rewrite(slot, item, record);
    return true;
  }

  /** Whether the handle leads into a STAY that is under construction. */
  private wasCopied(handle: number): boolean {
    const { current } = this.contents;
    return this.cleanUp !== undefined && current.owns(handle) && slotOf(handle) < current.reserved;
  }

  private remove(handle: number): void {
    const { contents, cleanUp } = this;
    const copy = this.wasCopied(handle) ? { list: cleanUp!.stay, slot: slotOf(handle) } : undefined;
    const { main } = copy ? contents.retiring[0] : contents.generationOf(handle);
    const slot = copy ? cleanUp!.origins[copy.slot] : slotOf(handle);
    this.tellWatchers(main, slot);
    this.deletion.remove(main, slot, copy);
  }

  private tellWatchers(list: BlockList, slot: number): void {
    for (let i = 0; i < this.watchers.length; i++) this.watchers[i](list, slot);
  }

  private afterAppends(main: BlockList, count: number, mustBuild = false): void {
    const { contents } = this;
    if (main.hasSealed(count)) contents.format.pool.follow(contents.size, contents.spentSlots);
    this.method.afterAppends(main, count, mustBuild);
    this.afterUpdates(count);
  }
}
