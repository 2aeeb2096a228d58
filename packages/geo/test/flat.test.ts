import { countedBuild, times } from '@dyn/conformance';
import { rowsTested, structure } from './model';

test.each([
  ['the equator', (share) => [40 * share, 0]],
  ['a parallel', (share) => [40 * share, 49]],
  ['the prime meridian', (share) => [0, 40 * share]],
])('among places on %s, a query tests about one leaf', (_, placeAt) => {
  const n = 16_000;
  const { block } = countedBuild(
    structure,
    times(n, (i) => ({ at: placeAt(((i * 7919) % n) / n) })),
  );
  for (const share of [0.13, 0.41, 0.87]) {
    expect(rowsTested(structure, block, 'nearest', placeAt(share), { k: 3 })).toBeLessThan(90);
  }
});
