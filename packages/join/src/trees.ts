// What a structure's `treeOf` shows, in the one form that the joins read.

import { describeValue } from '@dyn/core';
import type { EvenTree, ItemSource, LinkedTree, TreeRows } from '@dyn/geometry';
import { refuse } from './refuse';

export const LEAF = 0;

export interface RowForm {
  readonly dimensions: number;
  readonly width: number;
  readonly maxAt: number;
  readonly isHalfOpen: boolean;
}

type Shown = TreeRows & Partial<EvenTree & LinkedTree>;

/** A block's rows. */
export interface Table {
  /** How many it has, dummies included. */
  readonly size: number;
  /** `width` numbers for each row. Its maxima start at `maxAt`, which is 0 for a point. */
  readonly rows: Float64Array;
  readonly width: number;
  readonly maxAt: number;
  readonly isHalfOpen: boolean;
  readonly ids: Int32Array;
  readonly items: ItemSource<unknown>;
}

/** One class for every shape of tree, so that the walk's calls stay monomorphic. */
export class Tree implements Table {
  readonly size: number;
  readonly rows: Float64Array;
  readonly width: number;
  readonly maxAt: number;
  readonly isHalfOpen: boolean;
  readonly ids: Int32Array;
  readonly items: ItemSource<unknown>;
  readonly boxes: Float64Array;
  readonly firstTop: number;
  readonly tops: number;
  readonly fanOut: number;
  private readonly boxWidth: number;
  private readonly firstLeaf: number;
  private readonly leafStarts: Int32Array | undefined;
  private readonly linked: LinkedTree | undefined;

  constructor(shown: Shown, { dimensions, width, maxAt, isHalfOpen }: RowForm) {
    const { firstTop = 1, tops = 1, fanOut = 2, firstLeaf = 0, leafStarts } = shown;
    this.rows = shown.numbers;
    this.maxAt = maxAt;
    this.width = width;
    this.isHalfOpen = isHalfOpen;
    this.ids = shown.ids;
    this.items = shown.items;
    this.boxes = shown.boxes!;
    this.firstTop = firstTop;
    this.tops = tops;
    this.fanOut = fanOut;
    this.boxWidth = 2 * dimensions;
    this.firstLeaf = firstLeaf;
    this.leafStarts = leafStarts;
    this.linked = leafStarts ? undefined : (shown as LinkedTree);
    this.size = shown.length ?? leafStarts![tops + (fanOut - 1) * (firstLeaf - firstTop)];
  }

  /** `LEAF` if it has none. */
  firstChildOf(node: number): number {
    const { firstTop, linked } = this;
    if (linked) return linked.firstChildOf(node);
    return node < this.firstLeaf ? firstTop + this.tops + this.fanOut * (node - firstTop) : LEAF;
  }

  /** Where a node's box is in `boxes`. It may be there only until the next call but one. */
  boxOf(node: number): number {
    const { linked } = this;
    return linked?.boxOf ? linked.boxOf(node) : this.boxWidth * node;
  }

  startOf(leaf: number): number {
    return this.linked ? this.linked.startOf(leaf) : this.leafStarts![leaf - this.firstLeaf];
  }

  endOf(leaf: number): number {
    return this.linked ? this.linked.endOf(leaf) : this.leafStarts![leaf - this.firstLeaf + 1];
  }
}

const HINT =
  'If the structure has the pairs of another, but blocks of its own, give it its own pairs too';

function shownBy(show: () => TreeRows): Shown {
  try {
    return Object(show());
  } catch (error) {
    return refuse(`pairs.treeOf threw ${error}. ${HINT}`);
  }
}

/** Checks the members that the joins would otherwise fail on without a word. */
export function treeFrom(show: () => TreeRows, form: RowForm, needsNodes: boolean): Tree {
  const shown = shownBy(show);
  const { numbers, ids, items, boxes, leafStarts, firstLeaf, length } = shown;
  const need = (member: keyof Shown, isThere: boolean): void => {
    if (isThere) return;
    refuse(
      `The tree from pairs.treeOf has ${describeValue(shown[member])} as its ${member}. ${HINT}`,
    );
  };
  need('numbers', numbers?.length !== undefined);
  need('ids', ids?.length !== undefined);
  need('items', typeof items?.at === 'function');
  if (leafStarts) need('firstLeaf', Number.isInteger(firstLeaf));
  else need('length', Number.isInteger(length));
  if (needsNodes) need('boxes', boxes?.length !== undefined);
  if (needsNodes && !leafStarts) {
    need('firstChildOf', typeof shown.firstChildOf === 'function');
    need('startOf', typeof shown.startOf === 'function');
    need('endOf', typeof shown.endOf === 'function');
  }
  return new Tree(shown, form);
}
