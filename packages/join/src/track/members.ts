// What a tracker knows of one index's entries: a node for each key that a join has shown it, and
// which keys have changed since the last join.

import { subscribe, type Change, type DynamicIndex, type Key } from '@dyn/core';
import { refuse } from '../refuse';
import { NONE, withRoom } from './graph';

export type Tracked = DynamicIndex<unknown, unknown, Key>;

/** Once more than this share of the keys has changed, one join of everything costs less. */
const MOST_CHANGED = 1 / 12;
/** So few keys are followed singly in any index, since the other index may be far larger. */
const FEW_KEYS = 32;

export class Members {
  /** Each node's item, as it last was. */
  readonly items: unknown[] = [undefined];
  readonly keys: (Key | undefined)[] = [undefined];
  readonly unsubscribe: () => void;
  private readonly byKey = new Map<Key, number>();
  private readonly free: number[] = [];
  /** The node that each id last had, which mostly spares a join the `Map`. */
  private hints: Int32Array = new Int32Array(8);
  /** The last round in which a join showed each node. */
  private rounds: Int32Array = new Int32Array(8);
  private round = 1;
  private changed: Set<Key> | undefined = undefined;
  private version: number;

  constructor(readonly index: Tracked) {
    this.version = index.version;
    this.unsubscribe = subscribe(index, (change) => this.hear(change));
  }

  /** `undefined` if any key may have changed, as when an earlier listener asks before we are told. */
  get changedKeys(): ReadonlySet<Key> | undefined {
    return this.version === this.index.version ? this.changed : undefined;
  }

  noteChange(key: Key): void {
    const count = this.changed?.add(key).size ?? 0;
    if (count > FEW_KEYS + MOST_CHANGED * this.index.size) this.changed = undefined;
  }

  nodeOf(key: Key): number {
    return this.byKey.get(key) ?? NONE;
  }

  beginRound(): void {
    this.round = (this.round + 1) | 0;
  }

  /** The node of an entry that a join has come to. */
  show(id: number, key: Key, item: unknown): number {
    let node = id < this.hints.length ? this.hints[id] : NONE;
    if (node === NONE || this.keys[node] !== key) {
      node = this.byKey.get(key) ?? this.admit(key, item);
      (this.hints = withRoom(this.hints, id))[id] = node;
    }
    this.items[node] = item;
    this.rounds[node] = this.round;
    return node;
  }

  /** A reset tells of no item, so one that no join has shown since is looked up. */
  latestItemOf(node: number): unknown {
    const { index, items } = this;
    const key = this.keys[node]!;
    return this.rounds[node] !== this.round && index.has(key) ? index.get(key) : items[node];
  }

  /** Frees the nodes that can have no pair: those that were to be joined, and were not shown. */
  endRound(joined: Iterable<Key> | undefined): void {
    const { keys, rounds, round } = this;
    const dropUnshown = (node: number) => {
      if (rounds[node] === round || keys[node] === undefined) return;
      this.byKey.delete(keys[node]);
      keys[node] = this.items[node] = undefined;
      this.free.push(node);
    };
    if (joined) for (const key of joined) dropUnshown(this.nodeOf(key));
    else for (let node = 1; node < keys.length; node++) dropUnshown(node);
    this.changed = new Set();
  }

  private admit(key: Key | undefined, item: unknown): number {
    if (key === undefined || !Object.is(this.index.get(key), item)) {
      refuse(
        'This structure cannot be tracked, since its pairs show an item in the place of another. ' +
          "A position, and an id of a tree that is not packed, is a record's index in the list that the build received",
      );
    }
    const node = this.free.pop() ?? this.keys.length;
    this.keys[node] = key;
    this.items[node] = item;
    this.byKey.set(key, node);
    this.rounds = withRoom(this.rounds, node);
    return node;
  }

  private hear(change: Change<unknown>): void {
    this.version = this.index.version;
    if (change.type === 'reset') return void (this.changed = undefined);
    this.noteChange(change.key);
    const node = this.nodeOf(change.key);
    if (node !== NONE) this.items[node] = change.type === 'set' ? change.item : change.previous;
  }
}
