import { checkOptions, describeValue, DynError, optional, positiveInteger, rule } from '@dyn/core';
import type { OptionRules, Steps } from '@dyn/core';
import type { Platform, WorkerLike } from './platform';
import { Pool } from './pool';
import { slicesOf } from './slices';
import { Thread } from './thread';

/** A worker's module, or a function that starts a new worker on it, which bundlers need. */
export type WorkerSource = URL | string | (() => WorkerLike);

export interface WorkerOptions<Stored, Result, Block> {
  /** What the worker needs of a record. It must be cloneable. Default: the record. */
  send?(record: Stored): unknown;
  /** Says that `send` returns this many numbers. The worker then gets one `Float64Array`. */
  width?: number;
  /**
   * Makes the block from what the worker returned. If that takes long, make it a generator: the
   * event loop gets its turns at the yields, which need no value. Default: the result is the block.
   */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- callers may take it for `Steps`
  receive?(result: Result, records: readonly Stored[]): Generator<any, Block, void> | Block;
  /** The most workers that run at once. Default: 2. */
  threads?: number;
  /** A worker that has not called `serveBuilds` after this many ms has failed. Default: 30,000. */
  startTimeout?: number;
  /** A worker that has been idle for this many ms is ended. Default: 10,000. */
  idleTimeout?: number;
}

export type BuildAsync<Stored, Block> = (
  records: readonly Stored[],
  options?: { signal?: AbortSignal },
) => Promise<Block>;

/** How long one build may hold the caller's thread in a turn of the event loop. */
const MILLISECONDS_IN_A_TURN = 1;
const LONGEST_TIMER = 2 ** 31 - 1;

const FUNCTION = optional(rule('a function', (value) => typeof value === 'function'));
const RULES: OptionRules = {
  send: FUNCTION,
  width: optional(positiveInteger()),
  receive: FUNCTION,
  threads: optional(positiveInteger()),
  startTimeout: optional(positiveInteger(LONGEST_TIMER)),
  idleTimeout: optional(positiveInteger(LONGEST_TIMER)),
};

export function buildAsyncOn<Stored, Result, Block>(
  platform: Platform,
  source: WorkerSource,
  options: WorkerOptions<Stored, Result, Block>,
): BuildAsync<Stored, Block> {
  const start = starterOf(platform, source);
  checkOptions('inWorker', options, RULES);
  const { send = (record: Stored) => record, width, receive } = options;
  const { threads = 2, startTimeout = 30_000, idleTimeout = 10_000 } = options;
  const pool = new Pool(() => new Thread(platform, start()), threads, idleTimeout);

  function* sendAll(thread: Thread, records: readonly Stored[]): Steps<void> {
    for (const slice of slicesOf(records, send, width)) {
      thread.post(
        { dyn: 'slice', slice },
        Array.isArray(slice) ? [] : [slice.buffer as ArrayBuffer],
      );
      yield slice.length;
    }
  }

  return async (records, { signal = new AbortController().signal } = {}) => {
    // Nothing runs inside the update that asked, and a build that it drops at once costs no thread.
    await platform.nextTurn();
    const result = await pool.lend(records.length, signal, async (thread) => {
      await thread.ready(startTimeout);
      await runInTurns(platform, sendAll(thread, records), signal);
      return thread.build();
    });
    signal.throwIfAborted();
    const received = (receive ? receive(result as Result, records) : result) as
      Steps<Block> | Block;
    return isSteps(received) ? runInTurns(platform, received, signal) : received;
  };
}

function starterOf(platform: Platform, source: WorkerSource): () => WorkerLike {
  const refuse = (problem: string) => new DynError('INVALID_OPTIONS', `inWorker: ${problem}.`);
  if (typeof source === 'string' || source instanceof URL) return () => platform.start(source);
  if (typeof source !== 'function') {
    const expected = "a module's URL or path, or a function that starts a new Worker";
    throw refuse(`the first argument must be ${expected}, not ${describeValue(source)}`);
  }
  const seen = new WeakSet<WorkerLike>();
  return () => {
    const worker = source();
    if (typeof worker?.terminate !== 'function' || seen.has(worker)) {
      const given = seen.has(worker) ? 'the same one again' : describeValue(worker);
      throw refuse(`the function must return a new Worker each time, not ${given}`);
    }
    seen.add(worker);
    return worker;
  };
}

const isSteps = <Block>(value: Steps<Block> | Block): value is Steps<Block> =>
  Object.prototype.toString.call(value) === '[object Generator]';

async function runInTurns<Result>(
  platform: Platform,
  steps: Steps<Result>,
  signal: AbortSignal,
): Promise<Result> {
  for (;;) {
    // An aborted `receive` gets to free what it has made.
    if (signal.aborted) steps.return(undefined as Result);
    signal.throwIfAborted();
    const end = performance.now() + MILLISECONDS_IN_A_TURN;
    do {
      const step = steps.next();
      if (step.done) return step.value;
    } while (performance.now() < end);
    await platform.nextTurn();
  }
}
