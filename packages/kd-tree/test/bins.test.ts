import { dynamize } from '@dyn/core';
import { Bins, seededRandom } from '@dyn/geometry/internal';
import { kdTree } from '@dyn/kd-tree';
import { checkStructure } from '@dyn/testing';
import fc from 'fast-check';

const treeIn = (dimensions) => kdTree({ dimensions, point: (item) => item.at });

/** Exact for integers: a point is in the last cell whose near edge it has reached. */
function scan(items, min, max, counts, { filter = () => true } = {}) {
  const cells = new Int32Array(counts.reduce((a, b) => a * b));
  for (const { at } of items.filter(filter)) {
    if (!at.every((x, axis) => min[axis] <= x && x <= max[axis])) continue;
    const cellOn = (count, axis) => {
      let cell = count - 1;
      while (cell * (max[axis] - min[axis]) > (at[axis] - min[axis]) * count) cell--;
      return cell;
    };
    cells[counts.reduceRight((cell, count, axis) => cell * count + cellOn(count, axis), 0)]++;
  }
  return cells;
}

describe.each([1, 2, 3])('in %i-D', (dimensions) => {
  test.each(['dummy', 'ghost', 'rebuild'])('bins agrees with a scan under %s', (deletion) => {
    const random = seededRandom(dimensions);
    const below = (limit) => Math.floor(limit * random());
    const each = (make) => Array.from({ length: dimensions }, make);
    const item = () => ({ at: each(() => below(50)), isOn: random() < 0.5 });
    const index = dynamize(treeIn(dimensions), { deletion, bufferSize: 32 });
    index.load(Array.from({ length: 600 }, item).entries());
    for (let round = 0; round < 20; round++) {
      for (let i = 0; i < 6; i++) index.set(below(900), item()).delete(below(900));
      if (round === 12) index.refresh({ defer: true });
      // Some boxes are flat, and some are empty.
      const min = each(() => below(30) - 15);
      const max = min.map((x) => x + [-1, 0, 20, 49, 49, 60, 60, 98][below(8)]);
      const args = [min, max, each(() => [1, 2, 3, 7, 10][below(5)])];
      for (const options of [undefined, { filter: ({ isOn }) => isOn }]) {
        const expected = scan([...index.values()], ...args, options);
        expect(index.query.bins(...args, options).join()).toBe(expected.join());
      }
    }
  });
});

test('bins keeps the contract', () => {
  const pair = (min, max) => fc.array(fc.integer({ min, max }), { minLength: 2, maxLength: 2 });
  checkStructure(treeIn(2), {
    items: fc.record({ at: pair(-6, 6) }),
    queries: { bins: { args: fc.tuple(pair(-7, 0), pair(-1, 7), pair(1, 4)), expected: scan } },
    runs: 10,
  });
});

test('a point on the edge between two cells is counted once, in the later one', () => {
  // 1/49 × 49 is less than 1 in floating point.
  const lattice = Array.from({ length: 50 * 50 }, (_, i) => ({ at: [i % 50, Math.floor(i / 50)] }));
  const { query } = dynamize(treeIn(2)).load(lattice.entries());
  const cells = query.bins([0, 0], [49, 49], [49, 49]);
  const along = (line) => (line === 48 ? 2 : 1);
  expect(cells).toBeInstanceOf(Int32Array);
  expect(cells.join()).toBe(cells.map((_, i) => along(i % 49) * along(Math.floor(i / 49))).join());
});

test('an edge and the double below it are in different cells, whatever the size of a cell', () => {
  for (let edge = 1; edge < 110; edge++) {
    const xs = [edge * (1 - 2 ** -53), edge, edge];
    const index = dynamize(treeIn(2)).load(xs.map((x, key) => [key, { at: [x, 0.3] }]));
    expect([edge, ...index.compact().query.bins([0, 0], [2 * edge, 1], [2, 1])]).toEqual([
      edge,
      1,
      2,
    ]);
  }
});

test('a node within one cell is counted without its rows', () => {
  const random = seededRandom(1);
  const index = dynamize(treeIn(1));
  index.load(Array.from({ length: 4096 }, () => ({ at: [random()] })).entries());
  const rows = jest.spyOn(Bins.prototype, 'takeRow');
  expect(index.query.bins([0], [1], [3]).reduce((a, b) => a + b)).toBe(4096);
  // One leaf of about 32 lies across each of the two inner edges.
  expect(rows.mock.calls.length).toBeLessThanOrEqual(2 * 64);
  rows.mockRestore();
});

test.each(
  [
    [[1, 1], [4097, 4096], /at most 2\^24/],
    [[1, 1], [Infinity, 1], /at most 2\^24/],
    [[1, 1], [0, 1], /positive integers/],
    [[1, 1], [2, 1.5], /positive integers/],
    [[1, 1], [2], /counts must be an array of 2/],
    [[1, NaN], [2, 2], /max must be/],
    [[1, Infinity], [2, 2], /finite size/],
    [[1, 1e308], [2, 2], /finite size/],
    [[1, 1], [2, 2], /one of { filter }/, { limit: 1 }],
  ].map(([max, counts, message, options]) => ({ max, counts, message, options })),
)('bins refuses $max in $counts cells', ({ max, counts, message, options }) => {
  expect(() => dynamize(treeIn(2)).query.bins([0, 0], max, counts, options)).toThrow(
    expect.objectContaining({ code: 'INVALID_QUERY', message: expect.stringMatching(message) }),
  );
});
