// Reads the dividing lines out of each structure. A block is read before it has any dummy.

import type { KdBlock } from '@dyn/kd-tree';
import type { QuadBlock } from '@dyn/quad-tree';
import type { SegmentBlock } from '@dyn/segment-tree';
import type { Range } from '../scene/scene';
import { onPlane, SIDE, type Item } from '../scene/script';
import type { CellView, Cut } from './frame';
import type { KdNode, SmallKdBlock } from './small-kd-tree';

const PLANE: Range = [0, 0, SIDE, SIDE];
const INTERVALS_PER_LEAF = 16;

export function visiblePart({ min, max }: { min: number[]; max: number[] }): Range {
  return [onPlane(min[0]), onPlane(min[1]), onPlane(max[0]), onPlane(max[1])];
}

/** The lower part of a cell, the upper part, and the line between them. */
function halve([minX, minY, maxX, maxY]: Range, axis: number, at: number): [Range, Range, Range] {
  const low: Range = axis === 0 ? [minX, minY, at, maxY] : [minX, minY, maxX, at];
  const high: Range = axis === 0 ? [at, minY, maxX, maxY] : [minX, at, maxX, maxY];
  return [low, high, [high[0], high[1], low[2], low[3]]];
}

/** The tree keeps a box for each node, so a cut is drawn midway between two children's boxes. */
export function kdCuts({ boxes, firstLeaf, turns }: KdBlock<Item>): Cut[] {
  function below(node: number, depth: number, cell: Range): Cut[] {
    if (node >= firstLeaf) return [];
    const axis = turns[node];
    const [left, right] = [2 * node, 2 * node + 1];
    const at = (boxes[4 * left + 2 + axis] + boxes[4 * right + axis]) / 2;
    const [low, high, line] = halve(cell, axis, at);
    return [{ line, depth }, ...below(left, depth + 1, low), ...below(right, depth + 1, high)];
  }
  return below(1, 0, PLANE);
}

export function smallKdCuts({ root }: SmallKdBlock): Cut[] {
  function below(node: KdNode, depth: number, cell: Range): Cut[] {
    if ('item' in node) return [];
    const [low, high, line] = halve(cell, node.axis, node.at);
    return [
      { line, depth },
      ...below(node.low, depth + 1, low),
      ...below(node.high, depth + 1, high),
    ];
  }
  return below(root, 0, PLANE);
}

export function quadCuts({ firstChild, splits }: QuadBlock<Item>): Cut[] {
  function below(node: number, depth: number, cell: Range): Cut[] {
    if (firstChild[node] === 0) return [];
    const [x, y] = splits.subarray(2 * node);
    const [left, right, upright] = halve(cell, 0, x);
    const quadrants = [left, right].flatMap((half) => halve(half, 1, y).slice(0, 2));
    return [
      { line: upright, depth },
      { line: halve(cell, 1, y)[2], depth },
      ...quadrants.flatMap((quadrant, i) => below(firstChild[node] + i, depth + 1, quadrant)),
    ];
  }
  return below(0, 0, PLANE);
}

/** Each leaf holds the intervals that begin between two of these lines. */
export function segmentCuts({ numbers, length }: SegmentBlock<Item>): Cut[] {
  const cuts: Cut[] = [];
  for (let row = INTERVALS_PER_LEAF; row < length; row += INTERVALS_PER_LEAF) {
    cuts.push({ line: halve(PLANE, 0, numbers[2 * row])[2], depth: 1 });
  }
  return cuts;
}

/** The sides that a cell does not share with its parent. Each cell follows its parent. */
export function cellCuts(cells: readonly CellView[]): Cut[] {
  const ancestors: Range[] = [];
  return cells.flatMap(({ range, depth }) => {
    ancestors[depth] = range;
    const ownSides = [0, 1, 2, 3].filter((i) => depth > 0 && range[i] !== ancestors[depth - 1][i]);
    return ownSides.map((i) => ({ line: halve(range, i % 2, range[i])[2], depth: depth - 1 }));
  });
}
