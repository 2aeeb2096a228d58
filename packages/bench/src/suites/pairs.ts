// A game's loop: in each frame everything moves, and all the pairs that touch, or are near, are found.

import { percentile } from '@dyn/latency';
import { hostsAtHand, type Host } from '../frames/hosts';
import { countOf } from '../harness/data';
import type { Meter } from '../harness/meter';
import { runSuite, type Case } from '../harness/suite';
import type { SwarmKind } from '../pairs/swarm';

const FRAME = 'median frame';
const FINDING = 'of that, finding pairs';
const OURS = 'refresh, join';

const KINDS = (['boxes', 'points'] as const).flatMap((shape) =>
  (['even', 'crowds'] as const).map((spread) => ({ shape, spread })),
);

const median = (times: number[]) => percentile(Float64Array.from(times).sort(), 0.5);

function caseOf(host: Host, size: number, swarm: SwarmKind): Case {
  const frames = Math.min(Math.max(Math.ceil(1e6 / size), 10), 200);
  const measure = (contender: string) => async (meter: Meter) => {
    const [run] = await host({ scene: swarm, size, moves: size, frames, contender }, 1);
    meter.record(FRAME, median(run.frames), 'ms');
    meter.record(FINDING, median(run.frames.map((time, i) => time - run.moves[i])), 'ms');
    meter.agree('pairs', run.digest);
  };
  const peers = swarm.shape === 'boxes' ? ['flatbush', 'box-intersect'] : ['kdbush'];
  const names = [OURS, 'grid', ...peers, 'set, join', 'set, queries'];
  return {
    label: `${host.place}: ${countOf(size)} ${swarm.shape}, ${swarm.spread}`,
    contenders: Object.fromEntries(names.map((name) => [name, measure(name)])),
    targets: [
      ...peers.map((against) => ({ measure: FRAME, ours: OURS, against, times: 3.5 })),
      { measure: FRAME, ours: OURS, against: 'grid', times: 0.6 },
      { measure: FRAME, ours: OURS, against: 'set, queries', times: 2 },
      { measure: FINDING, ours: 'set, join', against: 'set, queries', times: 2 },
    ],
  };
}

await runSuite(({ size }) =>
  hostsAtHand().flatMap((host) =>
    (size ? [size] : [5000, 50_000]).flatMap((n) => KINDS.map((kind) => caseOf(host, n, kind))),
  ),
);
