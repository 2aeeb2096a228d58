// Linear hashing over small shards. A `Map` would rehash every key at once.
//
// Invariants:
// 1. There are `round` to `2 * round - 1` shards, where `round` is a power of two.
// 2. A key is in shard `hash mod 2 * round` if that exists, and else in `hash mod round`.
// 3. One update rewrites at most three shards, of a few hundred keys each.

import type { Key } from '../../contract/keys';
import { PagedArray } from '../paged-array';
import { hashKey } from './hash';
import { joinShards, Shard, splitShard } from './shard';
import type { Batch } from './walk';

const MOST_KEYS_PER_SHARD = 320;
const FEWEST_KEYS_PER_SHARD = 128;

/** Maps any key to its handle. An absent key gives -1. */
export class HashTable {
  size = 0;
  private shards = new PagedArray<Shard>();
  private shardCount = 1;
  private round = 1;
  private lastKey: Key = NaN;
  private lastHash = 0;

  constructor(private readonly keyOf: (handle: number) => unknown) {
    this.clear();
  }

  clear(): void {
    this.shards = new PagedArray();
    this.shards.set(0, new Shard(0));
    this.shardCount = this.round = 1;
    this.size = 0;
  }

  get(key: Key): number {
    const hash = this.hashOf(key);
    const shard = this.shards.at(this.shardOf(hash));
    return shard.handleAt(shard.find(hash, key, this.keyOf));
  }

  /** Returns the key's previous handle. */
  set(key: Key, handle: number): number {
    const hash = this.hashOf(key);
    const index = this.shardOf(hash);
    const shard = this.shards.at(index);
    const cell = shard.find(hash, key, this.keyOf);
    const previous = shard.handleAt(cell);
    shard.write(cell, hash, handle);
    if (previous >= 0) return previous;

    if (shard.crowded) this.shards.set(index, joinShards(shard));
    if (++this.size > this.shardCount * MOST_KEYS_PER_SHARD) this.addShard();
    return previous;
  }

  /** Returns the key's handle. */
  delete(key: Key): number {
    const hash = this.hashOf(key);
    const shard = this.shards.at(this.shardOf(hash));
    const cell = shard.find(hash, key, this.keyOf);
    const handle = shard.handleAt(cell);
    if (handle < 0) return handle;

    shard.erase(cell);
    this.size--;
    if (this.shardCount > 1 && this.size < this.shardCount * FEWEST_KEYS_PER_SHARD) {
      this.removeShard();
    }
    return handle;
  }

  /**
   * Each key that stays in the table comes once, whatever updates run in between: read with
   * its bits reversed, the hashes of a shard form an interval, and splits and joins keep that order.
   */
  *batches(isWanted?: (key: Key) => boolean): Generator<Batch, void> {
    for (let cursor = 0; cursor < 2 ** 32;) {
      const index = this.shardOf(reverseBits(cursor));
      const keys: Key[] = [];
      const handles: number[] = [];
      // Only a join since the last batch brings back keys that have come already.
      const isWhole = cursor === reverseBits(index);
      this.shards.at(index).forEach((hash, handle) => {
        const key = this.keyOf(handle) as Key;
        if (!(isWhole || reverseBits(hash) >= cursor) || (isWanted && !isWanted(key))) return;
        keys.push(key);
        handles.push(handle);
      });
      const wasSplit = index >= this.round || index + this.round < this.shardCount;
      cursor = reverseBits(index) + 2 ** 32 / (wasSplit ? 2 * this.round : this.round);
      if (keys.length > 0) yield { keys, handles };
    }
  }

  /** An update looks its key up and then sets it, and a long string is dear to hash twice. */
  private hashOf(key: Key): number {
    if (key !== this.lastKey) this.lastHash = hashKey((this.lastKey = key));
    return this.lastHash;
  }

  private shardOf(hash: number): number {
    const index = hash & (2 * this.round - 1);
    return index < this.shardCount ? index : index - this.round;
  }

  private addShard(): void {
    const parent = this.shardCount - this.round;
    const [low, high] = splitShard(this.shards.at(parent), this.round);
    this.shards.set(parent, low);
    this.shards.set(this.shardCount++, high);
    if (this.shardCount === 2 * this.round) this.round *= 2;
  }

  private removeShard(): void {
    if (this.shardCount === this.round) this.round /= 2;
    const last = --this.shardCount;
    const parent = last - this.round;
    this.shards.set(parent, joinShards(this.shards.at(parent), this.shards.at(last)));
    this.shards.truncate(last);
  }
}

function reverseBits(bits: number): number {
  bits = ((bits >>> 1) & 0x55555555) | ((bits & 0x55555555) << 1);
  bits = ((bits >>> 2) & 0x33333333) | ((bits & 0x33333333) << 2);
  bits = ((bits >>> 4) & 0x0f0f0f0f) | ((bits & 0x0f0f0f0f) << 4);
  bits = ((bits >>> 8) & 0x00ff00ff) | ((bits & 0x00ff00ff) << 8);
  return ((bits >>> 16) | (bits << 16)) >>> 0;
}
