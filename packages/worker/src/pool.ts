import type { Thread } from './thread';

interface Request {
  readonly size: number;
  grant(): void;
}

/**
 * Lends threads, each to one build at a time, and starts them as they are needed.
 *
 * 1. A build that fails or is aborted stops its thread, so no build meets another's leftovers.
 * 2. Only a thread that is lent keeps the program alive.
 * 3. Small builds go first, since each one that ends spares every query some blocks.
 */
export class Pool {
  private readonly idle: { thread: Thread; timer: ReturnType<typeof setTimeout> }[] = [];
  private readonly queue = new Set<Request>();

  constructor(
    private readonly start: () => Thread,
    private vacancies: number,
    private readonly idleTimeout: number,
  ) {}

  async lend<Result>(
    size: number,
    signal: AbortSignal,
    task: (thread: Thread) => Promise<Result>,
  ): Promise<Result> {
    await this.enter(size, signal);
    let thread: Thread | undefined;
    const abort = () => thread?.stop(signal.reason);
    try {
      signal.throwIfAborted();
      signal.addEventListener('abort', abort);
      thread = this.wake() ?? this.start();
      thread.keepAlive(true);
      return await task(thread);
    } catch (error) {
      thread?.stop(error);
      throw error;
    } finally {
      signal.removeEventListener('abort', abort);
      if (thread?.isAlive) this.rest(thread);
      this.leave();
    }
  }

  private async enter(size: number, signal: AbortSignal): Promise<void> {
    signal.throwIfAborted();
    if (this.vacancies > 0) return void this.vacancies--;
    await new Promise<void>((resolve, reject) => {
      const withdraw = () => {
        this.queue.delete(request);
        reject(signal.reason);
      };
      const grant = () => {
        signal.removeEventListener('abort', withdraw);
        resolve();
      };
      const request = { size, grant };
      this.queue.add(request);
      signal.addEventListener('abort', withdraw, { once: true });
    });
  }

  private leave(): void {
    if (this.queue.size === 0) return void this.vacancies++;
    const smallest = [...this.queue].reduce((a, b) => (b.size < a.size ? b : a));
    this.queue.delete(smallest);
    smallest.grant();
  }

  /** The thread that rested last, so that one which is seldom needed times out. */
  private wake(): Thread | undefined {
    for (let last = this.idle.pop(); last; last = this.idle.pop()) {
      clearTimeout(last.timer);
      if (last.thread.isAlive) return last.thread;
    }
    return undefined;
  }

  private rest(thread: Thread): void {
    thread.keepAlive(false);
    const timer = setTimeout(() => thread.stop(), this.idleTimeout);
    // In a browser a timer is a number.
    (timer as { unref?(): void }).unref?.();
    this.idle.push({ thread, timer });
  }
}
