import { describeAgainstScan, describeMapBehaviour } from '@dyn/conformance';
import { dynamize } from '@dyn/core';
import { checkStructure } from '@dyn/testing';
import { model, structure } from './model';

describeAgainstScan('geoTree', structure, model, { runs: 5 });

describeMapBehaviour(
  'geoTree',
  () => dynamize(structure),
  (i) => ({ at: [i, (i % 181) - 90] }),
  [[0, 90.1], [0, -91], [NaN, 0], [Infinity, 0], ['1', 2], [1], [1, 2, 3], undefined].map((at) => ({
    at,
  })),
);

test('geoTree keeps the contract', () => {
  const queries = Object.entries(model.queries).map(([name, { args }]) => [name, { args }]);
  checkStructure(structure, { items: model.item, queries: Object.fromEntries(queries), runs: 25 });
});
