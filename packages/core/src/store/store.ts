// Composes the contents, the scheduler, a method, a deletion strategy and the clean-up. Its callers
// have checked their input, and its updates do not throw: failures are kept for the end.

import { Builds } from '../building/builds';
import { buildPutOff } from '../building/put-off';
import { Scheme } from '../building/scheme';
import type { Form } from '../contract/form';
import type { Key } from '../contract/keys';
import type { Settings } from '../contract/settings';
import { Failures } from '../jobs/failures';
import type { JobContext } from '../jobs/job';
import { Meter } from '../jobs/meter';
import { Recovery } from '../jobs/recovery';
import { CleanUp } from '../policies/clean-up';
import type { RebuildDeletion } from '../policies/deletion/rebuild';
import { moveInPlace } from '../policies/deletion/move';
import { cheapestMerge, isTidy } from '../policies/idle';
import type { Method } from '../policies/methods/method';
import { chooseDeletion, chooseMethod } from '../policies/policy';
import { compact } from '../policies/stay';
import { EventLog } from '../reports/event-log';
import { Scheduler } from '../scheduler/scheduler';
import { ArrayPool } from '../storage/array-pool';
import { spanOf } from '../storage/block';
import type { BlockList, Place } from '../storage/block-list';
import { Contents } from '../storage/contents';
import { Disposal } from '../storage/disposal';
import { Generation, slotOf } from '../storage/generation';
import { Answerer } from './answer';
import type { Door } from './door';
import { Feed } from './feed';

/** The door of an index of blocks, as core's own functions know it. */
export interface StoreDoor extends Door {
  readonly store: Store;
  /** Runs work as an update, and then throws what has failed, if `throws`. */
  update<Result>(name: string, work: () => Result, throws?: boolean): Result;
  noteChange(): void;
  /** Does the builds that the method has put off for the next query. */
  catchUp(): void;
}

export const ownerOf = (door: Door | undefined): StoreDoor | undefined =>
  (door as StoreDoor | undefined)?.store && (door as StoreDoor);

export class Store {
  readonly meter = new Meter();
  readonly failures = new Failures();
  readonly scheduler = new Scheduler(this.meter);
  readonly feed = new Feed();
  readonly context: JobContext;
  readonly builds: Builds;
  readonly answerer: Answerer;
  readonly method: Method;
  private readonly deletion: RebuildDeletion;
  contents: Contents;
  cleanUp: CleanUp | undefined = undefined;
  /** Whether a load that replaces items is under way. Until it ends, blocks may hold both. */
  isReplacing = false;
  /** How many calls of `batch` are running. */
  batches = 0;

  constructor(
    readonly form: Form,
    readonly settings: Settings,
    wake: () => void,
  ) {
    const { meter, failures } = this;
    const { width, hasRecords, members, structure } = form;
    const scheme = new Scheme(settings);
    const mayStall = settings.method !== 'worst-case' || scheme.largestHere < Infinity;
    const canMerge = !!(members.mergeSteps || (mayStall && members.merge));
    const pool = new ArrayPool(form.reusesArrays);
    const disposal = new Disposal(structure.disposeBlock?.bind(structure));

    this.context = { form, canMerge, meter, failures, recovery: new Recovery(), wake };
    this.contents = new Contents({
      width,
      hasRecords,
      bufferSize: scheme.bufferSize,
      pool,
      disposal,
    });
    this.builds = new Builds(this.context, this.scheduler, scheme, new EventLog(settings.onEvent));
    this.answerer = new Answerer(this.builds, () => this.contents);
    this.method = chooseMethod(settings, this.builds);
    this.deletion = chooseDeletion(settings, this.builds, this.method, () => this.contents);
  }

  set(key: Key, item: unknown, record: unknown, numbers: Float64Array): void {
    const { current, directory } = this.contents;
    const { main } = current;
    const old = directory.get(key);
    const isRead = this.tellWatchers(key, old);
    if (old >= 0 && !isRead && this.tryMove(old, item, record, numbers)) return;
    main.table.write(main.end, key, item, record);
    directory.set(key, current.handleOf(main.end));
    if (old >= 0) this.remove(old, isRead);
    main.appendRow(numbers, 0);
    if (old >= 0) this.afterRemovals();
    this.afterAppends(main, 1);
  }

  delete(key: Key): boolean {
    const handle = this.contents.directory.delete(key);
    if (handle < 0) return false;
    this.remove(handle, this.tellWatchers(key, handle));
    this.afterRemovals();
    this.afterUpdates(1);
    return true;
  }

