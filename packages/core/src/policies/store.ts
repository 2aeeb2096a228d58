// Composes the contents, the scheduler, a method, a deletion strategy and the clean-up. Its callers
// have checked their input, and its updates do not throw: failures are kept for the end.

import type { Key } from '../contract/keys';
import type { Settings } from '../contract/settings';
import type { StaticStructure } from '../contract/structure';
import { Builder } from '../jobs/builder';
import type { JobContext } from '../jobs/context';
import { Failures } from '../jobs/failures';
import { Meter } from '../jobs/meter';
import { Scheduler } from '../scheduler/scheduler';
import { ArrayPool } from '../storage/array-pool';
import type { BlockList } from '../storage/block-list';
import { Contents } from '../storage/contents';
import { Generation, slotOf } from '../storage/generation';
import { Builds, spanOf } from './builds';
import { CleanUp } from './clean-up';
import { compact } from './compaction';
import { DummyDeletion } from './deletion/dummy';
import { GhostDeletion } from './deletion/ghost';
import { moveInPlace } from './deletion/move';
import { RebuildDeletion } from './deletion/rebuild';
import type { DeletionStrategy } from './deletion/strategy';
import { EventLog } from './event-log';
import { cheapestMerge, isTidy } from './idle';
import { FullRebuild } from './methods/full-rebuild';
import { Logarithmic } from './methods/logarithmic';
import type { Method } from './methods/method';
import { WorstCase } from './methods/worst-case';
import { Scheme } from './scheme';

export class Store {
  readonly meter = new Meter();
  readonly failures = new Failures();
  readonly scheduler = new Scheduler(this.meter);
  readonly context: JobContext;
  readonly contents: Contents;
  readonly builds: Builds;
  cleanUp: CleanUp | undefined = undefined;
  /** Whether `'full-rebuild'` has put off a build for the next query. */
  isStale = false;
  /** Whether a load that replaces items is under way. Until it ends, blocks may hold both. */
  isTorn = false;
  readonly method: Method;
  private readonly isLazy: boolean;
  private readonly rebuilding: RebuildDeletion;
  private readonly deletion: DeletionStrategy;

  constructor(
    structure: StaticStructure,
    readonly settings: Settings,
    onArrival: () => void,
  ) {
    const { method, deletion, bufferSize, maxBlockSize, asyncAbove, pace } = settings;
    const { meter, failures, scheduler } = this;
    const isAsync = asyncAbove < Infinity;
    const mayStall = method !== 'worst-case' || maxBlockSize < Infinity || isAsync;
    const builder = new Builder(structure, mayStall);
    const { width, hasRecords } = builder;
    const keepsPieces = isAsync && deletion === 'rebuild';
    // A plain structure never sees the index's own arrays.
    const pool = new ArrayPool(width > 0 ? builder.reusesArrays : !keepsPieces);
    const events = new EventLog(settings.onEvent);

    this.context = { builder, meter, failures, asyncAbove, onArrival };
    this.contents = new Contents({ width, hasRecords, bufferSize, pool });
    this.builds = new Builds(this.context, scheduler, new Scheme(settings), events, keepsPieces);
    this.isLazy = method === 'full-rebuild' && !isAsync;
    if (method === 'worst-case' || isAsync) {
      this.method = new WorstCase(this.builds, pace, method !== 'worst-case');
    } else {
      this.method = new (this.isLazy ? FullRebuild : Logarithmic)(this.builds);
    }
    this.deletion = this.rebuilding = new RebuildDeletion(this.builds, this.isLazy);
    if (this.isLazy) return;
    if (deletion === 'dummy') this.deletion = new DummyDeletion(this.context, this.rebuilding);
    if (deletion === 'ghost') this.deletion = new GhostDeletion(this.contents, this.rebuilding);
  }

  set(key: Key, item: unknown, record: unknown, numbers: Float64Array): void {
    const { current, directory } = this.contents;
    const { main, ghosts } = current;
    const old = directory.get(key);
    if (old >= 0 && this.tryMove(old, key, item, record, numbers)) return;
    const ghostCount = ghosts.end;
    main.table.write(main.end, key, item, record);
    directory.set(key, current.handleOf(main.end));
    if (old >= 0) this.remove(old);
    main.appendRow(numbers, 0);
    this.afterRemovals(ghostCount);
    this.afterAppends(main, 1);
    this.afterUpdates(1);
  }

  delete(key: Key): boolean {
    const handle = this.contents.directory.delete(key);
    if (handle < 0) return false;
    const ghostCount = this.contents.current.ghosts.end;
    this.remove(handle);
    this.afterRemovals(ghostCount);
    this.afterUpdates(1);
    return true;
  }

  /** Takes in the entries of a draft of the current MAIN, and pays for as many updates. */
  load(draft: BlockList): void {
    const { contents } = this;
    const { current, directory } = contents;
    const { main, ghosts } = current;
    const count = draft.end - main.end;
    if (count === 0) return draft.retire();
    const ghostCount = ghosts.end;
    const isFirst = main.blocks.length === 0;
    main.adopt(draft);
    for (let slot = main.end - count; slot < main.end; slot++) {
      const old = directory.set(main.table.keys.at(slot)!, current.handleOf(slot));
      if (old < 0) continue;
      this.isTorn = true;
      this.remove(old);
    }

    // A clean-up that the load would pay for in full makes every other build needless.
    if (!(this.isCleanUpDue && 2 * count >= contents.size && this.compact())) {
      this.afterRemovals(ghostCount);
      this.afterAppends(main, count, isFirst);
      this.afterUpdates(count);
    }
    this.isTorn = false;
  }

