import { checkOptions, oneOf, optional, rule, type Key } from '@dyn/core';
import { accessorRule, dimensionsRule, type Point } from '@dyn/geometry';
import { Entries } from '../storage/entries';
import { Nodes } from '../partition/nodes';
import { PartitionIndex } from '../partition/partition-index';
import { RebuildingTree, type RebuildEvent } from './engine';
import { SHAPES, type ShapeName } from './shapes';

export interface LocalTreeOptions<Item> {
  /**
   * How a node divides its cell.
   *
   * Many points may lie exactly on the plane where a node splits. `'epq'` and
   * `'extended-pseudo-kd'` keep those in a subtree of their own, which has fewer dimensions and
   * counts toward `depth`. Points that coincide end in one leaf. The other four shapes send some of
   * those points to each side, so their bounds hold too, but they rebuild more often.
   */
  shape: ShapeName;
  /** At most 8 for the three quad shapes, and 30 for `'extended-pseudo-kd'`. */
  dimensions: number;
  /** An item's coordinates, which must be finite. They are copied, so the array may be reused. */
  point: (item: Item) => Point;
  /**
   * How far balance may slip: a larger δ means fewer rebuilds and a weaker bound on the depth.
   * Above 0 and below 1, or below `dimensions` for `'pseudo-quad'`. The bounds on updates grow as δ
   * nears either end. Default: 0.6 of that limit.
   */
  delta?: number;
  /**
   * Told of each rebuild, once the update that caused it is whole. If it throws, the update stands
   * and `BUILD_FAILED` is thrown.
   */
  onEvent?: (event: RebuildEvent) => void;
}

export type LocalTree<Item, K extends Key = Key> = PartitionIndex<Item, K>;

const DEFAULT_SLACK = 0.6;

/**
 * One quad-tree or k-d tree that stays balanced by rebuilding its subtrees. Its bounds are these
 * theorems of Overmars and van Leeuwen's report RUU-CS-80-2:
 *
 * | `shape`                | Theorem      |
 * | ---------------------- | ------------ |
 * | `'quad'`               | 2.1.1        |
 * | `'pseudo-quad'`        | 2.3.1        |
 * | `'epq'`                | 3.1.1, 3.2.1 |
 * | `'kd'`                 | 4.1.1        |
 * | `'pseudo-kd'`          | 4.1.2        |
 * | `'extended-pseudo-kd'` | 4.2.1, 4.2.2 |
 *
 * The report allows a child k/b of its parent's k points. This tree allows 1 + (k − 1)/b, so that
 * very small subtrees can meet the rule. Rebuilding k points takes O(k log k) time.
 */
export function localTree<Item, K extends Key = Key>(
  options: LocalTreeOptions<Item>,
): LocalTree<Item, K> {
  checkLocalOptions(options);
  const { dimensions, point, onEvent } = options;
  const shape = SHAPES[options.shape];
  const parts = shape.parts(dimensions);
  const { delta = DEFAULT_SLACK * (parts - 1) } = options;
  return new PartitionIndex(point, (tally) => {
    const nodes = new Nodes(new Entries<Item>(dimensions, false), shape.fan(dimensions));
    return new RebuildingTree(nodes, tally, shape.rule, parts - delta, onEvent);
  });
}

function checkLocalOptions<Item>(options: LocalTreeOptions<Item>): void {
  // Two rules depend on other options. If those are bad, their own rules speak first.
  const names = Object.keys(SHAPES);
  const shape = SHAPES[names.includes(options?.shape) ? options.shape : 'kd'];
  const limit = shape.parts(Number.isInteger(options?.dimensions) ? options.dimensions : 1) - 1;
  const isSlack = (delta: unknown) => typeof delta === 'number' && delta > 0 && delta < limit;
  checkOptions('localTree', options, {
    shape: oneOf(...names),
    dimensions: dimensionsRule(shape.mostDimensions),
    point: accessorRule('its coordinates'),
    delta: optional(rule(`a number above 0 and below ${limit}`, isSlack)),
    onEvent: optional(rule('a function', (listener) => typeof listener === 'function')),
  });
}
