import type { Link, Platform, WorkerLike } from './platform';
import type { Order, Report } from './protocol';

/** The wait for a worker is counted in ticks, so that a caller's own long task is not held against it. */
const TICKS = 10;

/** One worker. Once stopped it stays so, and every wait on it rejects with the reason. */
export class Thread {
  private readonly link: Link;
  private isReady = false;
  private stopped?: { reason: unknown };
  private waiting?: { resolve(result: unknown): void; reject(reason: unknown): void };

  constructor(platform: Platform, worker: WorkerLike) {
    this.link = platform.connect(
      worker,
      (report) => this.hear(report),
      (reason) => this.stop(reason),
    );
  }

  get isAlive(): boolean {
    return !this.stopped;
  }

  /** Resolves once the worker's module has called `serveBuilds`. */
  async ready(timeout: number): Promise<void> {
    if (this.isReady) return;
    let ticks = 0;
    const timer = setInterval(() => {
      if (++ticks < TICKS) return;
      this.stop(new Error(`The worker did not call serveBuilds within ${timeout} ms`));
    }, timeout / TICKS);
    await this.reply().finally(() => clearInterval(timer));
  }

  post(order: Order, transfer?: ArrayBuffer[]): void {
    if (this.stopped) throw this.stopped.reason;
    this.link.post(order, transfer);
  }

  /** Builds from the slices that were posted since the last build. */
  build(): Promise<unknown> {
    this.post({ dyn: 'build' });
    return this.reply();
  }

  keepAlive(wanted: boolean): void {
    this.link.keepAlive(wanted);
  }

  stop(reason?: unknown): void {
    if (this.stopped) return;
    this.stopped = { reason };
    this.link.terminate();
    this.waiting?.reject(reason);
  }

  private reply(): Promise<unknown> {
    if (this.stopped) return Promise.reject(this.stopped.reason);
    return new Promise((resolve, reject) => (this.waiting = { resolve, reject }));
  }

  private hear(report?: Report): void {
    if (report?.dyn === 'failed') return this.stop(report.error);
    if (report?.dyn !== 'ready' && report?.dyn !== 'built') return;
    if (report.dyn === 'ready' && this.isReady) {
      return this.stop(new Error('The worker called serveBuilds twice'));
    }
    this.isReady = true;
    this.waiting?.resolve(report.dyn === 'built' ? report.result : undefined);
    // The promise would hold the result for as long as the worker is idle.
    this.waiting = undefined;
  }
}
