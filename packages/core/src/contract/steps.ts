/** Resumable work. Each `yield` gives the units of work just done. */
export type Steps<Result> = Generator<number, Result, void>;

/** Runs resumable work to its end. */
export function runSteps<Result>(steps: Steps<Result>): Result {
  let step = steps.next();
  while (!step.done) step = steps.next();
  return step.value;
}

/** A loop over 0 to `count` as resumable work, in runs of `stride`. It yields `count` units. */
export function* inSteps(
  count: number,
  run: (from: number, to: number) => void,
  stride = 2048,
): Steps<void> {
  for (let from = 0; from < count; from += stride) {
    const to = Math.min(from + stride, count);
    run(from, to);
    yield to - from;
  }
}

/** Runs each step through `guard`, and their dropping too. */
export function* eachStepIn<Yielded, Result, Awaited>(
  guard: <T>(step: () => T) => T,
  steps: Generator<Yielded, Result, Awaited>,
): Generator<Yielded, Result, Awaited> {
  const guarded: Iterator<Yielded, Result, Awaited> = {
    next: (...awaited) => guard(() => steps.next(...awaited)),
    throw: (error) => guard(() => steps.throw(error)),
    return: (result) => guard(() => steps.return(result!)),
  };
  try {
    return yield* { [Symbol.iterator]: () => guarded };
  } finally {
    // A step that throws leaves its guard no time to tidy up.
    guard(() => {});
  }
}
