import { defineSearch, DynError, type Query } from '@dyn/core';
import {
  gapTo,
  nearestOfBoth,
  NearestSearch,
  PlainDistance,
  type NearestOptions,
  type Neighbour,
} from '@dyn/geometry';
import { checkEnd, isEnd, type End } from './ends';
import type { Intervals } from './intervals';
import { probeAt, type Probe } from './probe';

export type NearestQuery<Item, Block> = Query<
  Block,
  [x: End, options?: NearestOptions<Item>],
  Neighbour<Item>[]
>;

/** The measure of an interval that holds x. It goes before a half-open one that ends at x. */
const HOLDS = -1;

const NO_INTERVALS =
  'nearest takes one number, x, and then its options. For the intervals nearest to another ' +
  'interval, use an rTree with dimensions: 1, and nearestTo(fromBox([low], [high])).';

class GapFrom extends PlainDistance {
  constructor(
    readonly x: number,
    readonly probe: Probe,
  ) {
    super();
  }

  toBox(numbers: Float64Array, offset: number): number {
    return gapTo(this.x, numbers[offset], numbers[offset + 1]);
  }

  toPoint(numbers: Float64Array, offset: number): number {
    return this.toBox(numbers, offset);
  }

  override distanceOf(measure: number): number {
    return Math.max(measure, 0);
  }
}

export function nearestQuery<Item>(halfOpen: boolean): NearestQuery<Item, Intervals<Item>> {
  return defineSearch({
    start(end: End, options?: NearestOptions<Item>) {
      if (Array.isArray(end) || isEnd(options)) throw new DynError('INVALID_QUERY', NO_INTERVALS);
      const x = checkEnd('x', end);
      return new NearestSearch(new GapFrom(x, probeAt(x, halfOpen)), options);
    },
    visit: searchNearest<Item>,
    finish: (search) => search.finish(),
    combine: nearestOfBoth,
  });
}

function searchNearest<Item>(search: NearestSearch<Item, GapFrom>, block: Intervals<Item>): void {
  const { metric } = search;
  const { least, most } = metric.probe;
  const offer = (measure: number, row: number): boolean => {
    if (measure > search.bound) return false;
    search.offer(measure, block.items, block.ids[row]);
    return true;
  };
  block.eachMeeting(least, most, (row) => offer(HOLDS, row));
  if (search.bound < 0) return;
  block.eachAround(
    least,
    metric.x,
    (row) => offer(metric.toPoint(block.numbers, 2 * row), row) || !block.isSorted,
  );
}