  clear(): void {
    const { contents } = this;
    for (const list of contents.lists) this.builds.discard(list);
    this.cleanUp?.cancel();
    contents.retiring = [];
    contents.current = new Generation(contents.format);
    contents.directory.clear();
    contents.format.pool.empty();
  }

  /** Returns false if a build failed. */
  compact(): boolean {
    const { pool } = this.contents.format;
    pool.empty();
    const succeeded = this.isTidy(0) || compact(this.contents, this.builds, this.cleanUp);
    if (succeeded) this.rebuilding.damaged.clear();
    pool.empty();
    return succeeded;
  }

  isTidy(slack: number): boolean {
    return isTidy(this.contents, this.settings.maxBlockSize, slack);
  }

  /** Gives an empty queue the job with the cheapest gain. Returns false if there is none. */
  startIdleJob(slack: number): boolean {
    const { contents, builds } = this;
    const { main } = contents.current;
    main.sealBuffer();
    main.takeFresh();
    const run = cheapestMerge(contents, this.settings.maxBlockSize, slack);
    if (run) builds.start(main, run, builds.scheme.bagOf(spanOf(run)), spanOf(run));
    // Pieces would only merge into these same blocks again.
    else if (builds.keepsPieces && contents.dead <= slack * contents.size) return false;
    else this.startCleanUp();
    return true;
  }

  /** Does the builds that `'full-rebuild'` has put off. */
  catchUp(): void {
    this.cleanUp?.end();
    (this.method as FullRebuild).beforeQuery(this.contents.current.main);
    this.isStale = this.failures.first !== undefined;
  }

  /** Starts whatever has come due: a clean-up, or merges. */
  review(): void {
    const { contents, method, failures } = this;
    if (failures.hasRepeat) this.dropHauntingGhosts();
    if (contents.size === 0 && (this.isCleanUpDue || this.hasMoreThanBuffer)) {
      this.compact();
    } else if (this.isCleanUpDue && (this.isLazy || !this.cleanUp)) {
      this.cleanUp?.end();
      const cleanUp = this.startCleanUp();
      const { settings } = this;
      const isPaced = method instanceof WorstCase || settings.maxBlockSize < Infinity;
      if (this.isLazy) cleanUp.end();
      else if (!isPaced) cleanUp.makeOverdue();
      this.scheduler.tick(cleanUp.clock, 0);
    }
    method.startMerges?.(contents.current.main);
    method.startMerges?.(contents.current.ghosts);
  }

  /** When half of the entries are dead, and they would fill a buffer. */
  private get isCleanUpDue(): boolean {
    const { dead, size } = this.contents;
    return dead >= size && dead >= this.settings.bufferSize;
  }

  private get hasMoreThanBuffer(): boolean {
    const { reserved, main } = this.contents.current;
    return this.cleanUp !== undefined || reserved > 0 || main.blocks.length > 0;
  }

  private startCleanUp(): CleanUp {
    const onEnd = () => (this.cleanUp = undefined);
    return (this.cleanUp = new CleanUp(this.contents, this.builds, this.settings.pace, onEnd));
  }

  /** With no buffer, every update is to go through the paper's scheme. */
  private tryMove(handle: number, key: Key, item: unknown, record: unknown, row: Float64Array) {
    if (this.settings.bufferSize === 1 || this.wasCopied(handle)) return false;
    const { main } = this.contents.generationOf(handle);
    const slot = slotOf(handle);
    if (!moveInPlace(this.context, this.rebuilding, main, slot, record, row)) return false;
    main.table.write(slot, key, item, record);
    return true;
  }

  /** Whether the handle leads into a STAY that is under construction. */
  private wasCopied(handle: number): boolean {
    const { current } = this.contents;
    return this.cleanUp !== undefined && current.owns(handle) && slotOf(handle) < current.reserved;
  }

  private remove(handle: number): void {
    const { contents, deletion } = this;
    const slot = slotOf(handle);
    if (!this.wasCopied(handle)) return deletion.remove(contents.generationOf(handle).main, slot);
    const { origins, stay } = this.cleanUp!;
    deletion.remove(contents.retiring[0].main, origins[slot], { list: stay, slot });
  }

  private afterRemovals(ghostsBefore: number): void {
    const { ghosts } = this.contents.current;
    this.rebuilding.repair();
    if (ghosts.end > ghostsBefore) this.afterAppends(ghosts, ghosts.end - ghostsBefore);
  }

  private afterAppends(list: BlockList, count: number, mustBuild = false): void {
    const { contents, method } = this;
    if (list.fresh > 0 && (this.cleanUp || 8 * contents.dead > contents.size)) {
      contents.format.pool.isChurning = true;
    }
    if (!mustBuild && (count === 1 || count < this.settings.bufferSize)) {
      return method.afterInsert(list, count);
    }
    list.sealBuffer();
    method.afterLoad(list, count);
  }

  afterUpdates(count: number): void {
    if (this.isLazy) this.isStale = true;
    else this.scheduler.tick(this.scheduler.clocks.stay, count);
    this.review();
  }

  /** Merges keep the entries of ghosts, so deleting an item that makes them fail is not enough. */
  private dropHauntingGhosts(): void {
    const { deletion, failures, contents } = this;
    failures.hasRepeat = false;
    if (!(deletion instanceof GhostDeletion) || !deletion.mayHauntBuilds) return;
    if (this.settings.asyncAbove < Infinity) return;
    if (contents.generations.every(({ ghosts }) => ghosts.end === 0)) return;
    failures.first = undefined;
    deletion.mayHauntBuilds = this.compact();
  }
}
