import { type Box, type Operator } from '@dyn/geometry';
import { firstAbove, firstAtLeast } from '../ranks/binary-search';
import { LEAF_HEIGHT, type Cascade, type Layer, type RangeBlock } from './block';

/** Testing this many points is faster than following them down. */
const FEW = 6;

/** Finds the points in a box, one by one or as runs of places. A subclass says what to do then. */
export abstract class BoxSearch<Item, Value> {
  constructor(private readonly box: Box) {}

  protected abstract takeRow(block: RangeBlock<Item, Value>, row: number): void;

  /** Every point in the run is in the box, and some may be dummies. */
  protected abstract takeRun(
    block: RangeBlock<Item, Value>,
    layer: Layer<Value>,
    from: number,
    to: number,
  ): void;

  visit(block: RangeBlock<Item, Value>): void {
    if (block.root) return this.enter(block, block.root, 0, 0, block.length);
    for (let row = 0; row < block.length; row++) this.test(block, row);
  }

  /** Applies the cascade's axis to the places `from` to `to` of its parent's node at `start`. */
  private enter(
    block: RangeBlock<Item, Value>,
    { axis, top, keys }: Cascade<Value>,
    start: number,
    from: number,
    to: number,
  ): void {
    const { ends } = this.box;
    const end = Math.min(start + (1 << top.height), block.length);
    const low = firstAtLeast(keys, start, end, ends[axis]);
    const high = firstAbove(keys, low, end, ends[block.dimensions + axis]);
    this.descend(block, top, start, low, high, from, to);
  }

  /**
   * In the node at `start`, the places `low` to `high` pass this axis. Those whose rows stand
   * between `from` and `to` in the cascade's parent pass the earlier axes too.
   */
  private descend(
    block: RangeBlock<Item, Value>,
    layer: Layer<Value>,
    start: number,
    low: number,
    high: number,
    from: number,
    to: number,
  ): void {
    const { height } = layer;
    if (high - low <= FEW || height === LEAF_HEIGHT) {
      for (let place = low; place < high; place++) this.test(block, layer.rows[place]);
      return;
    }
    if (from <= start && Math.min(start + (1 << height), block.length) <= to) {
      if (layer.cascade) this.enter(block, layer.cascade, start, low, high);
      else this.takeRun(block, layer, low, high);
      return;
    }
    const below = layer.below!;
    const middle = start + (1 << (height - 1));
    const upperLow = layer.upperBefore(start, low);
    const upperHigh = layer.upperBefore(start, high);
    if (from < middle)
      this.descend(block, below, start, low - upperLow, high - upperHigh, from, to);
    if (to > middle) {
      this.descend(block, below, middle, middle + upperLow, middle + upperHigh, from, to);
    }
  }

  private test(block: RangeBlock<Item, Value>, row: number): void {
    if (this.box.holds(block.numbers, row * block.dimensions)) this.takeRow(block, row);
  }
}

export class Counting extends BoxSearch<unknown, unknown> {
  count = 0;

  protected takeRow(): void {
    this.count++;
  }

  protected takeRun(_: unknown, layer: Layer<unknown>, from: number, to: number): void {
    this.count += to - from - layer.dummies!.countBetween(from, to);
  }
}

export class Listing<Item> extends BoxSearch<Item, unknown> {
  readonly items: Item[] = [];

  protected takeRow(block: RangeBlock<Item, unknown>, row: number): void {
    this.items.push(block.itemAt(row));
  }

  protected takeRun(
    block: RangeBlock<Item, unknown>,
    { rows, dummies }: Layer<unknown>,
    from: number,
    to: number,
  ): void {
    let place = dummies!.nextLive(from, to);
    for (; place < to; place = dummies!.nextLive(place + 1, to)) this.takeRow(block, rows[place]);
  }
}

export class Summing<Value> extends BoxSearch<unknown, Value> {
  total: Value;

  constructor(
    box: Box,
    private readonly operator: Operator<Value>,
  ) {
    super(box);
    this.total = operator.empty();
  }

  protected takeRow(block: RangeBlock<unknown, Value>, row: number): void {
    this.total = this.operator.combine(this.total, block.valueAt(row));
  }

  protected takeRun(_: unknown, layer: Layer<Value>, from: number, to: number): void {
    this.total = layer.sums!.fold(this.total, from, to);
  }
}
