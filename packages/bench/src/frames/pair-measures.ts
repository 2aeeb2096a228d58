import { percentile } from '@dyn/latency';
import type { Host } from './hosts';
import type { Script } from './play';
import type { Case } from '../harness/suite';

export const FRAME = 'median frame';
export const FINDING = 'of that, finding pairs';
export const OURS = 'deferred refresh, join';

const median = (times: number[]) => percentile(Float64Array.from(times).sort(), 0.5);

/** @param sceneOf It is called in the contender's own process. */
export function pairContenders(
  host: Host,
  size: number,
  sceneOf: () => Script['scene'],
  names: string[],
): Case['contenders'] {
  const frames = Math.min(Math.max(Math.ceil(1e6 / size), 10), 200);
  return Object.fromEntries(
    names.map((contender) => [
      contender,
      async (meter) => {
        const [run] = await host({ scene: sceneOf(), size, moves: size, frames, contender }, 1);
        meter.record(FRAME, median(run.frames), 'ms');
        meter.record(FINDING, median(run.frames.map((time, i) => time - run.moves[i])), 'ms');
        meter.agree('pairs', run.digest);
      },
    ]),
  );
}
