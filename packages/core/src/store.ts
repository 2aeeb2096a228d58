// Composes the directory, a method, a deletion strategy and the clean-up. Its callers have checked
// their input, and its updates do not throw: the workshop keeps failures for the end.

import { DummyDeletion } from './deletion/dummy';
import { GhostDeletion } from './deletion/ghost';
import { RebuildDeletion } from './deletion/rebuild';
import type { DeletionStrategy, Place } from './deletion/strategy';
import { KeyDirectory } from './directory/key-directory';
import type { Key } from './directory/keys';
import { CleanUp } from './jobs/clean-up';
import type { Workshop } from './jobs/workshop';
import { FullRebuild } from './methods/full-rebuild';
import { Logarithmic } from './methods/logarithmic';
import type { Method } from './methods/method';
import { Scheme } from './methods/scheme';
import { WorstCase } from './methods/worst-case';
import type { EntryTable } from './storage/entry-table';
import { Generation, parityOf, slotOf } from './storage/generation';
import type { Shelf } from './storage/shelf';

export class Store {
  readonly directory = new KeyDirectory((handle) => this.tableOf(handle).keys.at(slotOf(handle)));
  /** Whether the method leaves all building to queries. */
  readonly isLazy: boolean;
  current: Generation;
  cleanUp: CleanUp | undefined = undefined;
  private readonly method: Method;
  private readonly rebuilding: RebuildDeletion;
  private readonly deletion: DeletionStrategy;

  constructor(readonly workshop: Workshop) {
    const { settings } = workshop;
    const scheme = new Scheme(settings);
    this.current = new Generation(workshop, 0, 0);
    this.method = {
      'worst-case': () => new WorstCase(scheme, settings.pace),
      logarithmic: () => new Logarithmic(scheme),
      'full-rebuild': () => new FullRebuild(),
    }[settings.method]();
    this.isLazy = this.method.beforeQuery !== undefined;
    this.rebuilding = new RebuildDeletion(!this.isLazy);
    this.deletion = {
      dummy: () => new DummyDeletion(this.rebuilding),
      ghost: () => new GhostDeletion(this.method, this.rebuilding),
      rebuild: () => this.rebuilding,
    }[this.isLazy ? 'rebuild' : settings.deletion]();
  }

  /** The generations that answer queries, oldest first. */
  get generations(): Generation[] {
    return this.cleanUp ? [this.cleanUp.retiring, this.current] : [this.current];
  }

  get(key: Key): unknown {
    const handle = this.directory.get(key);
    return handle < 0 ? undefined : this.tableOf(handle).items.at(slotOf(handle));
  }

  set(key: Key, item: unknown, record: unknown, numbers: Float64Array): void {
    this.register(key, this.current.main.append(key, item, record, numbers, 0));
    this.rebuilding.repair();
    this.method.afterInsert(this.current.main);
    this.attendToCleanUp(1);
  }

  delete(key: Key): boolean {
    const handle = this.directory.delete(key);
    if (handle < 0) return false;
    this.deletion.remove(this.placesOf(handle), this.current.ghosts);
    this.rebuilding.repair();
    this.attendToCleanUp(1);
    return true;
  }

  /** Takes in the entries of a draft of the current MAIN. */
  load(draft: Shelf): void {
    const { main } = this.current;
    const firstSlot = main.end;
    if (draft.end === firstSlot) return;
    if (this.isLazy) this.endCleanUp();
    const firstNew = main.blocks.length;
    main.adopt(draft);
    for (let slot = firstSlot; slot < main.end; slot++) {
      this.register(main.table.keys.at(slot)!, slot);
    }
    this.rebuilding.repair();
    this.method.afterLoad(main, firstNew);
    this.attendToCleanUp(main.end - firstSlot);
  }

  clear(): void {
    const shelves = this.generations.flatMap((generation) => generation.shelves);
    if (this.cleanUp) shelves.push(this.cleanUp.stay);
    for (const shelf of shelves) {
      shelf.dropJobs();
      this.workshop.journal.replaced(shelf, shelf.blocks, []);
    }
    if (this.cleanUp) this.workshop.journal.cleanUpEnded(0);
    this.cleanUp = undefined;
    this.current = new Generation(this.workshop, 0, 0);
    this.directory.clear();
  }

  /** Whether a clean-up would gain nothing. */
  get isCompact(): boolean {
    const { buffer, blocks, end } = this.current.main;
    if (this.cleanUp || buffer || end > this.directory.size) return false;
    const fewest = Math.max(1, Math.ceil(end / this.workshop.settings.maxBlockSize));
    return blocks.length <= fewest && blocks.every((block) => block.built);
  }

  startCleanUp(): CleanUp {
    this.endCleanUp();
    this.cleanUp = new CleanUp(this.current, this.directory);
    this.current = this.cleanUp.successor;
    return this.cleanUp;
  }

  /** Returns false if a build failed. */
  payCleanUp(cleanUp: CleanUp, fraction: number): boolean {
    const succeeded = cleanUp.pay(fraction);
    if (cleanUp.done) this.endCleanUp();
    return succeeded;
  }

  /** Ends a running clean-up now, leaving to queries what it has not built. */
  endCleanUp(): void {
    this.cleanUp?.end();
    this.cleanUp = undefined;
  }

  /** Does the builds that a lazy method has put off. */
  catchUp(): void {
    if (!this.cleanUp) this.method.beforeQuery!(this.current.main);
  }

  /** Points a key to its new entry in MAIN, and deletes the one it had. */
  private register(key: Key, slot: number): void {
    const { current } = this;
    const replaced = this.directory.set(key, current.handleOf(slot));
    if (replaced >= 0) this.deletion.remove(this.placesOf(replaced), current.ghosts);
  }

  /** Pays for the running clean-up, and starts one when half of the entries are dead. */
  private attendToCleanUp(updates: number): void {
    if (this.cleanUp && this.isLazy) this.endCleanUp();
    if (this.cleanUp) this.payCleanUp(this.cleanUp, updates * this.cleanUp.instalment);

    const live = this.directory.size;
    const dead = this.current.main.end - live;
    const { method, bufferSize, maxBlockSize } = this.workshop.settings;
    if (dead < live || dead < bufferSize || this.cleanUp) return;

    const cleanUp = this.startCleanUp();
    const isPaced = method === 'worst-case' || maxBlockSize < Infinity;
    if (this.isLazy) this.endCleanUp();
    else if (!isPaced || live === 0) this.payCleanUp(cleanUp, 1);
  }

  private tableOf(handle: number): EntryTable {
    const isCurrent = parityOf(handle) === this.current.parity;
    return (isCurrent ? this.current : this.cleanUp!.retiring).main.table;
  }

  private placesOf(handle: number): Place[] {
    const { current, cleanUp } = this;
    const slot = slotOf(handle);
    if (!cleanUp) return [{ shelf: current.main, slot }];
    const old = cleanUp.retiring.main;
    if (parityOf(handle) !== current.parity) return [{ shelf: old, slot }];
    if (slot >= current.reserved) return [{ shelf: current.main, slot }];
    return [
      { shelf: cleanUp.stay, slot },
      { shelf: old, slot: cleanUp.origins[slot] },
    ];
  }
}
