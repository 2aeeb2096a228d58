import { checkOptions, optional, rule, type Key } from '@dyn/core';
import {
  accessorRule,
  aggregateRule,
  checkNoOptions,
  dimensionsRule,
  euclideanSpace,
  type Aggregate,
  type Point,
} from '@dyn/geometry';
import { Entries } from '../storage/entries';
import { TreeIndex } from '../map/tree-index';
import { BoundedBalanceTree } from './engine';
import { RangeNodes, SIZE, SLOT } from './nodes';
import { searchBox } from './search';
import { Sums } from './sums';

export interface BoundedBalanceOptions<Item, Value = never> {
  /** From 1 to 64. */
  dimensions: number;
  /** An item's coordinates, which must be finite. They are copied, so the array may be reused. */
  point: (item: Item) => Point;
  /**
   * Adds the `aggregate` query. If `combine` or `empty` throws during an update, the update stands
   * and `BUILD_FAILED` is thrown. Later updates retry the sums, and deleting the item at fault ends
   * the errors.
   */
  aggregate?: Aggregate<Item, Value>;
  /**
   * α, from 0 to 1 − √2/2. Each child keeps at least this share of its parent's points, with one
   * added to both counts. `depth`, which is of the tree on the last axis, is then at most log((n +
   * 1)/2) to base 1/(1 − α). Default: 0.2.
   *
   * With 0 the tree is never rebalanced, as in Lueker's Theorem 1. Inserting a random point then
   * takes O(log^d n) expected time, but sorted points make the tree one long chain. `load` and
   * `compact` still build a balanced tree.
   */
  alpha?: number;
}

export interface BoxAnswers<Item> {
  /** The items in a box, in no promised order. */
  range(min: Point, max: Point): Item[];
  /** How many items are in a box. */
  count(min: Point, max: Point): number;
}

export interface AggregateAnswer<Value> {
  /** The values of the items in a box, combined. */
  aggregate(min: Point, max: Point): Value;
}

export type BoundedBalanceRangeTree<Item, Value = never, K extends Key = Key> = TreeIndex<
  Item,
  BoxAnswers<Item> & ([Value] extends [never] ? unknown : AggregateAnswer<Value>),
  K
>;

const DEFAULT_ALPHA = 0.2;
/** Either way of writing the limit is within it, whichever way it rounds. */
const LARGEST_ALPHA = Math.max(1 - Math.SQRT1_2, 1 - 1 / Math.SQRT2);
/** Updates and searches recurse once for each axis. */
const MOST_DIMENSIONS = 64;

/**
 * Lueker's k-fold BB(α) tree: one range tree that stays balanced by rebuilding its subtrees. A
 * binary tree orders the points by their last coordinate. Each of its nodes has another tree, which
 * orders the points under that node by the coordinate before, and so on.
 */
export function boundedBalanceRangeTree<Item, Value = never, K extends Key = Key>(
  options: BoundedBalanceOptions<Item, Value>,
): BoundedBalanceRangeTree<Item, Value, K> {
  checkOptions('boundedBalanceRangeTree', options, {
    dimensions: dimensionsRule(MOST_DIMENSIONS),
    point: accessorRule('its coordinates'),
    aggregate: aggregateRule(),
    alpha: optional(rule('a number from 0 to 1 − √2/2, or 0.29289…', isAlpha)),
  });
  const { dimensions, point, aggregate, alpha = DEFAULT_ALPHA } = options;
  const value = aggregate && ((item: Item) => aggregate.value(item));
  return new TreeIndex({ point, value }, (tally) => {
    const nodes = new RangeNodes(new Entries<Item>(dimensions, aggregate !== undefined));
    const sums = aggregate && new Sums(nodes, aggregate);
    return [new BoundedBalanceTree(nodes, tally, sums, alpha), answersOver(nodes, sums)];
  }) as BoundedBalanceRangeTree<Item, Value, K>;
}

function isAlpha(alpha: unknown): boolean {
  return typeof alpha === 'number' && alpha >= 0 && alpha <= LARGEST_ALPHA;
}

function answersOver<Item, Value>(
  nodes: RangeNodes<Item>,
  sums: Sums<Item, Value> | undefined,
): BoxAnswers<Item> & Partial<AggregateAnswer<Value>> {
  const { items, dimensions } = nodes.entries;
  const space = euclideanSpace(dimensions);
  const boxOf = (query: string, min: Point, max: Point, options: unknown) => {
    checkNoOptions(query, options, 'For a filter or a limit, use localTree.');
    return space.box(min, max);
  };
  const answers: BoxAnswers<Item> = {
    range(min, max, options?: unknown) {
      const found: Item[] = [];
      const point = (slot: number) => void found.push(items.at(slot) as Item);
      searchBox(nodes, boxOf('range', min, max, options), {
        point,
        subtree: (top) => nodes.forEachNode(top, (node) => point(nodes.read(node, SLOT))),
      });
      return found;
    },
    count(min, max, options?: unknown) {
      let count = 0;
      searchBox(nodes, boxOf('count', min, max, options), {
        point: () => count++,
        subtree: (node) => (count += nodes.read(node, SIZE)),
      });
      return count;
    },
  };
  if (!sums) return answers;
  return {
    ...answers,
    aggregate(min, max, options?: unknown) {
      let total = sums.operator.empty();
      searchBox(nodes, boxOf('aggregate', min, max, options), {
        point: (slot) => (total = sums.addPoint(total, slot)),
        subtree: (node) => (total = sums.addSubtree(total, node)),
      });
      return total;
    },
  };
}
