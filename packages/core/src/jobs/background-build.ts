import { Block, type RowFormat } from '../storage/block';
import { BUILD_SHARE, GATHER_SHARE, type Progress } from './construct';
import type { JobContext } from './job';

/**
 * The middle phase of a job, done by the structure's `buildAsync`. It yields once. The job must then
 * wait for `onArrival`, or drop these steps, which aborts the build.
 */
export function* buildAway(
  { form, meter, wake }: JobContext,
  format: RowFormat,
  target: Block,
  input: unknown,
  onArrival: () => void,
): Progress {
  const controller = new AbortController();
  const { signal } = controller;
  let outcome: { error?: unknown } | undefined;
  function arrive(result: { error?: unknown }): void {
    if (!signal.aborted) {
      outcome = result;
      onArrival();
    }
    wake();
  }
  Promise.resolve(form.structure.buildAsync!(input as unknown[], { signal })).then(
    (data) => {
      // A result that comes too late gets a block of its own, to end with.
      const owner = signal.aborted ? new Block(format, 0, 0, 0) : target;
      owner.own(data);
      if (signal.aborted) owner.release();
      arrive({});
    },
    (error) => arrive({ error }),
  );
  meter.buildsAway++;
  try {
    yield GATHER_SHARE + BUILD_SHARE;
  } finally {
    meter.buildsAway--;
    if (!outcome) controller.abort();
  }
  if ('error' in outcome!) throw outcome.error;
}
