// A range tree in flat arrays. All the nodes of one height lie side by side in a layer, so a node
// is a run of 2^height places. A cascade lists the nodes of one layer by the next axis (Lueker's
// AUX), and then their halves, their quarters and so on, a layer for each.
//
// Invariants:
// 1. A node holds the same rows in a layer and in the top layer of its cascade.
// 2. Going down a cascade splits each node into the halves that it has in the cascade's parent,
//    and keeps the order. So one binary search serves all its layers (fractional cascading).
// 3. Leaves are scanned, and a dummy has NaN as its first coordinate, which fails every test.
// 4. Above the leaves, a layer has a cascade or, on the last axis, knows its dummies.

import type { Rows } from '@dyn/core';
import type { ItemSource, Keyed } from '@dyn/geometry';
import { onesBefore } from './bits';
import type { Dummies } from './dummies';
import type { Sums } from './sums';

/** At least 5, so that no word of bits spans two nodes. */
export const LEAF_HEIGHT = 5;

export function heightFor(n: number): number {
  return n <= 1 << LEAF_HEIGHT ? LEAF_HEIGHT : 32 - Math.clz32(n - 1);
}

export class Layer<Value> {
  /** The next layer down, in any cascade but the first axis's. */
  below: Layer<Value> | undefined = undefined;
  /** For every 32 places: a bit for each that goes to an upper half, and how many did before. */
  turns: Int32Array | undefined = undefined;
  cascade: Cascade<Value> | undefined = undefined;
  dummies: Dummies | undefined = undefined;
  sums: Sums<Value> | undefined = undefined;

  constructor(
    readonly height: number,
    readonly rows: Int32Array,
  ) {}

  /** Of the places before `place` in the node at `start`, how many go to its upper half. */
  upperBefore(start: number, place: number): number {
    const turns = this.turns!;
    const word = 2 * (place >> 5);
    // Every earlier node is full, and sends half of its places up.
    return turns[word + 1] + onesBefore(turns[word], place) - (start >> 1);
  }

  /** Where a place's row stands in the layer below. */
  follow(place: number): number {
    const start = place & (-1 << this.height);
    const upper = this.upperBefore(start, place);
    const goesUp = this.turns![2 * (place >> 5)] & (1 << place);
    return goesUp ? start + (1 << (this.height - 1)) + upper : place - upper;
  }
}

export interface Cascade<Value> {
  readonly axis: number;
  readonly top: Layer<Value>;
  /** The coordinate at each place of `top`. */
  readonly keys: Float64Array;
  /** The place of each row in `top`. */
  readonly places: Int32Array;
}

/** What a tree with an aggregate keeps for each item. */
export interface Valued<Item, Value> {
  readonly item: Item;
  readonly value: Value;
}

export class RangeBlock<Item, Value> {
  /** The rows by each axis, which a merge starts from. */
  readonly orders: Keyed[] = [];
  /** One node of all the rows, by the first axis. Without it the block is scanned. */
  root: Cascade<Value> | undefined = undefined;
  readonly length: number;
  readonly numbers: Float64Array;
  private readonly ids: Int32Array;
  private readonly records: ItemSource<unknown>;

  /** @param isValued Whether the records are `Valued`. If not, they are the items. */
  constructor(
    rows: Rows<unknown>,
    readonly dimensions: number,
    private readonly isValued: boolean,
  ) {
    this.length = rows.length;
    this.numbers = rows.numbers;
    this.ids = rows.ids;
    this.records = rows.records;
  }

  itemAt(row: number): Item {
    const record = this.records.at(this.ids[row]);
    return this.isValued ? (record as Valued<Item, Value>).item : (record as Item);
  }

  valueAt(row: number): Value {
    return (this.records.at(this.ids[row]) as Valued<Item, Value>).value;
  }

  deleteRow(row: number): void {
    this.numbers[row * this.dimensions] = NaN;
    if (this.root) deleteFrom(this.root, row);
  }
}

function deleteFrom<Value>({ top, places }: Cascade<Value>, row: number): void {
  for (let layer = top, place = places[row]; ; layer = layer.below) {
    if (layer.cascade) deleteFrom(layer.cascade, row);
    layer.dummies?.add(place);
    layer.sums?.refresh(place);
    if (!layer.below) return;
    place = layer.follow(place);
  }
}
