// The result of a comparison, which is also what `--json` prints. Times are in milliseconds.

import type { DeletionName, DynamizeOptions } from '@dyn/core';
import type { Method } from '../subjects/methods';
import type { AnyWorkload, Phase, WorkloadName } from './workload';

/** The milliseconds in one frame of an animation at 60 Hz, rounded down. */
export const DEFAULT_FRAME = 16;

/** With fewer, no frame lies beyond the 99th percentile. */
export const FRAMES_FOR_P99 = 100;

export type Series = [x: number, y: number][];

export interface Timings {
  timedUpdates: number;
  /** Throughput and percentiles are those of the fastest run, collector's pauses included. */
  updatesPerSecond: number;
  queriesPerSecond: number;
  p50: number;
  p99: number;
  p999: number;
  /** The longest update of any run. */
  longest: number;
  /** The longest update when each counts with its fastest time, which leaves out chance pauses. */
  longestRecurring: number;
  /** The garbage collector's longest pause. */
  longestCollection: number;
  /** How many updates took more than a frame in every run. */
  overFrame: number;
  /** Recurring time by update number, thinned to the peaks. */
  cost: Series;
  /** Update time by fraction of updates, from 0.5 toward 1. */
  percentiles: Series;
  /** The same for recurring times. */
  recurringPercentiles: Series;
}

export interface Spread {
  median: number;
  p99: number;
  longest: number;
  /** How many frames took longer than the comparison's `frame`. */
  over: number;
}

export interface Frames {
  /** The frames timed in each run. */
  count: number;
  /** Over the frames of all runs, as measured. */
  raw: Spread;
  /** When each step counts with its fastest time, which leaves out chance pauses. */
  recurring: Spread;
  /** Each run's longest frame, and the time of all its frames. Their scatter is the noise. */
  longestByRun: number[];
  totalByRun: number[];
  /** Recurring time by the frame's first update, thinned to the peaks. */
  cost: Series;
}

export interface Recommendation {
  method: Method;
  /** Whether the runs cannot tell it from its closest rival. */
  isWithinNoise: boolean;
  /** Sentences: what to use, why, and what it costs. With one method, `price` is empty. */
  advice: string;
  reason: string;
  price: string;
  /** For `dynamize`, without those that are functions. A self-balancing tree has none. */
  options?: DynamizeOptions;
  /** The call that makes such an index. */
  code: string;
}

export interface MethodResult extends Timings {
  method: Method;
  frames: Frames;
  /** Whether large blocks were built by the structure's `buildAsync`. */
  background: boolean;
  /** Whether only a sample of the updates was timed, each with the rebuild that it forces. */
  shortened: boolean;
  /** Blocks in use, by update number. */
  blocks: Series;
  /** Bytes beyond the items, by update number. Empty if the method had no process of its own. */
  memory: Series;
}

export interface Machine {
  cpu: string;
  cores: number;
  memory: number;
  platform: string;
  node: string;
}

export interface Comparison<Workload = WorkloadName> {
  title: string;
  columns?: readonly string[];
  structure: string;
  deletion: DeletionName;
  workload: Workload;
  items: number;
  /** What the items are: points, intervals and so on. */
  noun: string;
  seed: number;
  runs: number;
  /** The milliseconds that a frame may take. */
  frame: number;
  updatesPerFrame: number;
  updates: number;
  phases: Phase[];
  /** The queries that were asked. */
  queries: string[];
  /** How many answers were checked against another method's. A difference is an error. */
  answersChecked: number;
  results: MethodResult[];
  recommendation: Recommendation;
  notes: string[];
  machine: Machine;
}

export type AnyComparison = Comparison<AnyWorkload>;
