import { describeAgainstScan, describeMapBehaviour, describePointOptions } from '@dyn/conformance';
import { dynamize } from '@dyn/core';
import { geoDistance, geoTree } from '@dyn/geo';
import { checkStructure } from '@dyn/testing';
import { model, structure } from './model';

describeAgainstScan('geoTree', structure, model, { runs: 5 });

describeMapBehaviour(
  'geoTree',
  () => dynamize(structure),
  (i) => ({ at: [i, (i % 181) - 90] }),
  [[0, 90.1], [0, -91], [NaN, 0], [Infinity, 0], ['1', 2], [1], [1, 2, 3, 4], undefined].map(
    (at) => ({
      at,
    }),
  ),
);

describePointOptions('geoTree', (point) => dynamize(geoTree({ point })));

test('an altitude is ignored, in items and in queries', () => {
  const zurich = { at: [8.5, 47.4, 410] };
  const { query } = dynamize(structure).set(1, zurich);
  expect(query.range([8.5, 47.4], [8.5, 47.4, 0])).toEqual([zurich]);
  expect(query.nearest([8.5, 47.4, 9000])).toEqual([{ item: zurich, distance: 0 }]);
  expect(geoDistance(zurich.at, [8.5, 47.4])).toBe(0);
});

test('geoTree keeps the contract', () => {
  const queries = Object.entries(model.queries).map(([name, { args }]) => [name, { args }]);
  checkStructure(structure, { items: model.item, queries: Object.fromEntries(queries), runs: 25 });
});
