import { dynamize, type DynamizeOptions } from '@dyn/core';
import { seededRandom, shuffled } from '@dyn/geometry';
import { rTree } from '@dyn/r-tree';
import Flatbush from 'flatbush';
import RBush from 'rbush';
import knn from 'rbush-knn';
import {
  countOf,
  makeDots,
  makeProbes,
  makeWindows,
  sumOfIds,
  type Distribution,
  type Dot,
  type Window,
} from '../harness/data';
import type { Meter } from '../harness/meter';
import { LARGE_RANGE, NEAREST_TEN, SMALL_RANGE } from '../harness/point-measures';
import type { Target } from '../harness/report';
import { stallCase } from '../harness/stall-case';
import { runSuite, type Case } from '../harness/suite';

type Tile = Window & { id: number };

interface TileReader {
  range(window: Window): Tile[];
  nearestTen(probe: Dot): (Tile | { item: Tile })[];
}

interface TileIndex extends TileReader {
  add(tile: Tile): void;
  remove(tile: Tile): void;
}

interface Scene {
  tiles: Tile[];
  centers: Dot[];
}

const TARGETS: Target[] = ['set', 'delete', SMALL_RANGE, LARGE_RANGE].map((measure) => ({
  measure,
  ours: 'rTree',
  against: 'rbush',
  times: 2,
}));

/** Sides are up to half the spacing of n uniform points, and a `longShare` of them far longer. */
function makeScene(n: number, distribution: Distribution, longShare = 0): Scene {
  const random = seededRandom(5);
  const reach = () => (random() / Math.sqrt(n) / 4) * (random() < longShare ? 400 : 1);
  const centers = makeDots(n, distribution);
  const tiles = centers.map(({ id, x, y }) => {
    const [dx, dy] = [reach(), reach()];
    return { minX: x - dx, minY: y - dy, maxX: x + dx, maxY: y + dy, id };
  });
  return { tiles, centers };
}

const newIndex = (options?: DynamizeOptions) =>
  dynamize(rTree({ box: (tile: Tile) => [tile.minX, tile.minY, tile.maxX, tile.maxY] }), options);

function dynTiles(index = newIndex()): TileIndex {
  return {
    add: (tile) => void index.set(tile.id, tile),
    remove: (tile) => void index.delete(tile.id),
    range: (w) => index.query.range([w.minX, w.minY], [w.maxX, w.maxY]),
    nearestTen: ({ x, y }) => index.query.nearest([x, y], { k: 10 }),
  };
}

function rbushTiles(tree = new RBush<Tile>()): TileIndex {
  return {
    add: (tile) => void tree.insert(tile),
    remove: (tile) => void tree.remove(tile),
    range: (window) => tree.search(window),
    nearestTen: ({ x, y }) => knn(tree, x, y, 10),
  };
}

function flatbushTiles(tiles: Tile[]): TileReader {
  const tree = new Flatbush(tiles.length);
  for (const { minX, minY, maxX, maxY } of tiles) tree.add(minX, minY, maxX, maxY);
  tree.finish();
  return {
    range: (w) => tree.search(w.minX, w.minY, w.maxX, w.maxY).map((i) => tiles[i]),
    nearestTen: ({ x, y }) => tree.neighbors(x, y, 10).map((i) => tiles[i]),
  };
}

function gapBetween({ x, y }: Dot, { minX, minY, maxX, maxY }: Tile): number {
  return Math.hypot(Math.max(minX - x, 0, x - maxX), Math.max(minY - y, 0, y - maxY));
}

/** Builds an index with `build`, timed as `measure`, and queries it. */
function measureIndex<Index extends TileReader>(
  meter: Meter,
  measure: string,
  { tiles, centers }: Scene,
  build: () => Index,
): Index {
  const recordMemory = meter.memory();
  const index = meter.pass(measure, tiles.length, build);
  recordMemory('memory per item', tiles.length);
  meter.queries(SMALL_RANGE, makeWindows(centers, 10_000, 10), index.range, sumOfIds);
  meter.queries(LARGE_RANGE, makeWindows(centers, 1000, 1000), index.range, sumOfIds);
  // Overlapping boxes tie, so answers are compared by their distances.
  meter.queries(
    NEAREST_TEN,
    makeProbes(centers, 3000),
    (probe) => ({ probe, found: index.nearestTen(probe) }),
    ({ probe, found }) =>
      found.reduce((sum, each) => sum + gapBetween(probe, 'item' in each ? each.item : each), 0),
  );
  return index;
}

function oneAtATime(meter: Meter, scene: Scene, index: TileIndex): void {
  const leaving = shuffled(scene.tiles, seededRandom(3));
  measureIndex(meter, 'set', scene, () => {
    for (const tile of scene.tiles) index.add(tile);
    return index;
  });
  meter.pass('delete', leaving.length, () => {
    for (const tile of leaving) index.remove(tile);
  });
  meter.agree('delete', index.range({ minX: -9, minY: -9, maxX: 9, maxY: 9 }).length);
}

function caseOf(label: string, scene: () => Scene, targets?: Target[]): Case {
  const loaded = (prepare: (tiles: Tile[]) => () => TileReader) => (meter: Meter) => {
    const made = scene();
    measureIndex(meter, 'load per item', made, prepare(made.tiles));
  };
  return {
    label,
    targets,
    contenders: {
      rTree: (meter) => oneAtATime(meter, scene(), dynTiles()),
      rbush: (meter) => oneAtATime(meter, scene(), rbushTiles()),
      'rTree, loaded': loaded((tiles) => {
        const entries = tiles.map((tile) => [tile.id, tile] as const);
        return () => dynTiles(newIndex().load(entries));
      }),
      'rbush, loaded': loaded((tiles) => () => rbushTiles(new RBush<Tile>().load(tiles))),
      flatbush: loaded((tiles) => () => flatbushTiles(tiles)),
    },
  };
}

await runSuite(({ size = 1e6 }) => {
  const fewer = Math.ceil(size / 5);
  return [
    {
      ...caseOf(`${countOf(size)} small boxes, uniform`, () => makeScene(size, 'uniform'), TARGETS),
      rounds: 3,
    },
    caseOf(`${countOf(fewer)} small boxes, clustered`, () => makeScene(fewer, 'clustered')),
    caseOf(`${countOf(fewer)} boxes, a tenth of them long`, () =>
      makeScene(fewer, 'uniform', 0.05),
    ),
    stallCase(
      `rTree: ${countOf(size)} small boxes`,
      newIndex,
      () => makeScene(size, 'uniform').tiles,
    ),
  ];
});
