// One index of every kind, exported with no annotation. A declaration file has to name their types.
import { clusterIndex } from 'dyn/cluster';
import { asSum, defineStructure, dynamize } from 'dyn/core';
import { geoBoxTree, geoTree } from 'dyn/geo';
import { kdTree } from 'dyn/kd-tree';
import { boundedBalanceRangeTree, localTree, regionQuadTree } from 'dyn/local-rebuilding';
import { halfPlanes, maxima, voronoi } from 'dyn/planar';
import { pseudoQuadTree } from 'dyn/quad-tree';
import { rTree } from 'dyn/r-tree';
import { rangeTree, withRange } from 'dyn/range-tree';
import { rectangleTree, segmentTree } from 'dyn/segment-tree';

export interface Van {
  x: number;
  y: number;
}

const point = (van: Van) => [van.x, van.y];
const box = (van: Van) => [van.x, van.y, van.x + 1, van.y + 1];
const plane = { dimensions: 2, point };
const aggregate = { value: (van: Van) => van.x, empty: asSum.empty, combine: asSum.combine };

export const structures = {
  kdTree: kdTree(plane),
  geoTree: geoTree({ point }),
  geoBoxTree: geoBoxTree({ box }),
  pseudoQuadTree: pseudoQuadTree(plane),
  rTree: rTree({ box }),
  rangeTree: rangeTree({ ...plane, aggregate }),
  withRange: withRange(kdTree(plane), (van) => van.x),
  segmentTree: segmentTree({ interval: (van: Van) => [van.x, van.x + 1] }),
  rectangleTree: rectangleTree({ box }),
  halfPlanes: halfPlanes({ halfPlane: (van: Van) => [1, van.x, van.y] }),
  maxima: maxima({ point }),
  voronoi: voronoi({ point }),
  own: defineStructure({
    build: (vans: readonly Van[]) => vans.length,
    queries: { count: { query: (count) => count, ...asSum } },
  }),
};

export const makeIndexes = () => ({
  kdTree: dynamize(structures.kdTree),
  ghost: dynamize(structures.kdTree, { deletion: 'ghost' }),
  geoTree: dynamize(structures.geoTree),
  geoBoxTree: dynamize(structures.geoBoxTree),
  pseudoQuadTree: dynamize(structures.pseudoQuadTree),
  rTree: dynamize(structures.rTree),
  rangeTree: dynamize(structures.rangeTree),
  withRange: dynamize(structures.withRange),
  segmentTree: dynamize(structures.segmentTree),
  rectangleTree: dynamize(structures.rectangleTree),
  halfPlanes: dynamize(structures.halfPlanes),
  maxima: dynamize(structures.maxima),
  voronoi: dynamize(structures.voronoi),
  own: dynamize(structures.own),
  localTree: localTree({ ...plane, shape: 'pseudo-kd' }),
  regionQuadTree: regionQuadTree({ point }),
  boundedBalanceRangeTree: boundedBalanceRangeTree({ ...plane, aggregate }),
});

export const indexes = makeIndexes();

// Spreading makes the compiler write out each query, with its options and its answer.
export const queries = [
  { ...indexes.kdTree.query },
  { ...indexes.geoTree.query },
  { ...indexes.pseudoQuadTree.query },
  { ...indexes.rTree.query },
  { ...indexes.rangeTree.query },
  { ...indexes.withRange.query },
  { ...indexes.segmentTree.query },
  { ...indexes.rectangleTree.query },
  { ...indexes.halfPlanes.query },
  { ...indexes.maxima.query },
  { ...indexes.voronoi.query },
  { ...indexes.localTree.query },
  { ...indexes.regionQuadTree.query },
  { ...indexes.boundedBalanceRangeTree.query },
] as const;

export const filled = indexes.localTree.set(1, { x: 0, y: 0 });
export const ships = clusterIndex<{ crew: number }>().load([]);
export const markers = [ships.getClusters([0, 0, 9, 9], 3), ships.getTile(0, 0, 0)] as const;
export const stats = [indexes.kdTree.stats(), indexes.localTree.stats()] as const;
export const maps: Map<string | number, Van>[] = Object.values(indexes);
export const views: ReadonlyMap<string | number, Van>[] = Object.values(indexes);
