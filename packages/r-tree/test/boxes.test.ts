import {
  countedBuild,
  countReads,
  expectCode,
  hardShapes,
  seededRandom,
  shuffled,
  times,
} from '@dyn/conformance';
import { dynamize } from '@dyn/core';
import { rTree } from '@dyn/r-tree';
import { checks, structure } from './model';

const random = seededRandom(1);
const around = (width, height, x = random(), y = random()) => [x, y, x + width, y + height];
const itemsOf = (n, boxAt) => times(n, (id) => ({ id, box: boxAt(id, n) }));
const indexOf = (items) => dynamize(structure).load(items.map((item) => [item.id, item]));
const check = (index, items, query, ...args) =>
  checks[query](index.query[query](...args), items, ...args);

const boxShapes = {
  'small boxes': () => around(0.002, 0.002),
  'sizes from tiny to huge': () => around(random() ** 20, random() ** 20),
  'nested boxes': (i, n) => [i / n / 2, i / n / 2, 1 - i / n / 2, 1 - i / n / 2],
  'one box many times': () => [0.25, 0.25, 0.5, 0.5],
  'crossing lines': (i) => {
    const at = random();
    return i % 2 ? [-Infinity, at, Infinity, at] : [at, -Infinity, at, Infinity];
  },
  quadrants: (i) => {
    const [x, y] = [random(), random()];
    return i % 2 ? [-Infinity, -Infinity, x, y] : [x, y, Infinity, Infinity];
  },
};

test.each(Object.entries(boxShapes))('%s are found as a scan finds them', (_, shape) => {
  const remaining = shuffled(itemsOf(3000, shape), random);
  const index = indexOf(remaining);
  for (const keep of [3000, 1900, 40]) {
    while (remaining.length > keep) index.delete(remaining.pop().id);
    for (const size of [0, 0.01, 0.1, 0.7]) {
      const [x, y, right, top] = around(size, size);
      for (const query of ['range', 'count', 'some']) {
        check(index, remaining, query, [x, y], [right, top]);
      }
      check(index, remaining, 'within', [x, y], size);
      check(index, remaining, 'nearest', [3 * x - 1, 3 * y - 1], { k: 12 });
    }
  }
});

test('small blocks of every shape hold all their boxes', () => {
  for (let n = 1; n <= 300; n += n < 70 ? 1 : 17) {
    const items = itemsOf(n, boxShapes['small boxes']);
    check(indexOf(items), items, 'range', [0, 0], [0.8, 0.8]);
  }
});

test('a query at infinity meets the boxes that reach it', () => {
  const sides = [-Infinity, -1, 1, Infinity].flatMap((low, i, ends) =>
    ends.slice(i).map((high) => [low, high]),
  );
  const boxes = sides.flatMap((x) => sides.map((y) => [x[0], y[0], x[1], y[1]]));
  const items = itemsOf(boxes.length, (i) => boxes[i]);
  const index = indexOf(items);
  for (const [x, y] of [...sides, [Infinity, -Infinity]]) {
    check(index, items, 'range', [x, y], [x, y]);
    check(index, items, 'nearest', [x, y], { k: Infinity });
    for (const radius of [0, 2, Infinity]) check(index, items, 'within', [x, y], radius);
  }
});

test('a range with min above max touches nothing, even a box that spans it', () => {
  const index = indexOf(itemsOf(50, () => [0, 0, 9, 9]));
  expect(index.query.range([5, 1], [4, 2])).toEqual([]);
  expect(index.query.count([1, 5], [2, 4])).toBe(0);
});

test.each([1, 1e-161, 1e-170, 3e154])(
  'at a scale of %d, a distance that nearest reports is on the rim of within',
  (scale) => {
    // Half are straight across from the centre, where a ball touches the range around it.
    const boxAt = (i) => (i % 2 ? around(0.002, 0.002) : around(0, 1, random(), 0));
    const { query } = indexOf(itemsOf(200, (i) => boxAt(i).map((x) => x * scale)));
    const center = [0.3 * scale, 0.4 * scale];
    for (const { item, distance } of query.nearest(center, { k: Infinity })) {
      expect(query.within(center, distance).includes(item)).toBe(true);
    }
  },
);

