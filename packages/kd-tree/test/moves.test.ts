import { countReads, pointChecks, seededRandom, times } from '@dyn/conformance';
import { kdTree } from '@dyn/kd-tree';
import { OneBlock } from './packed';

const treeIn = (dimensions) => kdTree({ dimensions, point: (item) => item.at });

function expectRightAnswers(ask, items, random) {
  const { at } = items[Math.floor(random() * items.length)];
  const box = [at, at.map((x) => x + 8 * random())];
  pointChecks.range(ask('range', ...box), items, ...box);
  pointChecks.count(ask('count', ...box), items, ...box);
  pointChecks.within(ask('within', at, 3), items, at, 3);
  pointChecks.nearest(ask('nearest', box[1], { k: 4 }), items, box[1], { k: 4 });
  const [min, max] = [Math.min, Math.max].map((end) =>
    at.map((_, axis) => end(...items.map((item) => item.at[axis]))),
  );
  expect(ask('bounds')).toEqual({ min, max });
}

describe.each([1, 2, 3])('in %i-D', (dimensions) => {
  test('a block takes the moves that stay in their cell, and is unchanged by the others', () => {
    const random = seededRandom(dimensions);
    // Integers, so that points land on splits.
    const near = (x, reach) => x + Math.round(reach * (2 * random() - 1));
    const items = times(500, (id) => ({ id, at: times(dimensions, () => near(0, 30)) }));
    const one = new OneBlock(treeIn(dimensions), items);
    const state = () => String([one.block.numbers, one.block.boxes]);
    const outcomes = [0, 0];
    for (let step = 0; step < 4000; step++) {
      const row = Math.floor(random() * items.length);
      if (!one.itemIn(row)) continue;
      const before = step % 40 === 0 && state();
      const isTaken = one.move(
        row,
        one.itemIn(row).at.map((x) => near(x, 2)),
      );
      outcomes[+isTaken]++;
      if (before && !isTaken) expect(state()).toBe(before);
      if (before) expectRightAnswers(one.ask, one.live, random);
      if (row < 130 && random() < 0.6) one.delete(row);
    }
    expect(outcomes[0]).toBeGreaterThan(50);
    expect(outcomes[1]).toBeGreaterThan(outcomes[0]);
  });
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
