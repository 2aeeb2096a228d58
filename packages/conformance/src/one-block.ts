// Drives a structure's packed definition as an index would, with one block.
import { packedDefinitionOf, runSteps } from '@dyn/core';
import { dirtySource } from './dirty-arrays';

export class OneBlock {
  definition;
  /** By id. A deleted one is `undefined`. */
  items;
  rows;
  block;

  constructor(structure, items, make = (rows) => runSteps(this.definition.buildSteps(rows))) {
    this.definition = packedDefinitionOf(structure);
    this.items = [...items];
    this.rows = {
      length: items.length,
      numbers: Float64Array.from(items.flatMap((item) => [...this.pack(item)])),
      ids: Int32Array.from(items.keys()),
      records: this.definition.prepare ? items.map(this.definition.prepare) : this.items,
      arrays: dirtySource(),
    };
    this.block = make(this.rows);
  }

  get live() {
    return this.items.filter(Boolean);
  }

  itemIn = (row) => this.items[this.rows.ids[row]];

  ask = (name, ...args) => this.definition.queries[name].query(this.block, ...args);

  pack(item) {
    const numbers = new Float64Array(this.definition.width);
    this.definition.pack(item, numbers);
    return numbers;
  }

  delete(row) {
    this.definition.deleteAsDummy(this.block, row);
    this.items[this.rows.ids[row]] = undefined;
  }

  /** What a snapshot would hold of the block. */
  save() {
    const kept = Int32Array.from(this.rows.ids.keys()).filter(this.itemIn);
    const arrays = this.definition.layout.save(this.block, kept);
    return { arrays, items: Array.from(kept, this.itemIn) };
  }

  static open(structure, { arrays, items }) {
    const { layout } = packedDefinitionOf(structure);
    return new OneBlock(structure, items, (rows) => layout.open(arrays, rows));
  }

  /** Gives the item in a row a new value of `field`, unless the structure declines. */
  move(row, value, field = 'at') {
    return this.replace(row, { ...this.itemIn(row), [field]: value });
  }

  replace(row, item) {
    const numbers = this.pack(item);
    if (!this.definition.moveInPlace(this.block, row, numbers, item)) return false;
    this.rows.numbers.set(numbers, row * numbers.length);
    this.items[this.rows.ids[row]] = item;
    return true;
  }

  /** The arrays that the build took, and neither released nor left within reach of the block. */
  lostArrays() {
    const seen = new Set([this.rows.arrays]);
    const buffers = new Set();
    const waiting = [this.block];
    for (const value of waiting) {
      if (typeof value !== 'object' || value === null || seen.has(value)) continue;
      seen.add(value);
      if (ArrayBuffer.isView(value)) buffers.add(value.buffer);
      else for (const member of Object.values(value)) waiting.push(member);
    }
    return [...this.rows.arrays.lent].filter((array) => !buffers.has(array.buffer));
  }
}
