import {
  countReads,
  describeMoves,
  OneBlock,
  pointChecks,
  seededRandom,
  times,
} from '@dyn/conformance';
import { kdTree } from '@dyn/kd-tree';

const treeIn = (dimensions) => kdTree({ dimensions, point: (item) => item.at });

describeMoves('kdTree', {
  structure: treeIn(2),
  itemAt: (id, at) => ({ id, at }),
  checks: pointChecks,
});

test('boxes follow their points', () => {
  const random = seededRandom(1);
  const one = new OneBlock(
    treeIn(2),
    times(20, (id) => ({ id, at: [random(), random()] })),
  );
  for (let step = 0; step < 100; step++) {
    for (let row = 0; row < 20; row++)
      one.move(
        row,
        one.itemIn(row).at.map((x) => x + 0.1),
      );
  }
  const counter = countReads(one.block, 'numbers');
  expect(one.ask('range', [0, 0], [9, 9])).toEqual([]);
  expect(counter.reads).toBe(0);
});
