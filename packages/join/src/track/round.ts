// One round of a tracker: joins what has changed, and brings the graph of pairs up to date.

import type { Key } from '@dyn/core';
import { blocksOf, type BlockToRead } from '@dyn/core/internal';
import { joinOf } from '../for-each-pair';
import type { Visitor } from '../found';
import { NONE, type Graph } from './graph';
import type { Members } from './members';
import { keyed, numberedSide } from './numbered';

export interface Tracking {
  /** In a tracker of one index they are one object, and a pair has its lower node first. */
  readonly first: Members;
  readonly second: Members;
  readonly graph: Graph;
  readonly distance: number | undefined;
  readonly test: ((a: unknown, b: unknown) => unknown) | undefined;
}

export class Round {
  /** The items of the pairs, two by two. */
  readonly ended: unknown[] = [];
  readonly begun: unknown[] = [];
  /** What `test` has thrown first, if anything. */
  readonly errors: unknown[] = [];
  private readonly added: number[] = [];
  /** For each pair whose test threw, the first's key. */
  private readonly undecided = new Set<Key>();

  constructor(
    private readonly tracking: Tracking,
    private readonly number: number,
  ) {}

  /** If it throws, as when a build fails, the pairs and the changes are as they were. */
  run(): void {
    const { first, second, graph } = this.tracking;
    const sides = first === second ? [first] : [first, second];
    const changes = sides.map((side) => side.changedKeys);
    const isWhole = changes.includes(undefined);
    for (const side of sides) side.beginRound();
    try {
      if (isWhole) this.join();
      else sides.forEach((side, end) => this.joinChanged(side, changes[end]!));
    } catch (error) {
      for (const edge of this.added) graph.remove(edge);
      throw error;
    }
    if (isWhole) graph.eachUnconfirmed(this.number, this.end);
    else {
      [first, second].forEach((side, end) => {
        for (const key of side.changedKeys!) {
          graph.eachUnconfirmedAt(side.nodeOf(key), end, this.number, this.end);
        }
      });
    }
    sides.forEach((side, end) => side.endRound(isWhole ? undefined : changes[end]));
    for (const key of this.undecided) first.noteChange(key);
  }

  private joinChanged(side: Members, changed: ReadonlySet<Key>): void {
    const keys = [...changed].filter((key) => side.index.has(key));
    if (keys.length > 0) this.join({ side, keys });
  }

  /** @param only The entries to which one side is narrowed. */
  private join(only?: { side: Members; keys: Key[] }): void {
    const { first, second, distance } = this.tracking;
    const sideFor = (members: Members, keys?: Key[]) => {
      const side = numberedSide(members);
      if (!keys) return side;
      const read = <Result>(use: (blocks: BlockToRead[]) => Result) =>
        blocksOf(members.index)!.readOnly!(keys, use);
      return { ...side, size: keys.length, read };
    };
    const narrowsSecond = only?.side === second;
    const a = sideFor(first, narrowsSecond ? undefined : only?.keys);
    const b =
      first === second && !only ? a : sideFor(second, narrowsSecond ? only.keys : undefined);
    const join = joinOf(a, b, this.meet as Visitor, { distance });
    a.read((blocks) => {
      const own = keyed(blocks);
      return a === b ? join(own, own) : b.read((others) => join(own, keyed(others)));
    });
  }

  /** Two entries that have both changed meet twice. */
  private readonly meet = (one: number, other: number): void => {
    const { first, second, graph, test } = this.tracking;
    const isWithin = first === second;
    if (isWithin && one === other) return;
    const a = isWithin ? Math.min(one, other) : one;
    const b = one + other - a;
    let edge = graph.find(a, b);
    if (test && !this.holds(a, b, edge !== NONE)) return;
    if (edge === NONE) {
      this.added.push((edge = graph.add(a, b)));
      this.begun.push(first.items[a], second.items[b]);
    }
    graph.confirm(edge, this.number);
  };

  /** A pair whose test throws stays as it was, and the next round tries it again. */
  private holds(a: number, b: number, held: boolean): unknown {
    const { first, second, test } = this.tracking;
    try {
      return test!(first.items[a], second.items[b]);
    } catch (error) {
      if (this.errors.length === 0) this.errors.push(error);
      this.undecided.add(first.keys[a]!);
      return held;
    }
  }

  private readonly end = (edge: number): void => {
    const { first, second, graph } = this.tracking;
    const a = first.latestItemOf(graph.firstOf(edge));
    this.ended.push(a, second.latestItemOf(graph.secondOf(edge)));
    graph.remove(edge);
  };
}
