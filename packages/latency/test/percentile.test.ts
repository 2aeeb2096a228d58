import { percentile } from '@dyn/latency';

const upTo = (length) => Float64Array.from({ length }, (_, i) => i + 1);

test('is the least value that the given share of the list does not exceed', () => {
  const wrong = [];
  for (const list of [1, 2, 3, 7, 100, 300, 1000].map(upTo)) {
    for (let thousandths = 0; thousandths <= 1000; thousandths++) {
      const scanned = list.find((rank) => rank * 1000 >= thousandths * list.length);
      if (percentile(list, thousandths / 1000) !== scanned) wrong.push([list.length, thousandths]);
    }
  }
  expect(wrong).toEqual([]);
});

test('an empty list has none', () => {
  expect(percentile([], 0.5)).toBeUndefined();
});

test.each([99, -0.1, NaN, undefined])('a fraction of %s is refused', (fraction) => {
  expect(() => percentile([1, 2], fraction)).toThrow(`must be from 0 to 1, not ${fraction}`);
});
