import { DynError, reasonOf } from '../errors';

/** Keeps the first failure, so that the update can finish before it is thrown. */
export class Failures {
  first: DynError | undefined = undefined;

  note(task: string, cause: unknown): void {
    this.first ??= new DynError(
      'BUILD_FAILED',
      `${task} failed: ${reasonOf(cause)} The update took effect and nothing is lost. ` +
        'Builds are retried later; if one item is at fault, delete it.',
      { cause },
    );
  }

  /** Runs a callback of the user's. */
  guard(task: string, call: () => void): void {
    try {
      call();
    } catch (error) {
      this.note(task, error);
    }
  }

  take(): DynError | undefined {
    const { first } = this;
    this.first = undefined;
    return first;
  }
}
