// The arguments of `refresh` and `batch`, which every kind of index takes.

import { checkOptions, optional, refuseOptions, rule } from '../contract/option-rules';
import { describeValue } from '../errors';

export interface RefreshOptions {
  /** Leaves the build until queries make it worth doing. Default: `false`. */
  defer?: boolean;
}

/** Checks the options, and returns whether they defer the build. */
export function defersBuild(options: unknown): boolean {
  // As a callback, `refresh` gets a time or an event.
  if (options === undefined || typeof options === 'number' || options instanceof Event)
    return false;
  const defer = optional(rule('true or false', (value) => typeof value === 'boolean'));
  checkOptions('refresh', options, { defer });
  return (options as RefreshOptions).defer === true;
}

export function runBatch<Result>(updates: () => Result): Result {
  const refuse = (found: string) =>
    refuseOptions(
      'batch',
      `it takes a function that has made its updates when it returns, not ${found}`,
    );
  if (typeof updates !== 'function') refuse(describeValue(updates));
  const result = updates();
  if (typeof Object(result).then === 'function') refuse('one that returns a promise');
  return result;
}
