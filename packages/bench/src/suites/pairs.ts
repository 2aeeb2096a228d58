// A game's loop: in each frame everything moves, and all the pairs that touch, or are near, are found.

import { hostsAtHand, type Host } from '../frames/hosts';
import { countOf } from '../harness/data';
import { runSuite, type Case } from '../harness/suite';
import { FINDING, FRAME, OURS, pairContenders } from '../frames/pair-measures';
import type { SwarmKind } from '../pairs/swarm';

const KINDS = (['boxes', 'points'] as const).flatMap((shape) =>
  (['even', 'crowds'] as const).map((spread) => ({ shape, spread })),
);

function caseOf(host: Host, size: number, swarm: SwarmKind): Case {
  const peers = swarm.shape === 'boxes' ? ['flatbush', 'box-intersect'] : ['kdbush'];
  const names = [OURS, 'refresh, join', 'grid', ...peers, 'set, join', 'set, queries'];
  return {
    label: `${host.place}: ${countOf(size)} ${swarm.shape}, ${swarm.spread}`,
    contenders: pairContenders(host, size, () => swarm, names),
    targets: [
      ...peers.map((against) => ({ measure: FRAME, ours: OURS, against, times: 3.5 })),
      { measure: FRAME, ours: OURS, against: 'grid', times: size < 50_000 ? 0.8 : 1 },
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
