// Recomputes everything from the nodes' links, trusting no stored size, height or box.
import * as partition from '../src/partition/nodes';
import * as range from '../src/range/nodes';
import { demand } from './support';

/** Checks a quad-tree or k-d tree. `allows(side, size)` is its balance condition. */
export function auditPartition(index, allows = () => true) {
  const nodes = index.tree.pool;
  const { words, doubles, dimensions, fan } = nodes;
  const { points } = nodes.entries;
  let count = 0;

  const empty = () => ({ size: 0, height: 0, box: [] });
  const join = (all, size, box) => {
    all.size += size;
    for (let i = 0; i < box.length; i++) {
      all.box[i] = (i < dimensions ? Math.min : Math.max)(all.box[i] ?? box[i], box[i]);
    }
  };
  const pointAt = (slot, holder) => {
    demand(nodes.holderOf(slot) === holder, 'a point knows its holder');
    const box = [];
    for (let i = 0; i < 2 * dimensions; i++) box[i] = points[slot * dimensions + (i % dimensions)];
    return { size: 1, height: 0, box };
  };

  function visit(link, parent) {
    if (link === 0) return empty();
    if (link < 0) return pointAt(~link, parent);
    count++;
    const all = empty();
    let heaviest = 0;
    for (let own = words[link + partition.RESIDENT]; own !== 0; own = nodes.residentAfter(own)) {
      join(all, 1, pointAt(~own, link).box);
    }
    for (let place = 0; place < fan.width; place++) {
      if (nodes.childAt(link, place) === 0) continue;
      const child = visit(nodes.childAt(link, place), link);
      join(all, child.size, child.box);
      all.height = Math.max(all.height, child.height + 1);
      if (place < fan.sides) heaviest = Math.max(heaviest, child.size);
    }
    demand(all.size >= 2, 'a node has two points');
    demand(words[link + partition.PARENT] === parent, 'a node knows its parent');
    demand(words[link + partition.SIZE] === all.size, 'sizes are exact');
    demand(words[link + partition.HEIGHT] === all.height, 'heights are exact');
    demand(
      all.box.every((end, i) => end === doubles[nodes.boxOf(link) + i]),
      'boxes are exact',
    );
    demand(allows(heaviest, all.size), 'every node is balanced');
    return all;
  }

  const { size, height } = visit(nodes.root, 0);
  demand(size === index.size, 'every item is in the tree');
  demand(height === index.depth, 'depth is the longest path');
  demand(count === index.stats().nodes, 'no node has leaked');
}

/** Checks through `cells` that each item lies in the cell that holds it, and in those above. */
export function auditCells(index) {
  const cells = index.cells();
  const path = [];
  const keys = new Set();
  for (const cell of cells) {
    const parent = path[cell.depth - 1] ?? cell;
    path[cell.depth] = cell;
    const holds = (outer, at) => at.every((x, i) => x >= outer.min[i] && x <= outer.max[i]);
    demand(holds(parent, cell.min) && holds(parent, cell.max), 'a cell is within its parent');
    for (const key of cell.keys) {
      demand(holds(cell, index.get(key).at), 'a point is within its cell');
      keys.add(key);
    }
  }
  demand(keys.size === index.size, 'every key is in a cell');
  demand(
    index.depth === cells.reduce((most, { depth }) => Math.max(most, depth), 0),
    'depths agree',
  );
}

/** Checks Lueker's tree: order and balance on every axis, and the points of each AUX. */
export function auditRangeTree(index, alpha) {
  const nodes = index.tree.pool;
  let count = 0;

  function visit(node, axis) {
    if (node === 0) return { slots: [], height: -1 };
    count++;
    const left = visit(nodes.read(node, range.LEFT), axis);
    const right = visit(nodes.read(node, range.RIGHT), axis);
    const own = nodes.read(node, range.SLOT);
    const slots = left.slots.concat(own, right.slots);
    const at = (slot) => nodes.coordinateOf(slot, axis);
    demand(
      at(left.slots.at(-1) ?? own) <= at(own) && at(own) <= at(right.slots[0] ?? own),
      'a tree is in order',
    );
    demand(nodes.read(node, range.SIZE) === slots.length, 'sizes are exact');
    const lighter = Math.min(left.slots.length, right.slots.length);
    demand(lighter + 1 >= alpha * (slots.length + 1), 'every node is α-balanced');
    if (axis > 0) {
      const aux = visit(nodes.read(node, range.AUX), axis - 1).slots;
      const inSubtree = new Set(slots);
      demand(
        aux.every((slot) => inSubtree.delete(slot)) && inSubtree.size === 0,
        "AUX has its subtree's points",
      );
    }
    return { slots, height: 1 + Math.max(left.height, right.height) };
  }

  const { slots, height } = visit(nodes.root, nodes.entries.dimensions - 1);
  demand(slots.length === index.size, 'every item is in the tree');
  demand(Math.max(height, 0) === index.depth, 'depth is the longest path');
  demand(count === index.stats().nodes, 'no node has leaked');
}
