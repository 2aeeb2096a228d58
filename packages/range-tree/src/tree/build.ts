import { inSteps, type ArraySource, type Steps } from '@dyn/core';
import { invert, newKeyed, touch, type Keyed, type Operator } from '@dyn/geometry';
import { heightFor, Layer, LEAF_HEIGHT, type Cascade, type RangeBlock } from './block';
import { Dummies } from './dummies';
import { censusOf } from './size';
import { SUM_COST, Sums, ValueTable } from './sums';

/** Gives a block its layers. It needs the block's orders, and compares no coordinates. */
export function* buildLayers<Value>(
  block: RangeBlock<unknown, Value>,
  operator: Operator<Value> | undefined,
  arrays: ArraySource,
): Steps<void> {
  const height = heightFor(block.length);
  if (height === LEAF_HEIGHT) return;
  const table = operator && (yield* tableOf(block, operator));
  const builder = new LayerBuilder(block.orders, table, arrays);
  const root = yield* cascadeOf(0, height, block.orders[0], arrays);
  yield* builder.complete(root.top, 0, root.places);
  block.root = root;
}

function* tableOf<Value>(
  block: RangeBlock<unknown, Value>,
  operator: Operator<Value>,
): Steps<ValueTable<Value>> {
  const { length, dimensions } = block;
  const table = new ValueTable(operator, length, censusOf(length, dimensions).finals);
  const copy = (from: number, to: number) => {
    for (let row = from; row < to; row++) table.cells.set(row, block.valueAt(row));
  };
  for (const rows of inSteps(length, copy, 2048 / SUM_COST)) yield SUM_COST * rows;
  return table;
}

function* cascadeOf(
  axis: number,
  height: number,
  { keys, values }: Keyed,
  arrays: ArraySource,
): Steps<Cascade<never>> {
  return { axis, top: new Layer(height, values), keys, places: yield* invert(values, 0, arrays) };
}

class LayerBuilder<Value> {
  constructor(
    private readonly orders: readonly Keyed[],
    private readonly table: ValueTable<Value> | undefined,
    private readonly arrays: ArraySource,
  ) {}

  /** Gives a layer above the leaves its cascade or, on the last axis, its dummies and sums. */
  *complete(layer: Layer<Value>, axis: number, places?: Int32Array): Steps<void> {
    const { rows, height } = layer;
    if (axis + 1 < this.orders.length) {
      const parentPlaces = places ?? (yield* invert(rows, 0, this.arrays));
      layer.cascade = yield* this.cascade(axis + 1, height, parentPlaces);
      if (!places) this.arrays.release(parentPlaces);
      return;
    }
    layer.dummies = new Dummies(rows.length, height, this.arrays);
    yield* layer.dummies.clear();
    layer.sums = this.table && new Sums(this.table, rows, layer.dummies, height);
    if (layer.sums) yield* layer.sums.build();
  }

  private *cascade(axis: number, height: number, parentPlaces: Int32Array): Steps<Cascade<Value>> {
    const { arrays } = this;
    const n = parentPlaces.length;
    const order = this.orders[axis];
    const byNode = n <= 1 << height ? order : yield* deal(order, height, parentPlaces, arrays);
    const cascade: Cascade<Value> = yield* cascadeOf(axis, height, byNode, arrays);

    const splitter = new Splitter(n, arrays);
    yield* splitter.start(byNode.values, parentPlaces);
    for (let layer = cascade.top; layer.height > LEAF_HEIGHT; layer = layer.below) {
      yield* this.complete(layer, axis, layer === cascade.top ? cascade.places : undefined);
      layer.below = yield* splitter.split(layer);
    }
    splitter.end();
    return cascade;
  }
}

/** Deals the rows, in order, into the nodes that they have in the parent layer. */
function* deal(
  order: Keyed,
  height: number,
  parentPlaces: Int32Array,
  arrays: ArraySource,
): Steps<Keyed> {
  const n = parentPlaces.length;
  const { keys, values } = newKeyed(n, arrays);
  const dealt = arrays.int32((n >> height) + 1);
  yield* touch(dealt);
  yield* inSteps(n, (from, to) => {
    for (let i = from; i < to; i++) {
      const row = order.values[i];
      const node = parentPlaces[row] >> height;
      const place = (node << height) + dealt[node]++;
      keys[place] = order.keys[i];
      values[place] = row;
    }
  });
  arrays.release(dealt);
  return { keys, values };
}

/** Makes each layer of a cascade from the one above, by a stable partition of every node. */
class Splitter {
  /** For each place of the lowest layer so far, where its row stands in the cascade's parent. */
  private sources: Int32Array;
  private nextSources: Int32Array;

  constructor(
    private readonly length: number,
    private readonly arrays: ArraySource,
  ) {
    this.sources = arrays.int32(length);
    this.nextSources = arrays.int32(length);
  }

  start(rows: Int32Array, parentPlaces: Int32Array): Steps<void> {
    const { sources } = this;
    return inSteps(this.length, (from, to) => {
      for (let place = from; place < to; place++) sources[place] = parentPlaces[rows[place]];
    });
  }

  *split<Value>(layer: Layer<Value>): Steps<Layer<Value>> {
    const below = new Layer<Value>(layer.height - 1, this.arrays.int32(this.length));
    layer.turns = this.arrays.int32(2 * ((this.length >> 5) + 2));
    layer.turns[1] = 0;
    yield* inSteps(this.length, (from, to) => this.splitWords(layer, below.rows, from, to));
    [this.sources, this.nextSources] = [this.nextSources, this.sources];
    return below;
  }

  end(): void {
    this.arrays.release(this.sources);
    this.arrays.release(this.nextSources);
  }

  /** Requires that `from` is a multiple of 32. */
  private splitWords(layer: Layer<unknown>, into: Int32Array, from: number, to: number): void {
    const { sources, nextSources } = this;
    const { rows, height } = layer;
    const turns = layer.turns!;
    const bit = height - 1;
    for (let word = from >> 5; 32 * word < to; word++) {
      const start = (32 * word) & (-1 << height);
      const upperStart = start + (1 << bit);
      let upper = turns[2 * word + 1] - (start >> 1);
      let bits = 0;
      for (let place = 32 * word, end = Math.min(place + 32, to); place < end; place++) {
        const source = sources[place];
        const goesUp = (source >> bit) & 1;
        // Arithmetic in place of a branch that cannot be predicted.
        const lowerPlace = place - upper;
        const target = lowerPlace + ((upperStart + upper - lowerPlace) & (0 - goesUp));
        into[target] = rows[place];
        nextSources[target] = source;
        bits |= goesUp << place;
        upper += goesUp;
      }
      turns[2 * word] = bits;
      turns[2 * word + 3] = upper + (start >> 1);
    }
  }
}
