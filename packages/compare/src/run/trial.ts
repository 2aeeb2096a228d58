// One method's part in a comparison. The first pass is not timed: it takes the answers, counts
// blocks, weighs the index and warms up the compiler. The timed passes do nothing but the steps.

import type { Stats } from '@dyn/core';
import { performance, PerformanceObserver } from 'node:perf_hooks';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { refuseOptions } from '../common/errors';
import { buildsInBackground, newIndex, type Index, type Method } from '../subjects/methods';
import type { LoadedSubject } from '../subjects/subject';
import { Background } from './background';
import type { MethodResult, Series } from './comparison';
import { figuresOf, type Pass } from './figures';
import { agree, FINGERPRINT_LENGTH, fingerprinter } from './fingerprint';
import { defaultUpdatesPerFrame, framesOf, framingOf, type Framing } from './frames';
import { asker, fingerprintInputs, rewind, type Plan } from './plan';
import { fullSchedule, shortenedSchedule, type Schedule } from './schedule';
import { DELETE, makeWorkload, MOVE_ALL, QUERY, SET, type Phase, type Workload } from './workload';

export interface Outcome {
  result: MethodResult;
  /** Fingerprints by query number. One of a query that was left out has no values. */
  answers: Float64Array;
  phases: Phase[];
  updates: number;
  updatesPerFrame: number;
}

/** Between slices, progress is reported and the process may be told to end. */
const SLICES = 16;
const BLOCK_SAMPLES = 600;
const MEMORY_SAMPLES = 24;

export class Trial {
  private readonly workload: Workload;
  private readonly schedule: Schedule;
  private readonly framing: Framing;
  private readonly background?: Background;
  private slicesDone = 0;

  constructor(
    private readonly subject: LoadedSubject,
    private readonly plan: Plan,
    private readonly method: Method,
    private readonly onProgress: (fraction: number) => void,
  ) {
    rewind(subject, plan);
    if (!agree(plan.inputs, fingerprintInputs(subject))) {
      refuseOptions(
        'The items or queries differ each time they are loaded, so answers cannot be compared. ' +
          'Make them from a seed, as in items = (random) => …, and not from Math.random',
      );
    }
    this.workload = makeWorkload(plan);
    this.schedule = (method === 'full-rebuild' ? shortenedSchedule : fullSchedule)(this.workload);
    const { updates } = this.workload;
    this.framing = framingOf(
      this.workload,
      Math.min(updates, plan.updatesPerFrame ?? defaultUpdatesPerFrame(updates)),
    );
    if (buildsInBackground(subject, method)) this.background = new Background(subject.structure);
  }

  async run(): Promise<Outcome> {
    const { method, schedule, framing, plan } = this;
    const { phases, updates } = this.workload;
    const { answers, ...observed } = await this.survey();
    const passes: Pass[] = [];
    for (let run = 0; run < plan.runs; run++) passes.push(await this.timedPass());
    const shortened = schedule.stepsPerUpdate > 1;
    const result = {
      method,
      shortened,
      background: this.background !== undefined,
      ...figuresOf(passes, schedule, plan.frame),
      frames: framesOf(passes, schedule, framing, plan.frame),
      ...observed,
    };
    return { result, answers, phases, updates, updatesPerFrame: framing.updatesPerFrame };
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
    const { index, perform } = await this.begin();
    const isLazy = this.schedule.stepsPerUpdate > 1;

    let done = 0;
    const isDue = (samples: number) => isLazy || done % Math.ceil(updates / samples) === 0;
    const observe = () => {
      if (isDue(BLOCK_SAMPLES)) blocks.push([done, blockCount(index)]);
      if (!globalThis.gc || !isDue(MEMORY_SAMPLES)) return;
      memory.push([done, Math.max(0, bytesInUse() - before)]);
    };
    await this.walk(index, (from, to) => {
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
    });
    return { answers, blocks, memory };
  }

  private async timedPass(): Promise<Pass> {
    globalThis.gc?.();
    const { index, perform } = await this.begin();
    const times = new Float64Array(this.workload.kinds.length);
    const timeEach = (from: number, to: number) => {
      let before = performance.now();
      for (let step = from; step < to; step++) {
        perform(step);
        const after = performance.now();
        times[step] = after - before;
        before = after;
      }
    };
    const [between, longestCollection] = await withCollections(() => this.walk(index, timeEach));
    return { times, between, longestCollection };
  }

  /** A fresh index, and what performs a step on it. */
  private async begin(): Promise<{ index: Index; perform(step: number): unknown }> {
    const { subject, plan } = this;
    const { preloaded, kinds, keys, items } = this.workload;
    const { omitted } = this.schedule;
    const samples = subject.items as never[];
    const structure = this.background?.structure ?? subject.structure;
    const index = newIndex({ ...subject, structure }, this.method, plan.deletion);
    const ask = asker(index, subject.queries, plan.queryNames);
    const setAll = () => {
      for (let key = 0; key < preloaded; key++) index.set(key, samples[key]);
    };
    const takeMoves = this.method === 'refresh' ? () => index.refresh!({ defer: true }) : setAll;
    rewind(subject, plan);
    setAll();
    if (this.background) await index.settled!();
    return {
      index,
      perform(step) {
        if (kinds[step] === SET) return index.set(keys[step], samples[items[step]]);
        if (kinds[step] === DELETE) return index.delete(keys[step]);
        if (kinds[step] !== MOVE_ALL) return omitted[step] ? undefined : ask(keys[step]);
        subject.moveAll!(keys[step]);
        return takeMoves();
      },
    };
  }

  /** Runs all steps, a frame at a time. Resolves to a pass's `between`. */
  private async walk(index: Index, run: (from: number, to: number) => void) {
    const { background } = this;
    const { frameOf, count } = this.framing;
    const between = background && new Float64Array(count);
    for (let from = 0, to = 0, slice = 0; from < frameOf.length; from = to) {
      const frame = frameOf[from];
      while (frameOf[to] === frame) to++;
      const start = performance.now();
      run(from, to);
      if (between && frame >= 0) {
        between[frame] = await background.endFrame(start + this.plan.frame - performance.now());
      }
      for (; slice < Math.floor((SLICES * to) / frameOf.length); slice++) {
        this.onProgress(++this.slicesDone / SLICES / (this.plan.runs + 1));
        await nextTurn();
      }
    }
    // A build must not run on into the next pass, nor fail unseen.
    if (background) await index.settled!();
    return between;
  }
}

/** Resolves to what `work` does, and to the garbage collector's longest pause meanwhile. */
async function withCollections<T>(work: () => Promise<T>): Promise<[T, number]> {
  let longest = 0;

  const start = performance.now();
  const observer = new PerformanceObserver((list) => {
    for (const { startTime, duration } of list.getEntries()) {
      if (startTime >= start) longest = Math.max(longest, duration);
    }
  });
  observer.observe({ entryTypes: ['gc'] });
  try {
    const result = await work();
    // Pauses reach the observer two turns of the event loop later.
    for (let turn = 0; turn < 2; turn++) await nextTurn();
    return [result, longest];
  } finally {
    observer.disconnect();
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
