// What `pairs.treeOf` shows of an index is its live items, in nodes whose boxes hold them.

import { blocksOf } from '@dyn/core/internal';
import { LEAF, treeSourceOf, type Table, type Tree } from '@dyn/join/internal';
import fc from 'fast-check';
import { Finding } from '../fault';
import type { Subject } from '../subject';

/** Returns what the structure shows as the item of each of `items`, if it shows one. */
export function checkTrees(subject: Subject, index: object, items: unknown[]): unknown[] {
  const source = treeSourceOf(index);
  const singles = items.map((item) => source.treeOf(subject.build([item]).block));
  const expected = singles.flatMap(namesOfRows).sort();
  if (expected.length !== items.length && !source.isHalfOpen) {
    throw new Finding(
      `pairs.treeOf shows ${expected.length} live rows in ${items.length} blocks of one`,
    );
  }
  blocksOf(index)!.read((blocks) => {
    if (!source.isHalfOpen)
      compareRows(
        blocks.map((block) => source.tableOf(block.asItIs())),
        expected,
      );
    const trees = blocks.map((block) => source.treeOf(block.built()));
    compareRows(trees, expected);
    for (const tree of trees) checkNodes(tree, source.dimensions);
  });
  return singles.map((tree) => (tree.size > 0 ? tree.items.at(tree.ids[0]) : undefined));
}

const isLive = ({ rows, width, maxAt }: Table, row: number): boolean =>
  !Number.isNaN(rows[width * row + maxAt]);

const liveRowsOf = (table: Table): number[] =>
  Array.from({ length: table.size }, (_, row) => row).filter((row) => isLive(table, row));

function namesOfRows(table: Table): string[] {
  const { rows, width, items, ids } = table;
  return liveRowsOf(table).map(
    (row) =>
      `${fc.stringify(items.at(ids[row]))} at [${rows.slice(width * row, width * (row + 1))}]`,
  );
}

function compareRows(tables: Table[], expected: string[]): void {
  const shown = tables.flatMap(namesOfRows).sort();
  const at = [...shown, undefined].findIndex((name, i) => name !== expected[i]);
  if (at < 0) return;
  const isMissing = at === shown.length || expected[at] < shown[at];
  const problem = isMissing
    ? `lacks ${expected[at]}`
    : `shows ${shown[at]}, which is no live item's row`;
  throw new Finding(`The tree from pairs.treeOf ${problem}`);
}

function checkNodes(tree: Tree, dimensions: number): void {
  const { rows, width, maxAt, boxes } = tree;
  const met = new Set<number>();
  const rowsUnder = (first: number, count: number): number[] =>
    Array.from({ length: count }, (_, i) => first + i).flatMap((node) => {
      if (met.has(node))
        throw new Finding(`The tree from pairs.treeOf leads to node ${node} twice`);
      met.add(node);
      const child = tree.firstChildOf(node);
      const under = child === LEAF ? rowsOfLeaf(tree, node) : rowsUnder(child, tree.fanOut);
      const box = tree.boxOf(node);
      for (const row of under) {
        for (let axis = 0, at = width * row; axis < dimensions; axis++, at++) {
          if (boxes[box + axis] <= rows[at] && rows[at + maxAt] <= boxes[box + dimensions + axis])
            continue;
          throw new Finding(
            `In the tree from pairs.treeOf, the box of node ${node} does not hold row ${row}`,
          );
        }
      }
      return under;
    });
  const reached = rowsUnder(tree.firstTop, tree.tops).sort((a, b) => a - b);
  if (String(reached) !== String(liveRowsOf(tree))) {
    throw new Finding('The leaves of the tree from pairs.treeOf do not have each live row once');
  }
}

function rowsOfLeaf(tree: Tree, leaf: number): number[] {
  const start = tree.startOf(leaf);
  const all = Array.from({ length: tree.endOf(leaf) - start }, (_, i) => start + i);
  return all.filter((row) => isLive(tree, row));
}
