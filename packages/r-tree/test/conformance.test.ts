import { describeAgainstScan, describeHardPoints } from '@dyn/conformance';
import { dynamize } from '@dyn/core';
import { rTree } from '@dyn/r-tree';
import { checkStructure } from '@dyn/testing';
import { model, structure } from './model';

describeAgainstScan('rTree', structure, model, { runs: 5 });

// The suite expects an infinite point to be refused, so it becomes a box that is inside out.
const boxAt = (point) => [...point, ...Array.from(point, (x) => (x === Infinity ? 0 : x))];
describeHardPoints(
  'rTree over points',
  (point) => dynamize(rTree({ box: (item) => boxAt(point(item)) })),
  { size: 15_000, largest: 200_000 },
);

test('rTree keeps the contract', () => {
  const queries = Object.entries(model.queries).map(([name, { args }]) => [name, { args }]);
  checkStructure(structure, { items: model.item, queries: Object.fromEntries(queries), runs: 25 });
});
