import type { DeletionName } from '@dyn/core';
import { seededRandom, shuffled } from '@dyn/geometry';

const ONE_BY_ONE = [
  'lifecycle',
  'grow',
  'moving-points',
  'sliding-window',
  'drain',
  'query-heavy',
] as const;

/** The workloads in which an update concerns one item. */
export type WorkloadName = (typeof ONE_BY_ONE)[number];

/** Here an update moves all the items, and is a frame of its own. */
export const EVERYTHING_MOVES = 'everything-moves';

export const WORKLOADS = [...ONE_BY_ONE, EVERYTHING_MOVES] as const;

export type AnyWorkload = (typeof WORKLOADS)[number];

export const SET = 0;
export const DELETE = 1;
export const QUERY = 2;
export const MOVE_ALL = 3;

/** A stretch of the workload, from its first update to the one after its last. */
export interface Phase {
  name: string;
  from: number;
  to: number;
}

/** Steps as parallel arrays. The `key` of a query or of a `MOVE_ALL` is its number among those. */
export interface Workload {
  /** How many items are inserted, untimed, before the first step. */
  preloaded: number;
  kinds: Uint8Array;
  keys: Int32Array;
  items: Int32Array;
  phases: Phase[];
  updates: number;
  queries: number;
  /** How many queries may follow an update, and still belong to its frame. */
  burst: number;
}

export interface WorkloadOptions {
  workload: AnyWorkload;
  size: number;
  seed: number;
  /** Roughly the most queries to ask. */
  queryBudget: number;
  deletion?: DeletionName;
}

/** Queries come in bursts all along, so that answers are checked in the middle of builds too. */
const BURST = 4;
const UPDATES_PER_BURST = 400;
const FEWEST_BURSTS = 24;
const HEAVY_BURST = 9;
const MOST_HEAVY_UPDATES = 20_000;
const LONGEST_QUERY_PHASE = 10_000;
/** Where everything moves: about how many items move in a run, and how many for each query. */
const MOVES_PER_RUN = 2_000_000;
const MOVES_PER_QUERY = 100;

const clamp = (value: number, least: number, most: number) =>
  Math.ceil(Math.max(least, Math.min(most, value)));

export function makeWorkload(options: WorkloadOptions): Workload {
  const { workload, size, seed, queryBudget, deletion } = options;
  const random = seededRandom(seed + 1);
  const inOrder = Array.from({ length: size }, (_, key) => key);
  const anyOrder = () => shuffled(inOrder, random);
  const bursts = Math.max(FEWEST_BURSTS, Math.min(size / UPDATES_PER_BURST, queryBudget / 24));
  const script = new Script(Math.ceil(size / bursts), BURST);

  const grow = () => script.phase('grow', inOrder, (key) => script.update(SET, key, key));
  const drain = () => script.phase('drain', anyOrder(), (key) => script.update(DELETE, key));
  // An item moves to where another one was given, so the data keeps its distribution.
  const move = (keys: number[]) =>
    script.phase('move', keys, (key) => script.update(SET, key, Math.floor(random() * size)));

  switch (workload) {
    case 'lifecycle':
      grow();
      move(anyOrder());
      script.ask(Math.ceil(Math.min(size, LONGEST_QUERY_PHASE, queryBudget / 2)));
      drain();
      return script.finish(0);
    case 'grow':
      grow();
      return script.finish(0);
    case 'moving-points':
      move([...anyOrder(), ...anyOrder()]);
      return script.finish(size);
    case 'sliding-window': {
      const window = Math.floor(size / 4);
      script.phase('slide', inOrder.slice(window), (key) => {
        script.update(SET, key, key);
        script.update(DELETE, key - window);
      });
      return script.finish(window);
    }
    case 'drain':
      drain();
      return script.finish(size);
    case 'query-heavy': {
      const updates = Math.ceil(Math.min(MOST_HEAVY_UPDATES, queryBudget / HEAVY_BURST));
      script.rhythm(1, HEAVY_BURST);
      move(anyOrder().slice(0, updates));
      return script.finish(size);
    }
    case EVERYTHING_MOVES: {
      // Under deletion by rebuilding, each `set` of each frame builds a block.
      const count = deletion === 'rebuild' ? 2 : clamp(MOVES_PER_RUN / size, 10, 100);
      const frames = Array.from({ length: count }, (_, i) => i + 1);
      script.rhythm(1, clamp(Math.min(size / MOVES_PER_QUERY, queryBudget / count), BURST, 1000));
      script.phase('drift', frames, (frame) => script.update(MOVE_ALL, frame));
      return script.finish(size);
    }
  }
}

class Script {
  private readonly kinds: number[] = [];
  private readonly keys: number[] = [];
  private readonly items: number[] = [];
  private readonly phases: Phase[] = [];
  private updates = 0;
  private queries = 0;

  constructor(
    private period: number,
    private burst: number,
  ) {}

  /** From now on, `burst` queries follow every `period` updates. */
  rhythm(period: number, burst: number): void {
    this.period = period;
    this.burst = burst;
  }

  phase(name: string, keys: readonly number[], write: (key: number) => void): void {
    const from = this.updates;
    keys.forEach(write);
    this.phases.push({ name, from, to: this.updates });
  }

  update(kind: number, key: number, item = 0): void {
    this.step(kind, key, item);
    if (++this.updates % this.period === 0) this.ask(this.burst);
  }

  ask(count: number): void {
    for (let i = 0; i < count; i++) this.step(QUERY, this.queries++, 0);
  }

  finish(preloaded: number): Workload {
    const { phases, updates, queries, burst } = this;
    const [keys, items] = [Int32Array.from(this.keys), Int32Array.from(this.items)];
    return {
      preloaded,
      kinds: Uint8Array.from(this.kinds),
      keys,
      items,
      phases,
      updates,
      queries,
      burst,
    };
  }

  private step(kind: number, key: number, item: number): void {
    this.kinds.push(kind);
    this.keys.push(key);
    this.items.push(item);
  }
}