  /** Takes in the entries of a list that continues the current MAIN, and pays for as many updates. */
  load(draft: BlockList): void {
    const { contents } = this;
    const { current, directory } = contents;
    const { main } = current;
    const count = draft.end - main.end;
    const isFirst = main.blocks.length === 0;
    main.replaceBuffer(draft.buffer, draft.end);
    this.builds.install(main, [{ going: [], coming: draft.blocks, bag: 0 }]);
    if (count === 0) return;
    for (let slot = main.end - count; slot < main.end; slot++) {
      const key = main.table.keys.at(slot)!;
      const old = directory.set(key, current.handleOf(slot));
      const isRead = this.tellWatchers(key, old);
      if (old < 0) continue;
      this.isReplacing = true;
      this.remove(old, isRead);
    }

    // A clean-up that the load would pay for in full makes every other build needless.
    const isCompacted = this.cleanUpsDue >= 1 && 2 * count >= contents.size && this.compact();
    this.afterRemovals();
    if (!isCompacted) this.afterAppends(main, count, isFirst);
    this.isReplacing = false;
  }

  clear(): void {
    const { contents } = this;
    const { lists } = contents;
    for (const watcher of this.feed.watchers) watcher.beforeClear?.();
    contents.retiring = [];
    contents.current = new Generation(contents.format);
    contents.directory.clear();
    for (const list of lists) this.builds.replaceAll(list);
    this.cleanUp?.cancel();
    this.context.recovery.notePurge(true);
    contents.format.pool.empty();
  }

  /** Returns false if a build failed. */
  compact(): boolean {
    const { pool } = this.contents.format;
    pool.empty();
    const hasWorked = this.isTidy(0) || compact(this.contents, this.builds, this.cleanUp);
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
      builds.schedule(main, run, scheme.bagOf(spanOf(run)), terms);
      return true;
    }
    // A clean-up that leaves smaller blocks would only see them merge into these same ones again.
    const leavesSmaller = scheme.largestPiece < scheme.maxBlockSize;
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

  /** Builds the blocks that have lost entries, unless that is to wait, and uses what queries have built. */
  afterRemovals(): void {
    const { builds, method } = this;
    const others = method.leavesBuildsToQuery ? 'leave' : this.batches > 0 ? 'wait' : 'build';
    if (builds.putOff.size > 0 && buildPutOff(builds, others)) this.afterChange();
    this.deletion.afterRemovals();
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

  /** Ends an update: tells listeners what happened, and frees what has ended. */
  report(name: string): void {
    const { builds, failures, feed } = this;
    const { disposal, pool } = this.contents.format;
    if (builds.putOff.size > 0) this.afterRemovals();
    builds.events.deliver(failures);
    disposal.flush(failures);
    if (feed.watchers.length > 0) {
      feed.afterUpdate(name, failures);
      // A listener may have released a view.
      disposal.flush(failures);
    }
    pool.trim();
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

  /**
   * See `Recovery`. If a ghost was at fault, the failure is nobody's concern any more. Beside
   * background builds there is no purge, since no update may build that much on this thread.
   */
  private purge(): void {
    const mayHelp = this.contents.hasGhosts && this.settings.asyncAbove === Infinity;
    if (!mayHelp) return this.context.recovery.notePurge(true);
    this.failures.take();
    this.compact();
  }

  /** With no buffer, every update is to go through the paper's scheme. */
  private tryMove(handle: number, item: unknown, record: unknown, row: Float64Array): boolean {
    if (this.settings.bufferSize === 1 || this.wasCopied(handle)) return false;
    const { list, slot } = this.placeOf(handle);
    if (!moveInPlace(this.builds, list, slot, record, row)) return false;
    list.table.rewrite(slot, item, record);
    return true;
  }

  /** Whether the handle leads into a STAY that is under construction. */
  private wasCopied(handle: number): boolean {
    const { current } = this.contents;
    return this.cleanUp !== undefined && current.owns(handle) && slotOf(handle) < current.reserved;
  }

  /** Where an entry answers queries. */
  placeOf(handle: number): Place {
    const { contents, cleanUp } = this;
    const slot = slotOf(handle);
    const wasCopied = this.wasCopied(handle);
    const { main } = wasCopied ? contents.retiring[0] : contents.generationOf(handle);
    return { list: main, slot: wasCopied ? cleanUp!.origins[slot] : slot };
  }

  private remove(handle: number, keepsRecord: boolean): void {
    const copy = this.wasCopied(handle)
      ? { list: this.cleanUp!.stay, slot: slotOf(handle) }
      : undefined;
    const { list, slot } = this.placeOf(handle);
    this.deletion.remove(list, slot, copy, keepsRecord);
  }

  private tellWatchers(key: Key, handle: number): boolean {
    const { feed } = this;
    if (feed.watchers.length === 0) return false;
    if (handle < 0) return feed.beforeKey(key, undefined);
    return feed.beforeKey(key, this.contents.itemAt(handle), this.placeOf(handle));
  }

  private afterAppends(main: BlockList, count: number, mustBuild = false): void {
    const { contents } = this;
    if (main.hasSealed(count)) contents.format.pool.follow(contents.size, contents.spentSlots);
    this.method.afterAppends(main, count, mustBuild);
    this.afterUpdates(count);
  }
}
