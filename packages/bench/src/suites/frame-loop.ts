// A game's or a map's loop: in each frame some points move, and then many small queries run.

import { seededRandom } from '@dyn/geometry';
import { percentile } from '@dyn/latency';
import { countOf, makeDots, makeWindows, sumOfIds, type Dot } from '../harness/data';
import type { Meter } from '../harness/meter';
import {
  d3Points,
  DotBush,
  dynPoints,
  kdbushPoints,
  newKdIndex,
  rbushPoints,
  type PointIndex,
  type PointReader,
} from '../harness/point-indexes';
import { runSuite, type Case } from '../harness/suite';

type World = Pick<PointIndex, 'move' | 'range'>;

const MOVES = 1000;
const QUERIES = 1000;
const WARM_UP_FRAMES = 100;
/** Enough for every point to move several times, so that clean-ups are among them. */
const FRAMES = 600;
const PEERS = ['rbush', 'd3-quadtree', 'kdbush, rebuilt'];

/** Built again by the first query of each frame. */
function rebuiltKdbush(dots: Dot[]): World {
  let tree: PointReader | undefined;
  return {
    move(dot, x, y) {
      dot.x = x;
      dot.y = y;
      tree = undefined;
    },
    range: (window) => (tree ??= kdbushPoints(dots)).range(window),
  };
}

function filledQuadtree(dots: Dot[]): World {
  const index = d3Points();
  for (const dot of dots) index.add(dot);
  return index;
}

function measureFrames(meter: Meter, n: number, makeWorld: (dots: Dot[]) => World): void {
  const dots = makeDots(n);
  const windows = makeWindows(dots, 50 * QUERIES, 10);
  const world = makeWorld(dots);
  const random = seededRandom(7);
  // A step is about the distance between neighbours.
  const stepped = (x: number) => x + (2 * random() - 1) / Math.sqrt(n);
  const moving = new Float64Array(FRAMES);
  const whole = new Float64Array(FRAMES);
  let digest = 0;

  for (let frame = -WARM_UP_FRAMES, asked = 0; frame < FRAMES; frame++) {
    const start = performance.now();
    for (let i = 0; i < MOVES; i++) {
      const dot = dots[Math.floor(random() * n)];
      world.move(dot, stepped(dot.x), stepped(dot.y));
    }
    const moved = performance.now();
    for (let i = 0; i < QUERIES; i++) {
      digest += sumOfIds(world.range(windows[asked++ % windows.length]));
    }
    if (frame < 0) continue;
    whole[frame] = performance.now() - start;
    moving[frame] = moved - start;
  }

  meter.agree('frames', digest);
  meter.record('median frame', percentile(whole.sort(), 0.5), 'ms');
  meter.record('p99 frame', percentile(whole, 0.99), 'ms');
  meter.record('longest frame', percentile(whole, 1), 'ms');
  meter.record('median time in moves', percentile(moving.sort(), 0.5), 'ms');
}

await runSuite(({ size = 1e5 }): Case[] => {
  const of = (makeWorld: (dots: Dot[]) => World) => (meter: Meter) =>
    measureFrames(meter, size, makeWorld);
  return [
    {
      label: `Of ${countOf(size)} points, ${countOf(MOVES)} move and ${countOf(QUERIES)} ranges of 10 run in each frame`,
      rounds: 3,
      contenders: {
        kdTree: of((dots) => dynPoints(newKdIndex().load(dots.map((dot) => [dot.id, dot])))),
        rbush: of((dots) => rbushPoints(new DotBush().load(dots))),
        'd3-quadtree': of(filledQuadtree),
        'kdbush, rebuilt': of(rebuiltKdbush),
      },
      targets: ['median frame', 'p99 frame'].map((measure) => ({
        measure,
        ours: 'kdTree',
        against: PEERS,
        times: 2,
      })),
    },
  ];
});
