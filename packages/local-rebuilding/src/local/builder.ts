import type { Tally } from '../map/tree';
import { AXIS, PINNED, type Nodes } from '../partition/nodes';
import { NONE } from '../storage/pool';
import type { Rows } from './rows';

/** Chooses a node's splitting point, and hands each part of its rows to `builder.subtree`. */
export type SplittingRule = (builder: Builder, node: number, low: number, high: number) => void;

/** Builds perfectly balanced subtrees from rows. */
export class Builder {
  constructor(
    readonly nodes: Nodes,
    readonly rows: Rows,
    private readonly rule: SplittingRule,
    private readonly tally: Tally,
  ) {}

  /** Makes the rows from `low` to `high` a child of `parent`. */
  subtree(parent: number, place: number, low: number, high: number): void {
    const { nodes } = this;
    const { slots } = this.rows;
    if (high - low < 2) return nodes.link(parent, place, low < high ? ~slots[low] : NONE);

    const node = nodes.create(parent, place);
    this.tally.work += high - low;
    if (parent === NONE || this.chooseAxis(node, parent, place)) {
      this.rule(this, node, low, high);
      nodes.refit(node);
      return;
    }
    // A tree of no dimensions is a pile.
    for (let row = low; row < high; row++) {
      nodes.addResident(node, slots[row]);
      nodes.admit(node, slots[row]);
    }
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
