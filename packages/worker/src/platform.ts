import type { Order, Report } from './protocol';

/** A Web Worker in a browser, and a `Worker` of `node:worker_threads` in Node. */
export interface WorkerLike {
  postMessage(message: unknown): void;
  terminate(): unknown;
}

/** The caller's end of a worker. */
export interface Link {
  post(order: Order, transfer?: ArrayBuffer[]): void;
  /** Whether the worker is a reason for the program to go on running. */
  keepAlive(wanted: boolean): void;
  terminate(): void;
}

/** All that differs between Node and browsers, on the caller's side. */
export interface Platform {
  start(module: URL | string): WorkerLike;
  /** @param onDeath Called when the worker can no longer be relied on, perhaps more than once. */
  connect(
    worker: WorkerLike,
    onMessage: (message?: Report) => void,
    onDeath: (reason: unknown) => void,
  ): Link;
  /** Resolves once the event loop has had a turn. */
  nextTurn(): Promise<void>;
}

/** A worker's own end. */
export interface Port {
  postMessage(report: Report, transfer?: ArrayBuffer[]): void;
  addEventListener(type: string, listener: (event: Event) => void): void;
}
