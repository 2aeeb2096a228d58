import {
  countReads,
  describeMoves,
  OneBlock,
  pointChecks,
  seededRandom,
  times,
} from '@dyn/conformance';
import { dynamize } from '@dyn/core';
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

test('a refresh keeps the splits that still halve their points, and no others', () => {
  const random = seededRandom(2);
  const items = times(3000, (id) => ({ id, at: [random(), random()] }));
  const index = dynamize(treeIn(2)).load(items.entries());
  const tree = () => index.inspect(index.stats().blocks[0].id);
  const shareKept = (move) => {
    const before = tree().splits.slice(1);
    for (const item of items) item.at = item.at.map(move);
    index.refresh();
    return before.filter((split, i) => split === tree().splits[i + 1]).length / before.length;
  };
  expect(shareKept((x) => x + 0.002 * (random() - 0.5))).toBeGreaterThan(0.8);
  expect(shareKept((x) => x + 5)).toBe(0);
});
