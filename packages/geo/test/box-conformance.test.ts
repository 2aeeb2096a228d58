import {
  argumentsOf,
  describeAgainstScan,
  describeMapBehaviour,
  describeMoves,
  describePointOptions,
} from '@dyn/conformance';
import { dynamize } from '@dyn/core';
import { geoBoxTree } from '@dyn/geo';
import { checkStructure } from '@dyn/testing';
import { boxChecks, boxModel, boxStructure } from './model';

describeAgainstScan('geoBoxTree', boxStructure, boxModel, { runs: 3 });

describeMapBehaviour(
  'geoBoxTree',
  () => dynamize(boxStructure),
  (i) => ({ box: [i, (i % 180) - 90, i + 5, (i % 180) - 89] }),
  [
    [0, 0, 1, 90.1],
    [0, -91, 1, 0],
    [0, 2, 1, 1],
    [NaN, 0, 1, 1],
    [0, 0, Infinity, 1],
    ['1', 2, 3, 4],
    [1, 2],
    [1, 2, 3, 4, 5],
    '1234',
    undefined,
  ].map((box) => ({ box })),
);

describePointOptions('geoBoxTree over points', (point) =>
  dynamize(geoBoxTree({ box: (item) => [...point(item), ...point(item)] })),
);

describeMoves('geoBoxTree', {
  structure: boxStructure,
  itemAt: (id, at) => {
    const [x, y] = [at[0], Math.min(at[1], 89)];
    return { id, at, box: [x, y, x + (id % 4) / 4, y + (id % 3) / 4] };
  },
  checks: boxChecks,
});

test('geoBoxTree keeps the contract', () => {
  checkStructure(boxStructure, { items: boxModel.item, queries: argumentsOf(boxModel), runs: 15 });
});
