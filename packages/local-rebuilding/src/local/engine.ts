// Local rebuilding: update along one path, then rebuild the highest node that is out of balance.
//
// The invariant: a node of k points has at most 1 + (k − 1) / base of them on any one side. It is
// the report's k / base, rounded so that a subtree of any size meets it once it has been built.
// Each step to a side divides k − 1 by base, and the last node of a path has k ≥ 2. So a path
// has at most log(n − 1) / log(base) + 1 such steps.

import { inSteps, type Steps } from '@dyn/core';
import { failedAfterUpdate, type BuildReason, type Tally } from '../map/tree';
import { allOfSpace, copyOf, narrowTo } from '../partition/cells';
import {
  HEAVIEST,
  HEIGHT,
  PARENT,
  PLACE,
  RESIDENT,
  SIZE,
  type Bounds,
  type Nodes,
} from '../partition/nodes';
import type { PartitionTree } from '../partition/partition-index';
import { NONE } from '../storage/pool';
import { Builder, type SplittingRule } from './builder';
import { Rows } from './rows';

/** A subtree was rebuilt. `min` and `max` are its cell. */
export interface RebuildEvent extends Bounds {
  type: 'rebuild';
  /**
   * `'splitting-point'`: a `'quad'` or `'kd'` tree lost the point at the top of the subtree.
   * `'load'` also stands for `refresh` and `restore`.
   */
  reason: 'unbalanced' | 'splitting-point' | BuildReason;
  /** The items in the subtree. A move may add one more afterwards. */
  size: number;
  /** Edges from the root to the top of the subtree. */
  depth: number;
}

/** Rebuilds up to this size share one set of rows. A larger one has its own, which is then freed. */
const SMALL_REBUILD = 512;
const NO_SLOT = -1;

export class RebuildingTree<Item> implements PartitionTree<Item> {
  readonly bounds: Bounds;
  private readonly smallBuilder: Builder;
  private readonly news: RebuildEvent[] = [];

  constructor(
    readonly pool: Nodes<Item>,
    readonly tally: Tally,
    private readonly rule: SplittingRule,
    private readonly base: number,
    private readonly onEvent: ((event: RebuildEvent) => void) | undefined,
  ) {
    this.bounds = allOfSpace(pool.dimensions);
    this.smallBuilder = this.newBuilder(SMALL_REBUILD);
  }

  get depth(): number {
    return this.pool.heightOf(this.pool.root);
  }

  nodesFor(size: number): number {
    return size;
  }

  insert(slot: number): void {
    const nodes = this.pool;
    const { words, fan } = nodes;
    nodes.reserveSlots();
    let parent = NONE;
    let place = 0;
    let link = nodes.root;
    while (nodes.heightOf(link) > 0) {
      const next = fan.placeOf(nodes, link, slot);
      const child = words[link + nodes.children + next];
      const grown = next < fan.sides ? nodes.sizeOf(child) + 1 : 0;
      this.tally.work++;
      if (grown > words[link + HEAVIEST]) {
        if (!this.allows(grown, words[link + SIZE] + 1)) {
          return this.rebuild(parent, place, slot, 'unbalanced');
        }
        words[link + HEAVIEST] = grown;
      }
      nodes.admit(link, slot);
      parent = link;
      place = next;
      link = child;
    }

    if (link < 0) return this.rebuild(parent, place, slot);
    if (link === NONE) return nodes.link(parent, place, ~slot);
    nodes.addResident(link, slot);
    nodes.admit(link, slot);
  }

  remove(slot: number): void {
    const nodes = this.pool;
    const { words } = nodes;
    const holder = nodes.holderOf(slot);
    const isPile = words[holder + HEIGHT] === 0;
    const wasSplitting = !isPile && words[holder + RESIDENT] === ~slot;
    nodes.unlink(slot);

    let highest = wasSplitting ? holder : NONE;
    let isStale = !isPile;
    for (let node = holder; node !== NONE; node = words[node + PARENT]) {
      const size = --words[node + SIZE];
      // A deletion leaves the heaviest side overstated, which spares reading the other sides.
      if (isStale || !this.allows(words[node + HEAVIEST], size)) isStale = nodes.refit(node);
      if (size === 1 || !this.allows(words[node + HEAVIEST], size)) highest = node;
      this.tally.work++;
    }
    if (highest === NONE) return;

    const reason = wasSplitting && highest === holder ? 'splitting-point' : 'unbalanced';
    const [parent, place] = [words[highest + PARENT], words[highest + PLACE]];
    this.rebuild(parent, place, NO_SLOT, words[highest + SIZE] > 1 ? reason : undefined);
  }

  *build(size: number, reason: BuildReason): Steps<void> {
    const builder = this.builderFor(size);
    const { rows } = builder;
    this.pool.reset();
    yield* inSteps(size, (from, to) => {
      for (let slot = from; slot < to; slot++) rows.slots[slot] = slot;
      rows.fetch(this.pool.entries.points, from, to);
    });
    yield* builder.subtreeSteps(NONE, 0, 0, size);
    if (size > 0) this.report(NONE, 0, size, reason);
  }

  finishUpdate(): void {
    const { news, onEvent } = this;
    if (news.length === 0) return;
    const failures: unknown[] = [];
    for (const event of news.splice(0)) {
      try {
        onEvent!(event);
      } catch (error) {
        failures.push(error);
      }
    }
    if (failures.length === 0) return;
    throw failedAfterUpdate('The onEvent listener', failures[0], 'Catch errors in the listener.');
  }

  private allows(side: number, size: number): boolean {
    return (side - 1) * this.base <= size - 1;
  }

  /**
   * Builds a child of `parent` anew, with one more slot unless that is `NO_SLOT`. Without a reason,
   * it only splits a leaf or folds a node into one, which is part of any update.
   */
  private rebuild(parent: number, place: number, slot: number, reason?: RebuildEvent['reason']) {
    const nodes = this.pool;
    const old = nodes.childAt(parent, place);
    const oldHeight = nodes.heightOf(old);
    const size = nodes.sizeOf(old) + (slot === NO_SLOT ? 0 : 1);
    const builder = this.builderFor(size);
    const { rows } = builder;
    const slots = nodes.dismantle(old);
    if (slot !== NO_SLOT) slots[size - 1] = slot;
    for (let row = 0; row < size; row++) rows.slots[row] = slots[row];
    rows.fetch(nodes.entries.points, 0, size);
    builder.subtree(parent, place, 0, size);
    nodes.passHeightUp(parent, oldHeight, nodes.heightOf(nodes.childAt(parent, place)));
    if (reason) this.report(parent, place, size, reason);
  }

  private report(parent: number, place: number, size: number, reason: RebuildEvent['reason']) {
    this.tally.noteRebuild(size);
    if (!this.onEvent) return;
    const cell = copyOf(this.bounds);
    const depth = narrowTo(this.pool, parent, place, cell);
    this.news.push({ type: 'rebuild', reason, size, depth, ...cell });
  }

  private builderFor(size: number): Builder {
    return size <= SMALL_REBUILD ? this.smallBuilder : this.newBuilder(size);
  }

  private newBuilder(capacity: number): Builder {
    return new Builder(this.pool, new Rows(capacity, this.pool.dimensions), this.rule, this.tally);
  }
}
