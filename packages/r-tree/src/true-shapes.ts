// Searches in which a box only says that its item is worth measuring. What they report is the very
// number that `distance` gave.

import { defineSearch, searchOf, type Query } from '@dyn/core';
import {
  checkDistance,
  checkFunction,
  checkQueryOptions,
  nearestQuery,
  NearestSearch,
  type AllPointQueries,
  type ItemSource,
  type Metric,
  type NearestFirstOptions,
  type NearestOptions,
  type Neighbour,
  type Point,
  type Space,
} from '@dyn/geometry/internal';
import { searchNearest } from './nearest';
import type { RBlock } from './tree';

export interface ShapeOptions<Item> {
  /** The distance to an item's true shape, which is never less than that to its box. */
  distance?: (item: Item) => number;
}

export interface NearestShapeOptions<Item> extends NearestOptions<Item>, ShapeOptions<Item> {}

export type ShapeQueries<Item, Block> = {
  /** The k nearest items, nearest first. */
  nearest: Query<Block, [point: Point, options?: NearestShapeOptions<Item>], Neighbour<Item>[]>;
  /** Every item, nearest first, each found when it is asked for. An update ends it. */
  nearestFirst: Query<
    Block,
    [point: Point, options?: NearestFirstOptions & ShapeOptions<Item>],
    IterableIterator<Neighbour<Item>>
  >;
};

const NEAREST_OPTIONS = ['k', 'maxDistance', 'filter', 'distance'];
const NEAREST_FIRST_OPTIONS = ['maxDistance', 'distance'];

/** For a heap that no tree is searched with, and whose measures are distances already. */
const AS_GIVEN = { measureOf: Number, distanceOf: Number } as unknown as Metric;

const measured = <Item>(item: Item, distance: (item: Item) => number): number =>
  checkDistance('What distance(item) returns', distance(item));

class ShapeSearch<Item> extends NearestSearch<Item> {
  private readonly shapes: NearestSearch<Item>;
  /** It comes before `distance`, which may be dear. */
  private readonly accepts: NearestOptions<Item>['filter'];

  constructor(
    metric: Metric,
    { k, maxDistance, filter }: NearestOptions<Item>,
    private readonly distance: (item: Item) => number,
  ) {
    super(metric, { k, maxDistance });
    this.shapes = new NearestSearch(AS_GIVEN, { k, maxDistance });
    this.accepts = checkFunction('filter', filter);
  }

  override offer(_toBox: number, source: ItemSource<Item>, id: number): void {
    const { shapes, accepts } = this;
    const item = source.at(id);
    if (accepts && !accepts(item)) return;
    const length = measured(item, this.distance);
    if (length > shapes.bound) return;
    shapes.offer(length, source, id);
    this.bound = shapes.bound < 0 ? -Infinity : this.metric.measureOf(shapes.bound);
  }

  override finish(): Neighbour<Item>[] {
    return this.shapes.finish();
  }
}

/** A search by true shapes if the options have `distance`, and otherwise by boxes. */
export function startSearch<Item>(
  metric: Metric,
  options: NearestShapeOptions<Item> = {},
): NearestSearch<Item> {
  const distance = checkFunction('distance', options.distance);
  if (distance) return new ShapeSearch(metric, options, distance);
  const { k, maxDistance, filter } = options;
  return new NearestSearch(metric, { k, maxDistance, filter });
}

/** Items that are measured, and wait until no box is nearer. By negated distance, the nearest is on top. */
class WaitingShapes<Item> extends NearestSearch<Item> {
  private readonly items: Item[] = [];

  add(item: Item, distance: number): void {
    this.rise(-distance, this.items.push(item) - 1);
  }

  *takeUpTo(most: number): IterableIterator<Neighbour<Item>> {
    const { measures, places } = this;
    while (this.size > 0 && -measures[0] <= most) {
      const nearest = { item: this.items[places[0]], distance: -measures[0] };
      const last = --this.size;
      this.sink(measures[last], places[last], last);
      yield nearest;
    }
  }
}

function* inOrderOfShapes<Item>(
  boxes: IterableIterator<Neighbour<Item>>,
  distance: (item: Item) => number,
  maxDistance = Infinity,
): IterableIterator<Neighbour<Item>> {
  const waiting = new WaitingShapes<Item>(AS_GIVEN, { k: Infinity });
  for (const { item, distance: toBox } of boxes) {
    yield* waiting.takeUpTo(toBox);
    const length = measured(item, distance);
    if (length <= maxDistance) waiting.add(item, length);
  }
  yield* waiting.takeUpTo(Infinity);
}

/** The queries for neighbours among the `plain` ones of a space, with the option `distance`. */
export function shapeQueries<Item>(
  space: Space,
  plain: AllPointQueries<Item, RBlock<Item>>,
): ShapeQueries<Item, RBlock<Item>> {
  const boxes = searchOf(plain.nearestFirst);
  return {
    nearest: nearestQuery(
      { nearest: searchNearest<Item> },
      (point: Point, options?: NearestShapeOptions<Item>) =>
        startSearch(space.metric(point), checkQueryOptions(options, NEAREST_OPTIONS)),
    ),
    nearestFirst: defineSearch({
      lazy: true,
      start(point: Point, options?: NearestFirstOptions & ShapeOptions<Item>) {
        const { maxDistance, distance } = checkQueryOptions(options, NEAREST_FIRST_OPTIONS) ?? {};
        checkFunction('distance', distance);
        return { state: boxes.start(point, { maxDistance }), distance, maxDistance };
      },
      visit: ({ state }, block: RBlock<Item>) => boxes.visit(state, block),
      finish({ state, distance, maxDistance }) {
        const inOrder = boxes.finish(state);
        return distance ? inOrderOfShapes(inOrder, distance, maxDistance) : inOrder;
      },
      combine: plain.nearestFirst.combine,
    }),
  };
}
