import type { Builder } from './builder';
import type { Failures } from './failures';
import type { Meter } from './meter';
import type { Recovery } from './recovery';

/** What all the jobs of one index share. */
export interface JobContext {
  readonly builder: Builder;
  readonly meter: Meter;
  readonly failures: Failures;
  readonly recovery: Recovery;
  /** Larger builds go to `buildAsync`. */
  readonly asyncAbove: number;
  /** Called from the event loop when such a build has ended, so that the index takes a turn. */
  wake(): void;
}