test('a bad box is refused with its cause', () => {
  const index = indexOf([]);
  const refused = (box, message) =>
    expectCode('INVALID_ITEM', () => index.set(1, { box }), message);
  refused([2, 0, 1, 1], /low end above its high end/);
  refused([0, Infinity, 1, -Infinity], /low end above its high end/);
  refused([0, 0, NaN, 1], /NaN/);
  for (const at of [0, 1, 2, 3]) refused([1, 1, 1, 1].with(at, '1'), /where a number belongs/);
  refused([0, 0], /must be 4 numbers/);
  refused({ minX: 0, minY: 0, maxX: 1, maxY: 1 }, /must be 4 numbers/);
  expect(index.size).toBe(0);
});

test('bad options are refused', () => {
  expectCode('INVALID_OPTIONS', () => rTree({}), /box must be a function/);
  expectCode('INVALID_OPTIONS', () => rTree({ point: () => [0, 0] }), /no option "point"/);
});

describe('counted work', () => {
  const n = 20_000;
  const pointShapes = Object.entries(hardShapes).map(([name, at]) => [
    name,
    (i) => [...at(i, n), ...at(i, n)],
  ]);

  test.each([...Object.entries(boxShapes), ...pointShapes])(
    'a build of %s is within its cost, in short steps',
    (_, shape) => {
      const { work, cost, longestStep } = countedBuild(structure, itemsOf(n, shape));
      expect(work).toBeLessThanOrEqual(cost);
      expect(work).toBeGreaterThan(cost / 15);
      expect(longestStep).toBeLessThanOrEqual(4096);
    },
  );

  /** How many boxes, of nodes and of rows, a query reads. */
  function boxesRead(block, query, ...args) {
    const watched = Object.create(block);
    const counter = countReads(watched, 'nodeBoxes', countReads(watched, 'rowBoxes'));
    structure.queries[query].query(watched, ...args);
    return counter.reads / 4;
  }

  test('small queries read few boxes, and count takes subtrees whole', () => {
    const { block } = countedBuild(structure, itemsOf(n, boxShapes['small boxes']));
    expect(boxesRead(block, 'range', [0.5, 0.5], [0.51, 0.51])).toBeLessThan(200);
    expect(boxesRead(block, 'within', [0.5, 0.5], 0.01)).toBeLessThan(200);
    expect(boxesRead(block, 'nearest', [0.5, 0.5], { k: 5 })).toBeLessThan(200);
    expect(boxesRead(block, 'some', [0.1, 0.1], [0.9, 0.9])).toBeLessThan(200);
    expect(boxesRead(block, 'count', [0.1, 0.1], [0.9, 0.9])).toBeLessThan(n / 4);
  });

  test('long boxes that share a low corner with short ones do not hide them', () => {
    // Every leaf of an order by low corners alone would reach far up and far to the right.
    const cross = (i) => (i % 2 ? around(1e6, 0) : around(0, 1e6));
    const { block } = countedBuild(structure, itemsOf(n, cross));
    expect(boxesRead(block, 'range', [5, 5], [6, 6])).toBeLessThan(n / 10);
  });

  test('nearest does not visit every one of many equal boxes', () => {
    const { block } = countedBuild(structure, itemsOf(n, boxShapes['one box many times']));
    expect(boxesRead(block, 'nearest', [0.3, 0.3], { k: 3 })).toBeLessThan(100);
  });

  test('a region that deletions have nearly emptied costs what is left in it', () => {
    const items = itemsOf(n, boxShapes['small boxes']);
    const { block } = countedBuild(structure, items);
    const doomed = items.filter(({ box }) => box[0] < 0.6).slice(10);
    for (const { id } of doomed) structure.deleteAsDummy(block, id);
    expect(boxesRead(block, 'range', [0, 0], [0.5, 1])).toBeLessThan(n / 25);
  });
});
