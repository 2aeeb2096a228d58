import { dynamize } from '@dyn/core';
import { seededRandom, shuffled } from '@dyn/geometry';
import { kdTree } from '@dyn/kd-tree';
import { rangeTree, withRange, type Point } from '@dyn/range-tree';
import { countOf, makeDots, times, type Dot, type Window } from '../harness/data';
import type { Meter } from '../harness/meter';
import { DotBush, newKdIndex, pointOf } from '../harness/point-indexes';
import { stallCase } from '../harness/stall-case';
import { runSuite, type Case } from '../harness/suite';

const COUNT = 'count of a quarter';
const COUNT_AFTER = 'count, a third deleted';
const LEAST = 'min over a quarter';

interface Counter {
  add(dot: Dot): unknown;
  remove(dot: Dot): unknown;
  count(window: Window): number;
  leastId?(window: Window): number;
}

interface DynCounter {
  set(key: number, dot: Dot): unknown;
  delete(key: number): unknown;
  query: { count(min: Point, max: Point): number; aggregate?(min: Point, max: Point): number };
}

function dynCounter(index: DynCounter): Counter {
  const { count, aggregate } = index.query;
  return {
    add: (dot) => index.set(dot.id, dot),
    remove: (dot) => index.delete(dot.id),
    count: (w) => count([w.minX, w.minY], [w.maxX, w.maxY]),
    leastId: aggregate && ((w) => aggregate([w.minX, w.minY], [w.maxX, w.maxY])),
  };
}

function rbushCounter(): Counter {
  const tree = new DotBush();
  return {
    add: (dot) => tree.insert(dot),
    remove: (dot) => tree.remove(dot),
    count: (window) => tree.search(window).length,
    leastId: (window) => tree.search(window).reduce((id, dot) => Math.min(id, dot.id), Infinity),
  };
}

const plain = rangeTree({ dimensions: 2, point: pointOf });
const withMin = rangeTree({
  dimensions: 2,
  point: pointOf,
  aggregate: { value: (dot) => dot.id, empty: () => Infinity, combine: (a, b) => Math.min(a, b) },
});

/** Squares that cover a quarter of the unit square. */
function quarters(count: number): Window[] {
  const random = seededRandom(2);
  return times(count, () => {
    const [minX, minY] = [random() / 2, random() / 2];
    return { minX, minY, maxX: minX + 0.5, maxY: minY + 0.5 };
  });
}

/** Enough different boxes that their paths do not all stay in the cache. */
const BOXES = 5000;
/** The boxes that answers are compared on. Listing all of the others would take minutes. */
const SHARED_BOXES = 20;

/** @param timesUpdates False for the indexes whose updates the suite `points` measures. */
function measure(
  meter: Meter,
  index: Counter,
  dots: Dot[],
  boxes: number,
  timesUpdates: boolean,
): void {
  const windows = quarters(boxes);
  function time(name: string, ask: (window: Window) => number): void {
    meter.queries(name, windows, ask, Number);
    meter.agree(
      name,
      windows.slice(0, SHARED_BOXES).reduce((sum, window) => sum + ask(window), 0),
    );
  }
  const leaving = shuffled(dots, seededRandom(3)).slice(0, Math.ceil(dots.length / 3));

  const update = (name: string, list: Dot[], action: (dot: Dot) => unknown) =>
    timesUpdates ? meter.pass(name, list.length, () => list.forEach(action)) : list.forEach(action);

  const recordMemory = meter.memory();
  update('set', dots, index.add);
  if (timesUpdates) recordMemory('memory per item', dots.length);
  time(COUNT, index.count);
  if (index.leastId) time(LEAST, index.leastId);
  update('delete', leaving, index.remove);
  time(COUNT_AFTER, index.count);
}

function counting(n: number): Case {
  const of =
    (makeIndex: () => Counter, boxes: number, timesUpdates = true) =>
    (meter: Meter) =>
      measure(meter, makeIndex(), makeDots(n), boxes, timesUpdates);
  return {
    label: `Counting among ${countOf(n)} uniform points`,
    contenders: {
      rangeTree: of(() => dynCounter(dynamize(plain)), BOXES),
      'rangeTree with min': of(() => dynCounter(dynamize(withMin)), BOXES),
      kdTree: of(() => dynCounter(newKdIndex()), BOXES, false),
      rbush: of(rbushCounter, SHARED_BOXES, false),
    },
    targets: [COUNT, COUNT_AFTER].flatMap((measure) => [
      { measure, ours: 'rangeTree', against: 'rbush', times: 100 },
      { measure, ours: 'rangeTree', against: 'kdTree', times: 1 },
    ]),
  };
}

const timed = withRange(kdTree({ dimensions: 2, point: pointOf }), (dot) => dot.id);

await runSuite(({ size = 1e6 }) => {
  // Each item is in a dozen inner trees, so a run takes that much longer.
  const fewer = Math.ceil(size / 4);
  return [
    counting(size),
    stallCase(
      `rangeTree: ${countOf(size)} uniform points`,
      (options) => dynamize(plain, options),
      () => makeDots(size),
    ),
    stallCase(
      `withRange over kdTree: ${countOf(fewer)} uniform points`,
      (options) => dynamize(timed, options),
      () => makeDots(fewer),
    ),
  ];
});
