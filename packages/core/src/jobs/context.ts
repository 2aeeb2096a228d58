import type { Builder } from './builder';
import type { Failures } from './failures';
import type { Meter } from './meter';

/** What all the jobs of one index share. */
export interface JobContext {
  readonly builder: Builder;
  readonly meter: Meter;
  readonly failures: Failures;
  /** Larger builds go to `buildAsync`. */
  readonly asyncAbove: number;
  /** Called from the event loop when such a build has ended, well or not. */
  onArrival(): void;
}
