// Inserts points in sorted order, the worst for a search tree, under three choices of δ.
import { localTree } from '@dyn/local-rebuilding';
import { printTable } from './print';

const n = 1000;

const rows = [0.1, 0.5, 0.9].map((delta) => {
  const tree = localTree({
    shape: 'pseudo-kd',
    dimensions: 2,
    point: (i: number) => [i, i],
    delta,
  });
  for (let i = 0; i < n; i++) tree.set(i, i);
  const { depth, rebuiltItems, largestRebuild } = tree.stats();
  const limit = Math.floor(Math.log(n - 1) / Math.log(2 - delta)) + 1;
  return [delta, depth, limit, Math.round(rebuiltItems / n), largestRebuild];
});
printTable([['δ', 'depth', 'limit', 'rebuilt per insertion', 'largest rebuild'], ...rows]);
