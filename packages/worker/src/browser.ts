// The entry point in browsers. index.ts offers the same.
//
// No event tells a page that its worker has closed itself. So the worker holds a Web Lock for as
// long as it lives, and the page waits for that lock.

import { buildAsyncOn, type BuildAsync, type WorkerOptions } from './build-async';
import type { WorkerSource } from './build-async';
import type { IfReceiveIsNeeded, MissingReceive } from './missing-receive';
import type { Platform, Port } from './platform';
import type { Report } from './protocol';
import { serveOn } from './serve';

export type { BuildAsync, WorkerOptions, WorkerSource } from './build-async';
export type { WorkerLike } from './platform';

const BROWSER: Platform = {
  start: (module) => new Worker(module, { type: 'module' }),
  connect(started, onMessage, onDeath) {
    const worker = started as Worker;
    const die = (message: string) => onDeath(new Error(message));
    worker.addEventListener('message', ({ data }: MessageEvent<Report | undefined>) => {
      if (data?.dyn === 'ready' && data.lock) {
        // A last report may still be on its way, and says more.
        const mourn = () => void setTimeout(die, 100, 'The worker has closed');
        navigator.locks.request(data.lock, mourn).catch(() => {});
      }
      onMessage(data);
    });
    worker.addEventListener('messageerror', () => die("The worker's result could not be read"));
    worker.addEventListener('error', (event) => {
      // The index reports it, so the page need not.
      event.preventDefault();
      die(event.message || "The worker's module could not be loaded");
    });
    return {
      post: (order, transfer = []) => worker.postMessage(order, transfer),
      keepAlive() {},
      terminate: () => worker.terminate(),
    };
  },
  // Timers, unlike messages, are slowed down in a hidden tab.
  nextTurn: () =>
    new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(port1.close());
      port2.postMessage(null);
    }),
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
  return buildAsyncOn(BROWSER, worker, options);
}

/** In a worker module: answers each build with `build(input)`, where `input` is all that was sent. */
export function serveBuilds<Input>(build: (input: Input) => unknown): void {
  const port = 'DedicatedWorkerGlobalScope' in globalThis ? (globalThis as unknown as Port) : null;
  serveOn(port, build);
  void lockForLife().then((lock) => port.postMessage({ dyn: 'ready', lock }));
}

/** Resolves to the lock's name, or to nothing where locks are denied, as in an insecure context. */
function lockForLife(): Promise<string | undefined> {
  return new Promise<string>((resolve, reject) => {
    const name = `dyn.worker.${crypto.randomUUID()}`;
    navigator.locks.request(name, () => new Promise(() => resolve(name))).catch(reject);
  }).catch(() => undefined);
}
