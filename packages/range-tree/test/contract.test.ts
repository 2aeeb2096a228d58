import { distanceTo, isInBox, pointModel } from '@dyn/conformance';
import { kdTree } from '@dyn/kd-tree';
import { withRange } from '@dyn/range-tree';
import { checkStructure } from '@dyn/testing';
import fc from 'fast-check';
import { atOf, summary, summaryTree } from './support';

const effort = { runs: 8, maxItems: 300, largestBuild: 1024 };
const itemsOf = (model) => fc.tuple(model.item, fc.nat(30)).map(([item, id]) => ({ ...item, id }));
const inBox = (items, min, max) => items.filter((item) => isInBox(item, min, max));

test.each([1, 2, 3])('rangeTree in %i-D keeps the contract', (dimensions) => {
  const model = pointModel(dimensions);
  const { args } = model.queries.range;
  const summaryOf = (items) => items.map(summary.value).reduce(summary.combine, summary.empty());
  checkStructure(summaryTree(dimensions), {
    ...effort,
    items: itemsOf(model),
    queries: {
      range: { args, expected: inBox },
      count: { args, expected: (...all) => inBox(...all).length },
      aggregate: { args, expected: (...all) => summaryOf(inBox(...all)) },
    },
  });
});

const plane = kdTree({ dimensions: 2, point: atOf });
test.each([
  ['packed', plane],
  ['plain', { ...plane, packed: undefined }],
  ['one-call', { prepare: plane.prepare, build: plane.build, queries: plane.queries }],
])('withRange over a %s structure keeps the contract', (_, inner) => {
  const model = pointModel(2);
  const range = fc.tuple(fc.nat(15), fc.integer({ min: 10, max: 31 }));
  const boxes = fc.tuple(range, model.queries.range.args).map(([ids, box]) => [ids, ...box]);
  const among = (items, [low, high]) => items.filter(({ id }) => id >= low && id <= high);
  const listed = (items, ids, ...box) => inBox(among(items, ids), ...box);
  checkStructure(
    withRange(inner, (item) => item.id),
    {
      ...effort,
      items: itemsOf(model),
      queries: {
        range: { args: boxes, expected: listed },
        count: { args: boxes, expected: (...all) => listed(...all).length },
        nearest: {
          args: fc.tuple(range, model.item.map(atOf)),
          expected: (items, ids, point) =>
            among(items, ids)
              .map((item) => ({ item, distance: distanceTo(item, point) }))
              .sort((a, b) => a.distance - b.distance)
              .slice(0, 1),
          equal: (a, b) => a.length === b.length && a[0]?.distance === b[0]?.distance,
        },
      },
    },
  );
});
