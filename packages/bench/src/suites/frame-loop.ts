// A game's or a map's loop: in each frame some things move, and then many small queries run.
// A raw figure is from the first run. "Best of 3" takes each frame's fastest time in three runs,
// which leaves out the pauses that fall at random.

import { percentile } from '@dyn/latency';
import { hostsAtHand, inNode, type Host, type WatchedRun } from '../frames/hosts';
import type { Script } from '../frames/play';
import { RANGES } from '../frames/scenes';
import { countOf } from '../harness/data';
import type { Meter } from '../harness/meter';
import type { Target } from '../harness/report';
import { runSuite, type Case } from '../harness/suite';

interface Loop extends Omit<Script, 'contender' | 'moves'> {
  runs: number;
  /** Ours, then rbush, then any that run in Node alone. */
  contenders: string[];
  /** How many times better than rbush's our frames are to be. */
  ratios: { median: number; p99?: number };
  mostCollections?: number;
}

const MOVES = 1000;
const FULL_COLLECTIONS = 'full collections';

const drifts = (size: number, median: number, p99: number): Loop => ({
  scene: 'drift',
  size,
  frames: 600,
  runs: 3,
  contenders: ['kdTree', 'rbush', 'pseudoQuadTree', 'd3-quadtree', 'kdbush, rebuilt'],
  ratios: { median, p99 },
});

/** Long enough for clean-ups to be among the frames. */
const jumps = (size: number): Loop => ({
  scene: 'jump',
  size,
  frames: 2200,
  runs: 1,
  contenders: ['kdTree', 'rbush'],
  ratios: { median: 3, p99: 2 },
  mostCollections: 2,
});

const boxes = (size: number): Loop => ({
  scene: 'collisions',
  size,
  frames: 300,
  runs: 3,
  contenders: ['rTree', 'rbush', 'rbush, rebuilt'],
  ratios: { median: 1.5 },
});

function record(meter: Meter, runs: WatchedRun[]): void {
  const [raw] = runs;
  const recordFrames = (times: number[], how: string) => {
    const ascending = Float64Array.from(times).sort();
    meter.record(`median frame, ${how}`, percentile(ascending, 0.5), 'ms');
    meter.record(`p99 frame, ${how}`, percentile(ascending, 0.99), 'ms');
    meter.record(`longest frame, ${how}`, percentile(ascending, 1), 'ms');
  };
  recordFrames(raw.frames, 'raw');
  if (runs.length > 1) {
    const fastest = raw.frames.map((_, i) => Math.min(...runs.map(({ frames }) => frames[i])));
    recordFrames(fastest, `best of ${runs.length}`);
  }
  meter.record('median time in moves', percentile(Float64Array.from(raw.moves).sort(), 0.5), 'ms');
  meter.record('longest turn between frames', raw.longestTurn, 'ms');
  meter.record(FULL_COLLECTIONS, raw.fullCollections, '');
  meter.agree('frames', raw.digest);
}

function targetsOf({ contenders: [ours], ratios, runs, mostCollections }: Loop): Target[] {
  const targets: Target[] = ['raw', `best of ${runs}`].flatMap((how) =>
    Object.entries(ratios).map(([figure, times]) => ({
      measure: `${figure} frame, ${how}`,
      ours,
      against: 'rbush',
      times,
    })),
  );
  if (mostCollections) targets.push({ measure: FULL_COLLECTIONS, ours, atMost: mostCollections });
  return targets;
}

function caseOf(loop: Loop, host: Host): Case {
  const { scene, size, frames, runs } = loop;
  const action =
    scene === 'collisions'
      ? `${countOf(size)} boxes that each move and ask what they hit`
      : `${countOf(MOVES)} ${scene}s and ${countOf(RANGES)} ranges among ${countOf(size)} points`;
  const measure = (contender: string) => async (meter: Meter) =>
    record(
      meter,
      await host({ scene, size, moves: Math.min(MOVES, size), frames, contender }, runs),
    );
  const names = host === inNode ? loop.contenders : loop.contenders.slice(0, 2);
  return {
    label: `${host.place}: ${countOf(frames)} frames of ${action}`,
    contenders: Object.fromEntries(names.map((name) => [name, measure(name)])),
    targets: targetsOf(loop),
  };
}

await runSuite(({ size, commonjs }) => {
  const loops = size
    ? [size < 1e5 ? drifts(size, 2, 1.5) : drifts(size, 3, 2.5), jumps(size)]
    : [
        drifts(1e3, 2, 1.5),
        drifts(1e4, 2, 1.5),
        drifts(1e5, 3, 2.5),
        jumps(1e6),
        boxes(500),
        boxes(5000),
      ];
  return hostsAtHand(commonjs).flatMap((host) => loops.map((loop) => caseOf(loop, host)));
});
