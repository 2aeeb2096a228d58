// Deletes the nearest point again and again, and prints each block as live points + dummies.
import { dynamize } from '@dyn/core';
import { kdTree } from '@dyn/kd-tree';
import { percent, printTable } from './print';
import { AS_IN_THE_PAPERS } from './scores';

const tree = kdTree({ dimensions: 2, point: (n: number) => [n, (n * 5) % 14] });
const index = dynamize(tree, { ...AS_IN_THE_PAPERS, deletion: 'dummy' });
for (let n = 1; n <= 14; n++) index.set(n, n);

const rows = [];
for (let i = 0; i < 10; i++) {
  const [{ item }] = index.query.nearest([0, 0]);
  index.delete(item);
  const { blocks, cleanUp } = index.stats();
  const parts = blocks.map(({ size, dummies }) => `${size - dummies}+${dummies}`);
  rows.push([
    `point ${item}`,
    index.size,
    parts.join('  '),
    cleanUp ? percent(cleanUp.progress) : '-',
  ]);
}
printTable([['deleted', 'live', 'blocks in use', 'clean-up'], ...rows]);
