import { describeValue, DynError } from '@dyn/core';
import type { Port } from './platform';
import type { Order, Slice } from './protocol';
import { postResult } from './result';
import { join } from './slices';

/** Answers each build that arrives at `port`. The caller announces that the worker is ready. */
export function serveOn<Input>(
  port: Port | null,
  build: (input: Input) => unknown,
): asserts port is Port {
  const refuse = (problem: string) => new DynError('INVALID_OPTIONS', `serveBuilds: ${problem}.`);
  if (typeof build !== 'function') throw refuse(`pass a function, not ${describeValue(build)}`);
  if (!port)
    throw refuse('this is not a worker. Give this module to inWorker, and do not import it');

  const slices: Slice[] = [];
  port.addEventListener('message', (event) => {
    const order = (event as MessageEvent<Order | undefined>).data;
    if (order?.dyn === 'slice') slices.push(order.slice);
    if (order?.dyn === 'build') void answer(port, () => build(join(slices.splice(0)) as Input));
  });
  port.addEventListener('messageerror', () =>
    fail(port, new Error('The worker could not read the records that it was sent')),
  );
}

async function answer(port: Port, build: () => unknown): Promise<void> {
  try {
    postResult(port, await build());
  } catch (error) {
    fail(port, error);
  }
}

function fail(port: Port, error: unknown): void {
  const { message } = Object(error);
  const inWords = new Error(typeof message === 'string' ? message : describeValue(error));
  // Node clones a DOMException as an empty object.
  const keepsItsMessage = !(error instanceof DOMException);
  try {
    port.postMessage({ dyn: 'failed', error: keepsItsMessage ? error : inWords });
  } catch {
    port.postMessage({ dyn: 'failed', error: inWords });
  }
}
