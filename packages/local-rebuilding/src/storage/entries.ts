import { KeyDirectory, PagedArray, type Key } from '@dyn/core';
import { withRoom } from './pool';

/** Keys, items and coordinates by slot. Trees hold slots, and a freed slot is used again. */
export class Entries<Item> {
  readonly directory = new KeyDirectory((slot) => this.keys.at(slot));
  /** `undefined` in a free slot. */
  readonly keys = new PagedArray<Key | undefined>();
  readonly items = new PagedArray<Item | undefined>();
  /** What an aggregate sums. Without one, nothing is stored. */
  values = new PagedArray<unknown>();
  points = new Float64Array(0);
  /** No slot from here on is in use. */
  end = 0;
  /** Each is called just before the slots in a range change. */
  readonly watchers: ((from: number, to: number) => void)[] = [];
  private freeSlots: number[] = [];

  constructor(
    readonly dimensions: number,
    readonly hasValues: boolean,
  ) {}

  /** Gives a new key its slot, which `write` must then fill. */
  add(key: Key): number {
    const slot = this.freeSlots.pop() ?? this.end++;
    this.beforeChange(slot, slot + 1);
    this.points = withRoom(this.points, this.end * this.dimensions);
    this.keys.set(slot, key);
    this.directory.set(key, slot);
    return slot;
  }

  write(slot: number, item: Item, value: unknown, points: Float64Array, offset: number): void {
    const { dimensions } = this;
    this.beforeChange(slot, slot + 1);
    for (let axis = 0; axis < dimensions; axis++) {
      this.points[slot * dimensions + axis] = points[offset + axis];
    }
    this.items.set(slot, item);
    if (this.hasValues) this.values.set(slot, value);
  }

  isAt(slot: number, points: Float64Array, offset: number): boolean {
    const { dimensions } = this;
    for (let axis = 0; axis < dimensions; axis++) {
      if (this.points[slot * dimensions + axis] !== points[offset + axis]) return false;
    }
    return true;
  }

  /**
   * Replaces every point and value, or none if `read` throws. The tree must be built anew.
   * @param read Leaves an item's coordinates in `row`, and returns its value.
   */
  readAgain(read: (key: Key, item: Item) => unknown, row: Float64Array): void {
    const { dimensions, end } = this;
    const points = new Float64Array(end * dimensions);
    const values = new PagedArray<unknown>();
    for (let slot = 0; slot < end; slot++) {
      const key = this.keys.at(slot);
      const value = key === undefined ? undefined : read(key, this.items.at(slot) as Item);
      if (this.hasValues) values.set(slot, value);
      for (let axis = 0; axis < dimensions; axis++) points[slot * dimensions + axis] = row[axis];
    }
    this.beforeChange(0, end);
    this.points = points;
    this.values = values;
  }

  /** Requires that the slot's key has left the directory. */
  release(slot: number): void {
    this.beforeChange(slot, slot + 1);
    this.keys.set(slot, undefined);
    this.items.set(slot, undefined);
    if (this.hasValues) this.values.set(slot, undefined);
    this.freeSlots.push(slot);
  }

  /** Moves the entries to the first slots and gives back the rest. The tree must be built anew. */
  pack(): void {
    const { size } = this.directory;
    let last = this.end - 1;
    for (const hole of this.freeSlots) {
      if (hole >= size) continue;
      while (this.keys.at(last) === undefined) last--;
      this.move(last--, hole);
    }
    this.truncate(size);
  }

  clear(): void {
    this.directory.clear();
    this.truncate(0);
  }

  private move(from: number, to: number): void {
    const key = this.keys.at(from)!;
    const value = this.hasValues ? this.values.at(from) : undefined;
    this.write(to, this.items.at(from) as Item, value, this.points, from * this.dimensions);
    this.keys.set(to, key);
    this.directory.set(key, to);
  }

  private beforeChange(from: number, to: number): void {
    for (let i = 0; i < this.watchers.length; i++) this.watchers[i](from, to);
  }

  private truncate(end: number): void {
    this.beforeChange(end, this.end);
    for (const column of [this.keys, this.items, this.values]) column.truncate(end);
    this.points = this.points.slice(0, end * this.dimensions);
    this.freeSlots = [];
    this.end = end;
  }
}
