import { defineSearch } from '@dyn/core';
import type { Box } from '@dyn/geometry';
import { searchKdCells } from '@dyn/kd-tree';
import type { Filter } from './options';
import { Points, type Tree } from './points';

export interface PointsRequest {
  /** They must not overlap. */
  readonly boxes: readonly Box[];
  readonly filter: Filter;
  /** Asks for the first so many points, in an order that no query changes. Default: all, in any order. */
  readonly limit?: number;
}

interface Listing {
  readonly request: PointsRequest;
  readonly points: Points;
}

function forEachRow(
  tree: Tree,
  { boxes, filter }: PointsRequest,
  visit: (row: number) => void,
): void {
  const takeRow = (_: Tree, row: number) => {
    if (!filter || filter(tree.at(row))) visit(row);
  };
  for (const box of boxes) searchKdCells({ takeNode: () => false, takeRow }, tree, box);
}

/**
 * The `limit` matching rows with the lowest ids, in that order. Pages of a list must fit together,
 * and the order of the rows themselves may change between two queries, when one builds a block.
 */
function firstRows(tree: Tree, request: PointsRequest, limit: number): number[] {
  const { ids } = tree;
  const rows: number[] = [];
  let lastId = Infinity;
  const trim = () => rows.sort((a, b) => ids[a] - ids[b]).splice(limit);
  forEachRow(tree, request, (row) => {
    if (ids[row] > lastId || rows.push(row) < 2 * limit) return;
    trim();
    lastId = ids[rows[limit - 1]];
  });
  trim();
  return rows;
}

export const pointsQuery = /* @__PURE__ */ defineSearch<Tree, [PointsRequest], Listing, Points>({
  start: (request) => ({ request, points: new Points() }),
  visit({ request, points }, tree) {
    const add = (row: number) => points.add(tree, row);
    if (request.limit === undefined) return forEachRow(tree, request, add);
    const wanted = request.limit - points.features.length;
    if (wanted > 0) firstRows(tree, request, wanted).forEach(add);
  },
  finish: ({ points }) => points,
  combine: (a, b, { limit }) => a.addAll(b, limit),
});
