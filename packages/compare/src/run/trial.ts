// One method's part in a comparison. The first pass is not timed: it takes the answers, counts
// blocks, weighs the index and warms up the compiler. The timed passes do nothing but the steps.

import type { Stats } from '@dyn/core';
import { measureLatency } from '@dyn/latency';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { refuseOptions } from '../common/errors';
import { newIndex, type Index, type Method } from '../subjects/methods';
import type { LoadedSubject } from '../subjects/subject';
import type { MethodResult, Series } from './comparison';
import { figuresOf, type Pass } from './figures';
import { agree, FINGERPRINT_LENGTH, fingerprinter } from './fingerprint';
import { asker, fingerprintInputs, type Plan } from './plan';
import { fullSchedule, shortenedSchedule, type Schedule } from './schedule';
import { DELETE, makeWorkload, QUERY, SET, type Phase, type Workload } from './workload';

export interface Outcome {
  result: MethodResult;
  /** Fingerprints by query number. One of a query that was left out has no values. */
  answers: Float64Array;
  phases: Phase[];
  updates: number;
}

/** Between slices, progress is reported and the process may be told to end. */
const SLICES = 16;
const BLOCK_SAMPLES = 600;
const MEMORY_SAMPLES = 24;

export class Trial {
  private readonly workload: Workload;
  private readonly schedule: Schedule;
  private slicesDone = 0;

  constructor(
    private readonly subject: LoadedSubject,
    private readonly plan: Plan,
    private readonly method: Method,
    private readonly onProgress: (fraction: number) => void,
  ) {
    if (!agree(plan.inputs, fingerprintInputs(subject))) {
      refuseOptions(
        'The items or queries differ each time they are loaded, so answers cannot be compared. ' +
          'Make them from a seed, as in items = (random) => …, and not from Math.random',
      );
    }
    this.workload = makeWorkload(plan);
    this.schedule = (method === 'full-rebuild' ? shortenedSchedule : fullSchedule)(this.workload);
  }

  async run(): Promise<Outcome> {
    const { method, schedule } = this;
    const { phases, updates } = this.workload;
    const { answers, ...observed } = await this.survey();
    const passes: Pass[] = [];
    for (let run = 0; run < this.plan.runs; run++) passes.push(await this.timedPass());
    const shortened = schedule.stepsPerUpdate > 1;
    const result = { method, shortened, ...figuresOf(passes, schedule), ...observed };
    return { result, answers, phases, updates };
  }

  private async survey() {
    const { subject, plan } = this;
    const { kinds, keys, updates } = this.workload;
    const { comparable = (answer) => answer } = subject;
    const fingerprint = fingerprinter(subject.items);
    const blocks: Series = [];
    const memory: Series = [];
    // Made before the index is weighed, so that they do not count as part of it.
    const answers = new Float64Array(this.workload.queries * FINGERPRINT_LENGTH);
    const before = bytesInUse();
    const { index, perform } = this.begin();
    const isLazy = this.schedule.stepsPerUpdate > 1;

    let done = 0;
    const isDue = (samples: number) => isLazy || done % Math.ceil(updates / samples) === 0;
    const observe = () => {
      if (isDue(BLOCK_SAMPLES)) blocks.push([done, blockCount(index)]);
      if (!globalThis.gc || !isDue(MEMORY_SAMPLES)) return;
      memory.push([done, Math.max(0, bytesInUse() - before)]);
    };
    await this.inSlices(async (from, to) => {
      for (let step = from; step < to; step++) {
        const answer = perform(step);
        if (kinds[step] !== QUERY) {
          done++;
          if (!isLazy) observe();
        } else if (!this.schedule.omitted[step]) {
          const name = plan.queryNames[keys[step] % plan.queryNames.length];
          answers.set(fingerprint(comparable(answer, name)), keys[step] * FINGERPRINT_LENGTH);
          // A lazy method has its real shape only once a query has made it rebuild.
          if (isLazy && kinds[step - 1] !== QUERY) observe();
        }
      }
      await nextTurn();
    });
    return { answers, blocks, memory };
  }

  private async timedPass(): Promise<Pass> {
    globalThis.gc?.();
    const { perform } = this.begin();
    const pass = { times: new Float64Array(this.workload.kinds.length), longestCollection: 0 };
    await this.inSlices(async (from, to) => {
      const latency = await measureLatency(to - from, () => (i) => perform(from + i), 1);
      pass.times.set(latency.recurring, from);
      pass.longestCollection = Math.max(pass.longestCollection, latency.longestCollection);
    });
    return pass;
  }

  /** A fresh index, and what performs a step on it. */
  private begin(): { index: Index; perform(step: number): unknown } {
    const { subject, plan } = this;
    const { preloaded, kinds, keys, items } = this.workload;
    const { omitted } = this.schedule;
    const samples = subject.items as never[];
    const index = newIndex(subject, this.method, plan.deletion);
    const ask = asker(index, subject.queries, plan.queryNames);
    for (let key = 0; key < preloaded; key++) index.set(key, samples[key]);
    return {
      index,
      perform(step) {
        if (kinds[step] === SET) return index.set(keys[step], samples[items[step]]);
        if (kinds[step] === DELETE) return index.delete(keys[step]);
        return omitted[step] ? undefined : ask(keys[step]);
      },
    };
  }

  private async inSlices(run: (from: number, to: number) => Promise<void>): Promise<void> {
    const edge = (slice: number) => Math.floor((slice * this.workload.kinds.length) / SLICES);
    for (let slice = 0; slice < SLICES; slice++) {
      await run(edge(slice), edge(slice + 1));
      this.onProgress(++this.slicesDone / SLICES / (this.plan.runs + 1));
    }
  }
}

/** A self-balancing tree is one block. */
function blockCount(index: Index): number {
  return (index.stats?.() as Partial<Stats> | undefined)?.blocks?.length ?? 1;
}

function bytesInUse(): number {
  // It takes a second collection to free the typed arrays that the first found dead.
  for (let round = 0; round < 2; round++) globalThis.gc?.();
  const usage = process.memoryUsage();
  return usage.heapUsed + usage.arrayBuffers;
}
