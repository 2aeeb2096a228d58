import type { Key } from '../../contract/keys';

const SMALLEST_CAPACITY = 8;

/**
 * One small hash table of the directory, with linear probing. A cell is two integers: the key's
 * hash, and its handle plus one, so that zero marks an empty cell. Keys are not stored here.
 */
export class Shard {
  count = 0;
  cells: Int32Array;
  /** The directory picks a shard by a hash's low bits, so a cell is picked by the high ones. */
  private shift: number;

  constructor(expectedCount: number) {
    let capacity = SMALLEST_CAPACITY;
    while (isCrowded(expectedCount, capacity)) capacity *= 2;
    this.cells = new Int32Array(2 * capacity);
    this.shift = Math.clz32(capacity) + 1;
  }

  /** The cell that holds `key`, or the empty one where it would go. */
  find(hash: number, key: Key, keyOf: (handle: number) => unknown): number {
    const { cells } = this;
    const mask = cells.length - 1;
    let cell = this.homeOf(hash);
    while (cells[cell + 1] !== 0) {
      if (cells[cell] === hash && Object.is(keyOf(cells[cell + 1] - 1), key)) break;
      cell = (cell + 2) & mask;
    }
    return cell;
  }

  /** -1 for an empty cell. */
  handleAt(cell: number): number {
    return this.cells[cell + 1] - 1;
  }

  write(cell: number, hash: number, handle: number): void {
    if (this.cells[cell + 1] === 0) this.count++;
    this.cells[cell] = hash;
    this.cells[cell + 1] = handle + 1;
  }

  /** Requires that the key is absent, and that there is room. */
  add(hash: number, handle: number): void {
    const { cells } = this;
    let cell = this.homeOf(hash);
    while (cells[cell + 1] !== 0) cell = (cell + 2) & (cells.length - 1);
    this.write(cell, hash, handle);
  }

  /** Empties a cell, and moves later ones back so that no probe is cut short. */
  erase(gap: number): void {
    const { cells } = this;
    const mask = cells.length - 1;
    for (let cell = (gap + 2) & mask; cells[cell + 1] !== 0; cell = (cell + 2) & mask) {
      const displacement = (cell - this.homeOf(cells[cell])) & mask;
      if (displacement < ((cell - gap) & mask)) continue;
      cells[gap] = cells[cell];
      cells[gap + 1] = cells[cell + 1];
      gap = cell;
    }
    cells[gap + 1] = 0;
    this.count--;
  }

  get crowded(): boolean {
    return isCrowded(this.count, this.cells.length / 2);
  }

  forEach(visit: (hash: number, handle: number) => void): void {
    const { cells } = this;
    for (let cell = 0; cell < cells.length; cell += 2) {
      if (cells[cell + 1] !== 0) visit(cells[cell], cells[cell + 1] - 1);
    }
  }

  private homeOf(hash: number): number {
    return (hash >>> this.shift) << 1;
  }
}

function isCrowded(count: number, capacity: number): boolean {
  return 4 * count > 3 * capacity;
}

/** One shard, of the right size, with the entries of all `shards`. */
export function joinShards(...shards: Shard[]): Shard {
  const joined = new Shard(shards.reduce((count, shard) => count + shard.count, 0));
  for (const shard of shards) shard.forEach((hash, handle) => joined.add(hash, handle));
  return joined;
}

/** The entries whose hash lacks `bit`, and those whose hash has it. */
export function splitShard(shard: Shard, bit: number): [Shard, Shard] {
  let withBit = 0;
  shard.forEach((hash) => (withBit += hash & bit ? 1 : 0));
  const low = new Shard(shard.count - withBit);
  const high = new Shard(withBit);
  shard.forEach((hash, handle) => (hash & bit ? high : low).add(hash, handle));
  return [low, high];
}
