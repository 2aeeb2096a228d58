// Each tree on flat data, against itself on as many items that are spread out.

import { percentile } from '@dyn/latency';
import { QUESTIONS, type FlatKind } from '../frames/flat';
import { hostsAtHand, type Host } from '../frames/hosts';
import { countOf } from '../harness/data';
import type { Meter } from '../harness/meter';
import { runSuite, type Case } from '../harness/suite';

/** Half as many again come first, to warm up, so the first timed frame asks the first question. */
const FRAMES = 20 * QUESTIONS.length;

const SPREAD_OUT = { row: 'square', 'two roads': 'square', strip: 'square', floor: 'cube' };

function caseOf(host: Host, tree: string, size: number): Case {
  const kinds: FlatKind[] = [
    { terrain: 'square' },
    { terrain: 'row' },
    { terrain: 'two roads' },
    ...(tree === 'pseudoQuadTree' ? [] : [{ terrain: 'strip', split: 'widest' } as const]),
    { terrain: 'cube' },
    { terrain: 'floor' },
  ];
  const measure = (scene: FlatKind) => async (meter: Meter) => {
    const [{ frames }] = await host({ scene, size, moves: 0, frames: FRAMES, contender: tree }, 1);
    QUESTIONS.forEach((question, turn) => {
      const own = Float64Array.from(frames.filter((_, i) => i % QUESTIONS.length === turn));
      meter.record(question, percentile(own.sort(), 0.5), 'ms');
    });
  };
  return {
    label: `${host.place}: ${countOf(size)} items in a ${tree}`,
    contenders: Object.fromEntries(kinds.map((kind) => [kind.terrain, measure(kind)])),
    targets: Object.entries(SPREAD_OUT).flatMap(([ours, against]) =>
      QUESTIONS.map((measure) => ({ measure, ours, against, times: 0.5 })),
    ),
  };
}

await runSuite(({ size = 1e5 }) =>
  hostsAtHand().flatMap((host) =>
    ['kdTree', 'rTree', 'pseudoQuadTree'].map((tree) => caseOf(host, tree, size)),
  ),
);
