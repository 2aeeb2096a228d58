import { seededRandom, shuffled } from '@dyn/geometry';
import RBush from 'rbush';
import {
  dynTiles,
  flatbushTiles,
  newBoxIndex,
  rbushTiles,
  squaredGap,
  type Tile,
  type TileIndex,
  type TileReader,
} from '../harness/box-indexes';
import {
  countOf,
  makeDots,
  makeProbes,
  makeWindows,
  sumOfIds,
  times,
  type Distribution,
  type Dot,
} from '../harness/data';
import type { Meter } from '../harness/meter';
import {
  copiesOf,
  COUNT,
  EVERY_QUERY,
  LARGE_RANGE,
  NEAREST_ONE,
  NEAREST_TEN,
  SMALL_RANGE,
  SOME,
  warmUp,
  WITHIN,
} from '../harness/point-measures';
import type { Target } from '../harness/report';
import { stallCase } from '../harness/stall-case';
import { runSuite, type Case } from '../harness/suite';

interface Scene {
  tiles: Tile[];
  centers: Dot[];
}

const STRING_KEYS = 'rTree, string keys';

const beating = (ours: string, measures: string[], times: number): Target[] =>
  measures.map((measure) => ({ measure, ours, against: 'rbush', times }));

const NEVER_BEHIND = [
  ...beating('rTree', ['set', 'delete', ...EVERY_QUERY], 1),
  ...beating(STRING_KEYS, ['set', 'delete'], 1),
];
const HEADLINE_TARGETS = [
  ...beating('rTree', ['set', 'delete', SMALL_RANGE, LARGE_RANGE], 2),
  ...beating('rTree', [COUNT, SOME, WITHIN, NEAREST_ONE, NEAREST_TEN], 1),
  ...beating(STRING_KEYS, ['set', 'delete'], 1),
  { measure: 'memory per item', ours: 'rTree', atMost: 80 },
];

/** Sides are up to half the spacing of n uniform points, and a `longShare` of them far longer. */
function makeScene(n: number, distribution: Distribution, sorted = false, longShare = 0): Scene {
  const random = seededRandom(5);
  const reach = () => (random() / Math.sqrt(n) / 4) * (random() < longShare ? 400 : 1);
  const centers = makeDots(n, distribution, sorted);
  const tiles = centers.map(({ id, x, y }) => {
    const [dx, dy] = [reach(), reach()];
    return { minX: x - dx, minY: y - dy, maxX: x + dx, maxY: y + dy, id };
  });
  return { tiles, centers };
}

function measureQueries(meter: Meter, index: TileReader, centers: Dot[]): void {
  const windows = makeWindows(centers, 5000, 10);
  meter.queries(SMALL_RANGE, windows, index.range, sumOfIds);
  meter.queries(LARGE_RANGE, makeWindows(centers, 300, 1000), index.range, sumOfIds);
  if (index.count) meter.queries(COUNT, windows, index.count, Number);
  if (index.some) meter.queries(SOME, windows, index.some, Number);
  if (index.within) meter.queries(WITHIN, windows, index.within, sumOfIds);
  for (const [measure, k] of [
    [NEAREST_ONE, 1],
    [NEAREST_TEN, 10],
  ] as const) {
    // Overlapping boxes tie, so answers are compared by their distances.
    meter.queries(
      measure,
      makeProbes(centers, 3000),
      (probe) => ({ probe, found: index.nearest(probe, k) }),
      ({ probe: { x, y }, found }) =>
        found.reduce((sum, each) => sum + squaredGap(x, y, 'item' in each ? each.item : each), 0),
    );
  }
}

/** Times `build` as `measure`, on enough copies to be measurable. */
function measureBuild<Index>(
  meter: Meter,
  measure: string,
  n: number,
  build: () => Index,
): Index[] {
  const copies = copiesOf(n);
  const recordMemory = meter.memory();
  const indexes = meter.pass(measure, copies * n, () => times(copies, build));
  recordMemory('memory per item', copies * n);
  return indexes;
}

/** @param centers Where to query, if at all. */
function oneAtATime(
  meter: Meter,
  tiles: Tile[],
  makeIndex: () => TileIndex,
  centers?: Dot[],
): void {
  const leaving = shuffled(tiles, seededRandom(3));
  const fill = () => {
    const index = makeIndex();
    for (const tile of tiles) index.add(tile);
    return index;
  };
  const drain = (index: TileIndex) => {
    for (const tile of leaving) index.remove(tile);
  };
  warmUp(tiles.length, () => drain(fill()));
  const indexes = measureBuild(meter, 'set', tiles.length, fill);
  if (centers) measureQueries(meter, indexes[0], centers);
  meter.pass('delete', indexes.length * tiles.length, () => indexes.forEach(drain));
  meter.agree('delete', indexes[0].range({ minX: -9, minY: -9, maxX: 9, maxY: 9 }).length);
}

function caseOf(label: string, scene: () => Scene, targets?: Target[]): Case {
  const filled = (makeIndex: () => TileIndex) => (meter: Meter) => {
    const { tiles, centers } = scene();
    oneAtATime(meter, tiles, makeIndex, centers);
  };
  const loaded = (load: (tiles: Tile[]) => TileReader) => (meter: Meter) => {
    const { tiles, centers } = scene();
    warmUp(tiles.length, () => load(tiles));
    const [index] = measureBuild(meter, 'load per item', tiles.length, () => load(tiles));
    measureQueries(meter, index, centers);
  };
  return {
    label,
    targets,
    contenders: {
      rTree: filled(dynTiles),
      [STRING_KEYS](meter) {
        const { tiles } = scene();
        const keys = tiles.map(({ id }) => `tile-${id}`);
        oneAtATime(meter, tiles, () => dynTiles(newBoxIndex(), (tile) => keys[tile.id]));
      },
      rbush: filled(rbushTiles),
      'rTree, loaded': loaded((tiles) => dynTiles(newBoxIndex().load(tiles, (tile) => tile.id))),
      'rbush, loaded': loaded((tiles) => rbushTiles(new RBush<Tile>().load(tiles))),
      flatbush: loaded(flatbushTiles),
    },
  };
}

function uniformCase(n: number, sorted: boolean, targets: Target[]): Case {
  const label = `${countOf(n)} small boxes, uniform, ${sorted ? 'sorted by x' : 'in random order'}`;
  return caseOf(label, () => makeScene(n, 'uniform', sorted), targets);
}

await runSuite(({ size }) => {
  const [largest, ...smaller] = size ? [size] : [1e6, 1e5, 1e4, 1e3];
  const fewer = Math.ceil(largest / 10);
  return [
    uniformCase(largest, false, largest < 1e6 ? NEVER_BEHIND : HEADLINE_TARGETS),
    uniformCase(largest, true, NEVER_BEHIND),
    ...smaller.flatMap((n) => [false, true].map((sorted) => uniformCase(n, sorted, NEVER_BEHIND))),
    caseOf(`${countOf(fewer)} small boxes, clustered`, () => makeScene(fewer, 'clustered')),
    caseOf(`${countOf(fewer)} boxes, a tenth of them long`, () =>
      makeScene(fewer, 'uniform', false, 0.05),
    ),
    stallCase(
      `rTree: ${countOf(largest)} small boxes`,
      newBoxIndex,
      () => makeScene(largest, 'uniform').tiles,
    ),
  ];
});
