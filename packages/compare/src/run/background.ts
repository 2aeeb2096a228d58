import type { StaticStructure } from '@dyn/core';
import { performance } from 'node:perf_hooks';
import { setImmediate as nextTurn } from 'node:timers/promises';

/** Gives a structure's background builds the time between frames, as an animation would. */
export class Background {
  /** The same structure, with its builds watched. */
  readonly structure: StaticStructure;
  private readonly running = new Set<object>();
  private onIdle?: () => void;

  constructor(given: StaticStructure) {
    const buildAsync: StaticStructure['buildAsync'] = async (records, options) => {
      const end = () => {
        this.running.delete(options);
        if (this.running.size === 0) this.onIdle?.();
      };
      this.running.add(options);
      options.signal.addEventListener('abort', end);
      try {
        return await given.buildAsync!(records, options);
      } finally {
        end();
      }
    };
    this.structure = Object.create(given, { buildAsync: { value: buildAsync, enumerable: true } });
  }

  /**
   * Turns the event loop, and waits out the rest of the frame while a build runs.
   * Resolves to the milliseconds for which the thread was busy meanwhile, as with taking a result.
   */
  async endFrame(rest: number): Promise<number> {
    const before = performance.eventLoopUtilization();
    if (this.running.size > 0 && rest > 0) {
      let timer: NodeJS.Timeout | undefined;
      await new Promise<void>((resolve) => {
        this.onIdle = resolve;
        timer = setTimeout(resolve, rest);
      });
      clearTimeout(timer);
    }
    await nextTurn();
    return Math.max(0, performance.eventLoopUtilization(before).active);
  }
}
