import type { Key } from '@dyn/core';
import { NONE } from '../storage/pool';
import { PARENT, PLACE, RESIDENT, type Bounds, type Nodes } from './nodes';

/**
 * The part of space that a node or a leaf stands for. The outermost cells of a `localTree` reach to
 * infinity, and a cell that lies in a splitting plane has no width across it.
 */
export interface Cell extends Bounds {
  /** Edges from the root. */
  depth: number;
  /** The items in its subtree. */
  size: number;
  /** The keys of the items that it holds itself: a leaf's points, or a splitting point. */
  keys: Key[];
}

export function allOfSpace(dimensions: number): Bounds {
  const corner = (end: number) => new Array<number>(dimensions).fill(end);
  return { min: corner(-Infinity), max: corner(Infinity) };
}

export const copyOf = ({ min, max }: Bounds): Bounds => ({ min: [...min], max: [...max] });

/** Cuts `bounds`, the root's cell, down to that of one child of `parent`. Returns its depth. */
export function narrowTo(nodes: Nodes, parent: number, place: number, bounds: Bounds): number {
  const path: [node: number, place: number][] = [];
  for (let node = parent; node !== NONE; node = nodes.words[node + PARENT]) {
    path.push([node, place]);
    place = nodes.words[node + PLACE];
  }
  for (const [node, place] of path.reverse()) nodes.fan.narrow(nodes, node, place, bounds);
  return path.length;
}

/** Every cell that has a point, each followed by those under it. */
export function cellsOf(nodes: Nodes, rootBounds: Bounds): Cell[] {
  const cells: Cell[] = [];
  const keyOf = (link: number) => nodes.entries.keys.at(~link)!;
  const waiting =
    nodes.root === NONE ? [] : [{ link: nodes.root, depth: 0, bounds: copyOf(rootBounds) }];
  while (waiting.length > 0) {
    const { link, depth, bounds } = waiting.pop()!;
    const keys = link < 0 ? [keyOf(link)] : [];
    cells.push({ ...bounds, depth, size: nodes.sizeOf(link), keys });
    if (link < 0) continue;

    for (let own = nodes.words[link + RESIDENT]; own !== NONE; own = nodes.residentAfter(own)) {
      keys.push(keyOf(own));
    }
    for (let place = nodes.fan.width - 1; place >= 0; place--) {
      const child = nodes.childAt(link, place);
      if (child === NONE) continue;
      const part = copyOf(bounds);
      nodes.fan.narrow(nodes, link, place, part);
      waiting.push({ link: child, depth: depth + 1, bounds: part });
    }
  }
  return cells;
}
