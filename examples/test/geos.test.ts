import { runExample } from '../../test/support';

test('a WebAssembly heap stays flat over 100,000 updates and queries', () => {
  const { tops, ...trees } = JSON.parse(runExample('examples/test/geos-churn.ts'));
  expect(trees).toEqual({ treesAfterClear: 0, treesAfterChecks: 0 });
  // The top rises and falls with the dummies. A leak of one byte in each update would add 50,000.
  expect(tops).toHaveLength(10);
  expect(Math.max(...tops.slice(5)) - Math.max(...tops.slice(0, 5))).toBeLessThan(25_000);
});
