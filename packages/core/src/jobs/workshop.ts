import { DynError, reasonOf } from '../errors';
import { Journal } from '../facade/events';
import type { Settings } from '../facade/options';
import type { Builder } from './builder';

/** What all the jobs of one index share: the structure, the settings, and the records they keep. */
export class Workshop {
  readonly journal: Journal;
  nextBlockId = 1;
  builds = 0;
  work = 0;
  bookkeeping = 0;
  overruns = 0;
  /** The part of its stated cost that the last build spent. */
  usualSpend = 1;
  private failure: DynError | undefined = undefined;

  constructor(
    readonly builder: Builder,
    readonly settings: Settings,
  ) {
    this.journal = new Journal(settings.onEvent);
  }

  /** Keeps the first failure, so that the update can finish before it is thrown. */
  noteFailure(task: string, cause: unknown): void {
    this.failure ??= new DynError(
      'BUILD_FAILED',
      `${task} failed: ${reasonOf(cause)} The update took effect and nothing is lost. ` +
        'Builds are retried later; if one item is at fault, delete it.',
      { cause },
    );
  }

  /** Ends an operation: tells the listener what happened, and throws what went wrong. */
  report(): void {
    if (this.journal.hasNews) {
      this.journal.deliver((error) => this.noteFailure('The onEvent listener', error));
    }
    const { failure } = this;
    if (!failure) return;
    this.failure = undefined;
    throw failure;
  }
}
