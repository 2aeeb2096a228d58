// What the playground needs to know of each static structure: how to draw it, and what to ask it.

import type { StaticStructure } from '@dyn/core';
import { kdTree, type Neighbour, type Point } from '@dyn/kd-tree';
import { pseudoQuadTree } from '@dyn/quad-tree';
import { segmentTree, type SegmentBlock } from '@dyn/segment-tree';
import type { Range, StructureName } from '../scene/scene';
import { onPlane, type Item } from '../scene/script';
import { kdCuts, quadCuts, segmentCuts, smallKdCuts } from './cuts';
import type { Answer, Cut } from './frame';
import { smallKdTree } from './small-kd-tree';
import { counted } from './words';

/** An index's queries. With GHOST, it offers only `count`. */
export interface Questions {
  count?(...args: [min: Point, max: Point, options?: object] | [x: number]): number;
  range?(min: Point, max: Point): Item[];
  nearest?(point: Point): Neighbour<Item>[];
  stab?(x: number): Item[];
  overlap?(low: number, high: number): Item[];
}

export interface Exhibit<Block extends object = object> {
  readonly noun: 'point' | 'interval';
  readonly structure: StaticStructure<Item, unknown, Block>;
  cutsOf(block: Block): Cut[];
  /** `countIn` gives one block's share of the answer. */
  range(ask: Questions, range: Range): Answer & { countIn?(block: unknown): number };
  probe(ask: Questions, x: number, y: number): Answer;
  /** Asks a query that is offered under every deletion strategy. */
  poke(ask: Questions): void;
}

export const POINTS = { dimensions: 2, point: ({ x, y }: Item) => [x, y] };

const cannotSubtract = (what: string): Answer => ({
  text: `GHOST cannot subtract ${what}, so only counts are offered`,
  items: [],
});

const cornersOf = (range: Range): [Point, Point] => [range.slice(0, 2), range.slice(2)];

export function pointsInRange(ask: Questions, range: Range): Answer {
  const [min, max] = cornersOf(range);
  const text = `${counted(ask.count!(min, max), 'point')} in the range`;
  return { text, items: ask.range?.(min, max) ?? [] };
}

export function nearestPoint(ask: Questions, x: number, y: number): Answer {
  if (!ask.nearest) return cannotSubtract('a nearest point');
  const [found] = ask.nearest([x, y]);
  if (!found) return { text: 'No point is nearest, since there are none', items: [] };
  const text = `Point ${found.item.key} is nearest, ${found.distance.toFixed(1)} away`;
  return { text, items: [found.item] };
}

function pointExhibit<Block extends object>(
  structure: StaticStructure<Item, unknown, Block>,
  cutsOf: (block: Block) => Cut[],
): Exhibit<Block> {
  return {
    noun: 'point',
    structure,
    cutsOf,
    range: (ask, range) => ({
      ...pointsInRange(ask, range),
      countIn: (block) => structure.queries.count.query(block as Block, ...cornersOf(range)),
    }),
    probe: nearestPoint,
    poke: (ask) => ask.count!([0, 0], [0, 0]),
  };
}

/** An item as an interval. Its `y` only says where to draw it. */
export function intervalOf({ key, x }: Item): [low: number, high: number] {
  const reach = 15 + ((key * 37) % 70);
  return [onPlane(x - reach), onPlane(x + reach)];
}

const intervals = segmentTree({ interval: intervalOf });

const intervalExhibit: Exhibit<SegmentBlock<Item>> = {
  noun: 'interval',
  structure: intervals,
  cutsOf: segmentCuts,
  range(ask, [low, , high]) {
    if (!ask.overlap) return cannotSubtract('a list of intervals');
    const items = ask.overlap(low, high);
    return {
      text: `${counted(items.length, 'interval')} in the range`,
      items,
      countIn: (block) =>
        intervals.queries.overlap.query(block as SegmentBlock<Item>, low, high).length,
    };
  },
  probe: (ask, x) => ({
    text: `The line x = ${x} stabs ${counted(ask.count!(x), 'interval')}`,
    items: ask.stab?.(x) ?? [],
  }),
  poke: (ask) => ask.count!(0),
};

export const EXHIBITS: Record<Exclude<StructureName, `local-${string}`>, Exhibit> = {
  'small-kd-tree': pointExhibit(smallKdTree, smallKdCuts),
  'kd-tree': pointExhibit(kdTree(POINTS), kdCuts),
  // Small leaves give even a small block a partition.
  'quad-tree': pointExhibit(pseudoQuadTree({ ...POINTS, leafSize: 8 }), quadCuts),
  'segment-tree': intervalExhibit,
};
