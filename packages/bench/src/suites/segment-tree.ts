import { dynamize, type DynamizeOptions } from '@dyn/core';
import { seededRandom, shuffled, type Random } from '@dyn/geometry';
import { rectangleTree, segmentTree } from '@dyn/segment-tree';
import IntervalTree from '@flatten-js/interval-tree';
import RBush from 'rbush';
import { countOf, sumOfIds, times, type Window } from '../harness/data';
import type { Meter } from '../harness/meter';
import { stallCase } from '../harness/stall-case';
import { runSuite, type Case } from '../harness/suite';

interface Span {
  id: number;
  low: number;
  high: number;
}

type Tile = Window & { id: number };

interface Contender<Item, Probe> {
  add(item: Item): unknown;
  remove(item: Item): unknown;
  stab(probe: Probe): Item[];
  count(probe: Probe): number;
}

const exponential = (random: Random, mean: number) => -mean * Math.log(1 - random());

/** Intervals in random order, of which about `depth` hold any point from 0 to 1. */
function makeSpans(n: number, depth: number): Span[] {
  const random = seededRandom(1);
  return times(n, (id) => {
    const low = random();
    return { id, low, high: low + exponential(random, depth / n) };
  });
}

/** The same for rectangles in the unit square. */
function makeTiles(n: number, depth: number): Tile[] {
  const random = seededRandom(1);
  const side = () => exponential(random, Math.sqrt(depth / n));
  return times(n, (id) => {
    const [minX, minY] = [random(), random()];
    return { id, minX, minY, maxX: minX + side(), maxY: minY + side() };
  });
}

const newSegmentIndex = (options?: DynamizeOptions) =>
  dynamize(segmentTree({ interval: (span: Span) => [span.low, span.high] }), options);

const newRectangleIndex = (options?: DynamizeOptions) =>
  dynamize(rectangleTree({ box: (t: Tile) => [t.minX, t.minY, t.maxX, t.maxY] }), options);

function dynContender<Item extends { id: number }, Probe>(index: {
  set(key: number, item: Item): unknown;
  delete(key: number): unknown;
  query: Pick<Contender<Item, Probe>, 'stab' | 'count'>;
}): Contender<Item, Probe> {
  return {
    add: (item) => index.set(item.id, item),
    remove: (item) => index.delete(item.id),
    stab: (probe) => index.query.stab(probe),
    count: (probe) => index.query.count(probe),
  };
}

// Neither peer can count without listing.

function flattenSpans(): Contender<Span, number> {
  const tree = new IntervalTree<Span>();
  const stab = (x: number) => tree.search([x, x]) as Span[];
  return {
    add: (span) => tree.insert([span.low, span.high], span),
    remove: (span) => tree.remove([span.low, span.high], span),
    stab,
    count: (x) => stab(x).length,
  };
}

function rbushTiles(): Contender<Tile, number[]> {
  const tree = new RBush<Tile>();
  const stab = ([x, y]: number[]) => tree.search({ minX: x, minY: y, maxX: x, maxY: y });
  return {
    add: (tile) => tree.insert(tile),
    remove: (tile) => tree.remove(tile),
    stab,
    count: (point) => stab(point).length,
  };
}

/** Fills an index one item at a time, queries it, and empties it in random order. */
function measure<Item extends { id: number }, Probe>(
  meter: Meter,
  index: Contender<Item, Probe>,
  items: Item[],
  probes: Probe[],
): void {
  const leaving = shuffled(items, seededRandom(3));
  const recordMemory = meter.memory();
  meter.pass('set', items.length, () => items.forEach(index.add));
  recordMemory('memory per item', items.length);
  meter.queries('stab', probes, index.stab, sumOfIds);
  meter.queries('count', probes, index.count, Number);
  meter.pass('delete', items.length, () => leaving.forEach(index.remove));
  meter.agree('delete', sumOfIds(probes.flatMap(index.stab)));
}

function makeProbes<Probe>(depth: number, make: (random: Random) => Probe): Probe[] {
  const random = seededRandom(2);
  return times(depth > 100 ? 1000 : 10_000, () => make(random));
}

function intervalCase(n: number, depth: number): Case {
  const on = (make: () => Contender<Span, number>) => (meter: Meter) =>
    measure(
      meter,
      make(),
      makeSpans(n, depth),
      makeProbes(depth, (random) => random()),
    );
  const pair = { ours: 'segmentTree', against: '@flatten-js/interval-tree' };
  return {
    label: `segmentTree: ${countOf(n)} intervals, ${countOf(depth)} over each point`,
    contenders: {
      [pair.ours]: on(() => dynContender(newSegmentIndex())),
      [pair.against]: on(flattenSpans),
    },
    targets: [
      ...['set', 'delete', 'stab'].map((measure) => ({ measure, ...pair, times: 3 })),
      { measure: 'memory per item', ...pair, times: 2 },
    ],
  };
}

function rectangleCase(n: number, depth: number): Case {
  const on = (make: () => Contender<Tile, number[]>) => (meter: Meter) =>
    measure(
      meter,
      make(),
      makeTiles(n, depth),
      makeProbes(depth, (random) => [random(), random()]),
    );
  return {
    label: `rectangleTree: ${countOf(n)} rectangles, ${countOf(depth)} over each point`,
    contenders: {
      rectangleTree: on(() => dynContender<Tile, number[]>(newRectangleIndex())),
      rbush: on(rbushTiles),
    },
  };
}

await runSuite(({ size = 1e6 }) => {
  const fewer = Math.ceil(size / 5);
  return [
    intervalCase(size, 10),
    intervalCase(size, 1000),
    stallCase(`segmentTree: ${countOf(size)} intervals`, newSegmentIndex, () =>
      makeSpans(size, 10),
    ),
    rectangleCase(fewer, 10),
    rectangleCase(fewer, 1000),
    stallCase(`rectangleTree: ${countOf(size)} rectangles`, newRectangleIndex, () =>
      makeTiles(size, 10),
    ),
  ];
});
