// The driver that does not hold the thread. `runSteps` is the one that does.

import { optional, refuseOptions, rule } from '../contract/option-rules';
import type { Pausable } from '../contract/parts';
import { DynError } from '../errors';
import { doorOf } from '../store/door';

const SLICE_MILLISECONDS = 1;

export const signalRule = /* @__PURE__ */ optional(
  /* @__PURE__ */ rule('an AbortSignal', (value) => 'throwIfAborted' in Object(value)),
);

/**
 * Runs steps for a moment in each turn of the event loop. Only the first runs in this call. If `signal`
 * aborts, the steps are dropped, even while they wait, so that their `finally` runs.
 * @param filling The index that they fill, whose update ends them in the same way.
 */
export async function runInSlices<Result>(
  steps: Pausable<Result>,
  signal?: AbortSignal,
  filling?: { readonly caller: string; readonly index: { readonly version: number } },
): Promise<Result> {
  const version = filling?.index.version;
  let wake: (value?: unknown) => void = () => {};
  const isOvertaken = () => filling?.index.version !== version;
  const onAbort = () => wake();
  const unwatch = doorOf(filling?.index)?.feed?.watch({
    afterUpdate: () => isOvertaken() && wake(),
  });
  signal?.addEventListener('abort', onAbort);
  try {
    let resume = () => steps.next();
    for (let deadline = -Infinity; ;) {
      signal?.throwIfAborted();
      if (isOvertaken()) {
        const message = `The index was updated before ${filling!.caller} had ended. That update stands, and nothing else was added.`;
        throw new DynError('INDEX_CHANGED', message);
      }
      const { done, value } = resume();
      if (done) return value;
      resume = () => steps.next();
      if (typeof value === 'object') {
        await new Promise((resolve) => {
          value.then(
            (awaited) => resolve((resume = () => steps.next(awaited))),
            (error) => resolve((resume = () => steps.throw(error))),
          );
          wake = resolve;
          if (signal?.aborted) wake();
        });
      }
      if (performance.now() < deadline) continue;
      await nextTurn();
      deadline = performance.now() + SLICE_MILLISECONDS;
    }
  } finally {
    unwatch?.();
    signal?.removeEventListener('abort', onAbort);
    steps.return(undefined as Result);
  }
}

export function requireEmpty(caller: string, { size }: { readonly size: number }): void {
  if (size > 0)
    refuseOptions(caller, `the index must be empty, and has size ${size}. Clear it first`);
}

/** A timer waits for several milliseconds, so it comes last. In Node, messages would starve timers. */
function nextTurn(): Promise<unknown> {
  return new Promise((resolve) => {
    const { setImmediate } = globalThis as { setImmediate?: (run: typeof resolve) => void };
    if (setImmediate || !globalThis.MessageChannel) return (setImmediate ?? setTimeout)(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(0);
  });
}
