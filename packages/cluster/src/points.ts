import { defineSearch } from '@dyn/core';
import type { Box } from '@dyn/geometry';
import { searchKdCells, type KdBlock } from '@dyn/kd-tree';
import type { PointFeature } from './features';
import type { Filter } from './options';

type Tree = KdBlock<PointFeature>;

/** A lone point or a cluster, with its position on the map. */
export interface Marker {
  readonly x: number;
  readonly y: number;
  readonly feature: PointFeature;
}

export interface PointsRequest {
  /** They must not overlap. */
  readonly boxes: readonly Box[];
  readonly filter: Filter;
  readonly limit: number;
}

interface Listing {
  readonly request: PointsRequest;
  readonly points: Marker[];
}

export function markerAt(tree: Tree, row: number): Marker {
  return { x: tree.numbers[2 * row], y: tree.numbers[2 * row + 1], feature: tree.at(row) };
}

/**
 * The `limit` matching rows with the lowest ids, in that order. Pages of a list must fit together,
 * and the order of the rows themselves may change between two queries, when one builds a block.
 */
function firstRows(tree: Tree, { boxes, filter }: PointsRequest, limit: number): number[] {
  const { ids } = tree;
  const rows: number[] = [];
  let lastId = Infinity;
  const trim = () => rows.sort((a, b) => ids[a] - ids[b]).splice(limit);
  const takeRow = (_: Tree, row: number) => {
    if (ids[row] > lastId || (filter && !filter(tree.at(row)))) return;
    if (rows.push(row) < 2 * limit) return;
    trim();
    lastId = ids[rows[limit - 1]];
  };
  for (const box of boxes) searchKdCells({ takeNode: () => false, takeRow }, tree, box);
  trim();
  return rows;
}

/** The first points in some boxes, in an order that only an update changes. */
export const pointsQuery = /* @__PURE__ */ defineSearch<Tree, [PointsRequest], Listing, Marker[]>({
  start: (request) => ({ request, points: [] }),
  visit({ request, points }, tree) {
    const wanted = request.limit - points.length;
    if (wanted === 0) return;
    for (const row of firstRows(tree, request, wanted)) points.push(markerAt(tree, row));
  },
  finish: ({ points }) => points,
  combine: (a, b, { limit }) => a.concat(b).slice(0, limit),
});
