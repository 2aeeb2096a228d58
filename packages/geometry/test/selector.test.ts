import { seededRandom, times } from '@dyn/conformance';
import { runSteps } from '@dyn/core';
import { SELECTION_COST, Selector, sortCost, sortKeyed } from '@dyn/geometry';
import fc from 'fast-check';
import assert from 'node:assert/strict';
import { Partition } from '../src/selection/partition';
import { radixSelect } from '../src/selection/radix-select';

const anyNumber = fc.oneof(fc.double({ noNaN: true }), fc.integer({ min: -2, max: 2 }));
const someNumbers = fc.array(anyNumber, { minLength: 1, maxLength: 300, size: 'max' });
const ascending = (a, b) => (a < b ? -1 : a > b ? 1 : 0);

/** Selects among rows whose last number is the key, and checks the result. */
function select(keys, width, target, tolerance = 0, meddle = () => {}) {
  const numbers = Float64Array.from(
    keys.flatMap((key, id) => [...times(width - 1, () => id), key]),
  );
  const ids = Int32Array.from(keys.keys());
  const selector = new Selector(numbers, ids, width);
  selector.start(width - 1, 0, keys.length, target, tolerance);
  let work = 0;
  while (!selector.done) {
    meddle(work, numbers, ids);
    const units = selector.advance();
    assert.ok(units <= 2048);
    work += units;
  }

  const { boundary, pivot } = selector;
  assert.ok(Math.abs(boundary - target) <= tolerance);
  assert.ok(work <= SELECTION_COST * keys.length);
  assert.equal(new Set(ids).size, keys.length);
  ids.forEach((id, row) => {
    const key = numbers[(row + 1) * width - 1];
    assert.ok(key === keys[id] && (width === 1 || numbers[row * width] === id));
    assert.ok(row < boundary ? key <= pivot : key >= pivot);
  });
  return work;
}

test('selection splits any rows at any target', () => {
  const widths = fc.constantFrom(1, 2, 3);
  const property = fc.property(
    someNumbers,
    widths,
    fc.nat(),
    fc.nat(3),
    (keys, width, target, tolerance) => {
      select(keys, width, target % (keys.length + 1), tolerance);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test.each([
  ['sorted', (i) => i],
  ['reversed', (i) => -i],
  ['constant', () => 4],
  ['organ-pipe', (i) => Math.min(i, 20_000 - i)],
  ['two-valued', (i) => i % 2],
])('selection is quick on %s keys', (_, keyAt) => {
  expect(select(times(20_000, keyAt), 2, 10_000)).toBeLessThan(4 * 20_000);
});

test('selection stays within its cost against an adversary that makes every sample useless', () => {
  const keys = times(20_000, (i) => 1e9 + i);
  let smallest = 0;
  const valueAt = jest.spyOn(Partition.prototype, 'valueAt');
  // While the budget for samples lasts, each row that is sampled becomes the smallest that remains.
  const meddle = (work, numbers, ids) => {
    if (work >= 4 * keys.length) valueAt.mockRestore();
    else valueAt.mockImplementation((row) => (numbers[row] = keys[ids[row]] = smallest++));
  };
  expect(select(keys, 1, 10_000, 0, meddle)).toBeGreaterThan(10 * keys.length);
});

test('radix selection finds the value of any rank', () => {
  const property = fc.property(someNumbers, fc.nat(), (values, rank) => {
    rank %= values.length;
    const found = runSteps(radixSelect((i) => values[i], values.length, rank));
    return found === values.toSorted(ascending)[rank];
  });
  fc.assert(property, { seed: 2 });
});

test.each([0, 1, 16, 17, 1000, 9999])(
  'sorting %i keys is stable, paced and within its cost',
  (n) => {
    const random = seededRandom(n);
    const keys = times(
      n,
      () => [-Infinity, Infinity, Math.floor(50 * random())][Math.floor(3 * random())],
    );
    const steps = sortKeyed({
      keys: Float64Array.from(keys),
      values: Int32Array.from(keys.keys()),
    });
    const units = [];
    let step = steps.next();
    for (; !step.done; step = steps.next()) units.push(step.value);

    expect([...step.value.values]).toEqual(
      [...keys.keys()].sort((a, b) => ascending(keys[a], keys[b])),
    );
    expect([...step.value.keys]).toEqual(keys.toSorted(ascending));
    expect(Math.max(...units)).toBeLessThanOrEqual(2048);
    expect(units.reduce((a, b) => a + b, 0)).toBeLessThanOrEqual(sortCost(n));
  },
);
