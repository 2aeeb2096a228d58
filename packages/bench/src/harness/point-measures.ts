import { seededRandom, shuffled } from '@dyn/geometry';
import { makeProbes, makeWindows, sumOfIds, times, type Dot } from './data';
import type { Meter } from './meter';
import type { PointIndex, PointReader } from './point-indexes';

export const SMALL_RANGE = 'range of 10';
export const LARGE_RANGE = 'range of 1,000';
export const NEAREST_TEN = 'nearest 10';
export const NEAREST_ONE = 'nearest 1';
export const COUNT = 'count of 10';
export const SOME = 'some';
export const WITHIN = 'within, about 8';
export const EVERY_QUERY = [
  SMALL_RANGE,
  LARGE_RANGE,
  COUNT,
  SOME,
  WITHIN,
  NEAREST_ONE,
  NEAREST_TEN,
];

/** Enough different queries that their paths do not all stay in the cache. */
const QUERIES = 10_000;

export function measureQueries(meter: Meter, index: PointReader, dots: readonly Dot[]): void {
  const windows = makeWindows(dots, QUERIES, 10);
  meter.queries(SMALL_RANGE, windows, index.range, sumOfIds);
  meter.queries(LARGE_RANGE, makeWindows(dots, QUERIES / 10, 1000), index.range, sumOfIds);
  if (index.count) meter.queries(COUNT, windows, index.count, Number);
  if (index.some) meter.queries(SOME, windows, index.some, Number);
  if (index.within) meter.queries(WITHIN, windows, index.within, sumOfIds);

  // Coincident points tie, so answers are compared by their coordinates.
  const probes = makeProbes(dots, QUERIES);
  const { nearest, closest } = index;
  const placeOf = ({ x, y }: Dot) => Math.abs(x) + Math.abs(y);
  if (closest) meter.queries(NEAREST_ONE, probes, closest, placeOf);
  if (!nearest) return;
  meter.queries(
    NEAREST_TEN,
    probes,
    (probe) => nearest(probe, 10),
    (found) => found.reduce((sum, each) => sum + placeOf('item' in each ? each.item : each), 0),
  );
}

/** Small indexes are filled and emptied untimed first, so that compiling is not what is measured. */
export function warmUp(n: number, run: () => void): void {
  for (let done = n; done < 300_000; done += n) run();
}

/** A small index is measured as many copies, since one is lost in the noise of time and memory. */
export const copiesOf = (n: number): number => Math.ceil(100_000 / n);

/** Fills an index one point at a time, queries it, and empties it in random order. */
export function measureDynamic(
  meter: Meter,
  makeIndex: () => PointIndex,
  dots: readonly Dot[],
): void {
  const leaving = shuffled(dots, seededRandom(3));
  const fill = () => {
    const index = makeIndex();
    for (const dot of dots) index.add(dot);
    return index;
  };
  const drain = (index: PointIndex) => {
    for (const dot of leaving) index.remove(dot);
  };
  warmUp(dots.length, () => drain(fill()));

  const copies = copiesOf(dots.length);
  const count = copies * dots.length;
  const recordMemory = meter.memory();
  const indexes = meter.pass('set', count, () => times(copies, fill));
  recordMemory('memory per item', count);
  measureQueries(meter, indexes[0], dots);
  meter.pass('delete', count, () => indexes.forEach(drain));
  const everywhere = { minX: -1e9, minY: -1e9, maxX: 1e9, maxY: 1e9 };
  meter.agree('delete', indexes[0].range(everywhere).length);
}

/** Builds an index in one go, and queries it. */
export function measureStatic(meter: Meter, build: () => PointReader, dots: readonly Dot[]): void {
  warmUp(dots.length, build);
  const copies = copiesOf(dots.length);
  const count = copies * dots.length;
  const recordMemory = meter.memory();
  const indexes = meter.pass('load per item', count, () => times(copies, build));
  recordMemory('memory per item', count);
  measureQueries(meter, indexes[0], dots);
}

/** Times every update while an index grows to all `items`, each is moved once, and it drains. */
export function measureStalls<Item>(
  meter: Meter,
  makeIndex: () => { set(key: number, item: Item): unknown; delete(key: number): unknown },
  items: readonly Item[],
): Promise<void> {
  const n = items.length;
  const order = shuffled([...items.keys()], seededRandom(4));
  return meter.stalls(3 * n, () => {
    const index = makeIndex();
    return (i) => {
      if (i < n) index.set(i, items[i]);
      else if (i < 2 * n) index.set(order[i - n], items[i - n]);
      else index.delete(order[i - 2 * n]);
    };
  });
}
