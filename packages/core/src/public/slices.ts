// The driver that does not hold the thread. `runSteps` is the one that does.

import { optional, refuseOptions, rule } from '../contract/option-rules';
import type { Pausable } from '../contract/step-port';
import { DynError } from '../errors';

const SLICE_MILLISECONDS = 1;

export const signalRule = /* @__PURE__ */ optional(
  /* @__PURE__ */ rule('an AbortSignal', (value) => 'throwIfAborted' in Object(value)),
);

/**
 * Runs steps for a moment in each turn of the event loop. Only the first runs in this call. If `signal`
 * aborts, or `check` throws after a pause, the steps are dropped, so that their `finally` runs.
 */
export async function runInSlices<Result>(
  steps: Pausable<Result>,
  signal?: AbortSignal,
  check?: () => void,
): Promise<Result> {
  let interrupt: (reason: unknown) => void = () => {};
  const onAbort = () => interrupt(signal!.reason);
  const waitFor = (promise: PromiseLike<unknown>) =>
    new Promise((resolve, reject) => {
      promise.then(resolve, (interrupt = reject));
      signal?.throwIfAborted();
    });
  signal?.addEventListener('abort', onAbort);
  try {
    let awaited: unknown;
    for (let deadline = -Infinity; ;) {
      signal?.throwIfAborted();
      check?.();
      const { done, value } = steps.next(awaited);
      if (done) return value;
      awaited = typeof value === 'object' ? await waitFor(value) : undefined;
      if (performance.now() < deadline) continue;
      await nextTurn();
      deadline = performance.now() + SLICE_MILLISECONDS;
    }
  } finally {
    signal?.removeEventListener('abort', onAbort);
    steps.return(undefined as Result);
  }
}

/** The same for `fillSteps`, which an update of the index ends with `INDEX_CHANGED`. */
export function fillInSlices(
  caller: string,
  index: { readonly version: number },
  steps: Pausable<void>,
  signal?: AbortSignal,
): Promise<void> {
  const { version } = index;
  return runInSlices(steps, signal, () => {
    if (index.version === version) return;
    const message = `The index was updated before ${caller} had ended. That update stands, and nothing else was added.`;
    throw new DynError('INDEX_CHANGED', message);
  });
}

export function requireEmpty(caller: string, { size }: { readonly size: number }): void {
  if (size > 0)
    refuseOptions(caller, `the index must be empty, and has size ${size}. Clear it first`);
}

/** Runs each step through `guard`, and their dropping too. */
export function* eachStepIn<Yielded, Result, Awaited>(
  guard: <T>(step: () => T) => T,
  steps: Generator<Yielded, Result, Awaited>,
): Generator<Yielded, Result, Awaited> {
  let awaited!: Awaited;
  try {
    for (;;) {
      const step = guard(() => steps.next(awaited));
      if (step.done) return step.value;
      awaited = yield step.value;
    }
  } finally {
    guard(() => steps.return(undefined as Result));
  }
}

/** A timer would wait for several milliseconds. In Node, messages would keep timers from running. */
function nextTurn(): Promise<unknown> {
  return new Promise((resolve) => {
    const { setImmediate } = globalThis as { setImmediate?: (run: typeof resolve) => void };
    if (setImmediate) return setImmediate(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(0);
  });
}
