// The entry point in Node. browser.ts offers the same.

import { setImmediate } from 'node:timers/promises';
import { parentPort, Worker } from 'node:worker_threads';
import { buildAsyncOn, type BuildAsync, type WorkerOptions } from './build-async';
import type { WorkerSource } from './build-async';
import type { IfReceiveIsNeeded, MissingReceive } from './missing-receive';
import type { Platform } from './platform';
import { serveOn } from './serve';

export type { BuildAsync, WorkerOptions, WorkerSource } from './build-async';
export type { WorkerLike } from './platform';

const NODE: Platform = {
  // `import.meta.resolve` gives a URL as a string, which `Worker` would take for a path.
  start: (module) => new Worker(String(module).startsWith('file:') ? new URL(module) : module),
  connect(started, onMessage, onDeath) {
    const worker = started as Worker;
    worker.on('message', onMessage).on('messageerror', onDeath).on('error', onDeath);
    worker.on('exit', (code) => {
      const hint = code === 0 ? '. Its module must call serveBuilds' : '';
      onDeath(new Error(`The worker ended with exit code ${code}${hint}`));
    });
    return {
      post: (order, transfer) => worker.postMessage(order, transfer),
      keepAlive: (wanted) => (wanted ? worker.ref() : worker.unref()),
      terminate: () => void worker.terminate(),
    };
  },
  nextTurn: () => setImmediate(),
};

/** Refuses a block that has methods, if `receive` is missing. The next signature is the one to use. */
export function inWorker<Stored, Result, Block = Result>(
  worker: IfReceiveIsNeeded<Block>,
  options?: WorkerOptions<Stored, Result, Block> & { receive?: undefined },
): BuildAsync<Stored, Block> | MissingReceive;
/** Makes a structure's `buildAsync` from a worker module that calls `serveBuilds`. */
export function inWorker<Stored, Result, Block = Result>(
  worker: WorkerSource,
  options?: WorkerOptions<Stored, Result, Block>,
): BuildAsync<Stored, Block>;
export function inWorker<Stored, Result, Block>(
  worker: WorkerSource,
  options: WorkerOptions<Stored, Result, Block> = {},
): BuildAsync<Stored, Block> {
  return buildAsyncOn(NODE, worker, options);
}

/** In a worker module: answers each build with `build(input)`, where `input` is all that was sent. */
export function serveBuilds<Input>(build: (input: Input) => unknown): void {
  serveOn(parentPort, build);
  parentPort.postMessage({ dyn: 'ready' });
}
