// The result of a comparison, which is also what `--json` prints. Times are in milliseconds.

import type { DeletionName } from '@dyn/core';
import type { Method } from '../subjects/methods';
import type { Phase, WorkloadName } from './workload';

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
  /** How many updates took more than 16 ms in every run. */
  overFrame: number;
  /** Recurring time by update number, thinned to the peaks. */
  cost: Series;
  /** Update time by fraction of updates, from 0.5 toward 1. */
  percentiles: Series;
  /** The same for recurring times. */
  recurringPercentiles: Series;
}

export interface MethodResult extends Timings {
  method: Method;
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

export interface Comparison {
  title: string;
  columns?: readonly string[];
  structure: string;
  deletion: DeletionName;
  workload: WorkloadName;
  items: number;
  /** What the items are: points, intervals and so on. */
  noun: string;
  seed: number;
  runs: number;
  updates: number;
  phases: Phase[];
  /** The queries that were asked. */
  queries: string[];
  /** How many answers were checked against another method's. A difference is an error. */
  answersChecked: number;
  results: MethodResult[];
  notes: string[];
  machine: Machine;
}
