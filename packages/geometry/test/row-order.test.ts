import { seededRandom, times } from '@dyn/conformance';
import { invert, mergeRows, mergeRowsCost, sortRows, sortRowsCost } from '@dyn/geometry';

function finish(steps, cost) {
  let work = 0;
  let step = steps.next();
  for (; !step.done; step = steps.next()) {
    expect(step.value).toBeLessThanOrEqual(2048);
    work += step.value;
  }
  expect(work).toBeLessThanOrEqual(cost);
  return step.value;
}

describe.each([
  ['by key alone', false],
  ['with ties broken', true],
])('%s', (_, breaksTies) => {
  const random = seededRandom(1);
  const newRow = () => [Math.floor(9 * random()), Math.floor(9 * random())];
  const compare = (a, b) => a[0] - b[0] || (breaksTies ? a[1] - b[1] : 0);
  const orderingOf = (rows) => ({
    keyOf: (row) => rows[row][0],
    breakTie: breaksTies ? (i, j) => rows[i][1] - rows[j][1] : undefined,
  });
  const sort = (rows) => finish(sortRows(rows.length, orderingOf(rows)), sortRowsCost(rows.length));
  function expectStableOrder({ keys, values }, rows) {
    const expected = [...rows.keys()].sort((i, j) => compare(rows[i], rows[j]));
    expect([...values]).toEqual(expected);
    expect([...keys]).toEqual(expected.map((row) => rows[row][0]));
  }

  test.each([1, 16, 17, 5000])('%i rows are sorted', (n) => {
    const rows = times(n, newRow);
    expectStableOrder(sort(rows), rows);
  });

  // A part is [its rows, the share of them that is kept].
  test.each([
    [
      [
        [3000, 1],
        [1, 1],
      ],
    ],
    [
      [
        [5000, 0.01],
        [40, 0.5],
        [700, 1],
      ],
    ],
    [
      [
        [9, 0],
        [9, 0],
        [30, 1],
        [9, 0],
        [9, 0],
        [9, 0],
        [2, 1],
      ],
    ],
  ])('the parts %j are merged', (shapes) => {
    const rows = [];
    const parts = shapes.map(([n, kept], i) => {
      const own = times(n, newRow);
      if (i % 2 === 0) own.sort(compare);
      const positions = Int32Array.from(own, (row) => (random() < kept ? rows.push(row) - 1 : -1));
      return { positions, order: i % 2 === 0 ? undefined : sort(own) };
    });
    const steps = mergeRows(rows.length, orderingOf(rows), parts);
    expectStableOrder(finish(steps, mergeRowsCost(rows.length, parts.length)), rows);
  });
});

test.each([1, 20, 40, 5000])(
  '%i rows are sorted in dirty arrays, and the spare ones go back',
  (n) => {
    const lent = new Set();
    const lend = (array) => (lent.add(array), array.fill(-7));
    const arrays = {
      int32: (length) => lend(new Int32Array(length)),
      float64: (length) => lend(new Float64Array(length)),
      release: (array) => expect(lent.delete(array.fill(-7))).toBe(true),
    };
    const { keys, values } = finish(sortRows(n, { keyOf: (row) => -row }, arrays), Infinity);
    const places = finish(invert(values, 0, arrays), n);
    expect([...values]).toEqual(times(n, (rank) => n - 1 - rank));
    expect(places).toEqual(values);
    expect([keys, values, places].every((array) => lent.delete(array))).toBe(true);
    expect(lent.size).toBe(0);
  },
);
