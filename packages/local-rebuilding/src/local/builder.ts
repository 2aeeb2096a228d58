import type { Steps } from '@dyn/core';
import { POINTS_PER_STEP, type Tally } from '../map/tree';
import { AXIS, PINNED, type Nodes } from '../partition/nodes';
import { NONE } from '../storage/pool';
import type { Rows } from './rows';

/** Chooses a node's splitting point, and hands each part of its rows to `builder.subtree`. */
export type SplittingRule = (builder: Builder, node: number, low: number, high: number) => void;

/** Builds perfectly balanced subtrees from rows. */
export class Builder {
  /** While this is a list, `subtree` only notes its arguments there. */
  private postponed: Parameters<Builder['subtree']>[] | undefined = undefined;

  constructor(
    readonly nodes: Nodes,
    readonly rows: Rows,
    private readonly rule: SplittingRule,
    private readonly tally: Tally,
  ) {}

  /** Makes the rows from `low` to `high` a child of `parent`. */
  subtree(parent: number, place: number, low: number, high: number): void {
    const { nodes, postponed } = this;
    if (high - low < 2) return nodes.link(parent, place, low < high ? ~this.rows.slots[low] : NONE);
    if (postponed) return void postponed.push([parent, place, low, high]);
    const node = nodes.create(parent, place);
    if (this.divide(node, parent, place, low, high)) nodes.refit(node);
  }

  /** The same in steps, of which the longest divides all the rows once. */
  *subtreeSteps(parent: number, place: number, low: number, high: number): Steps<void> {
    if (high - low <= POINTS_PER_STEP) {
      this.subtree(parent, place, low, high);
      return yield high - low;
    }
    const node = this.nodes.create(parent, place);
    const children: typeof this.postponed = (this.postponed = []);
    const isDivided = this.divide(node, parent, place, low, high);
    this.postponed = undefined;
    yield high - low;
    for (const child of children) yield* this.subtreeSteps(...child);
    if (isDivided) this.nodes.refit(node);
  }

  axisOf(node: number): number {
    return this.nodes.words[node + AXIS];
  }

  /** A bit for each axis along which a node's points may differ. */
  freeAxesOf(node: number): number {
    return ~this.nodes.words[node + PINNED] & ((1 << this.nodes.dimensions) - 1);
  }

  splitAt(node: number, axis: number): number {
    return this.nodes.doubles[this.nodes.splitOf(node) + axis];
  }

  setSplit(node: number, axis: number, coordinate: number): void {
    this.nodes.doubles[this.nodes.splitOf(node) + axis] = coordinate;
  }

  /** Hands a new node's rows to its children. Returns false if it keeps them, as a pile. */
  private divide(node: number, parent: number, place: number, low: number, high: number): boolean {
    const { nodes, rows } = this;
    this.tally.work += high - low;
    if (parent === NONE || this.chooseAxis(node, parent, place)) {
      this.rule(this, node, low, high);
      return true;
    }
    // A tree of no dimensions is a pile.
    for (let row = low; row < high; row++) {
      nodes.addResident(node, rows.slots[row]);
      nodes.admit(node, rows.slots[row]);
    }
    return false;
  }

  /** Takes the next axis after the parent's that is not pinned. Returns whether there is one. */
  private chooseAxis(node: number, parent: number, place: number): boolean {
    const { nodes } = this;
    const { words, dimensions } = nodes;
    const pinned = words[parent + PINNED] | nodes.fan.pinsOf(nodes, parent, place);
    words[node + PINNED] = pinned;
    for (let step = 1; step <= dimensions; step++) {
      const axis = (words[parent + AXIS] + step) % dimensions;
      words[node + AXIS] = axis;
      if (((pinned >> axis) & 1) === 0) return true;
    }
    return false;
  }
}
