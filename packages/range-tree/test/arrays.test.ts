import { idsOf, isInBox, OneBlock } from '@dyn/conformance';
import { definePacked, packedDefinitionOf } from '@dyn/core';
import { kdTree } from '@dyn/kd-tree';
import { rangeTree, withRange } from '@dyn/range-tree';
import { atOf, summary, uniformItems } from './support';

const plane = kdTree({ dimensions: 2, point: atOf });
const byId = (inner) => withRange(inner, (item) => item.id);

test.each([1, 2, 3])('rangeTree in %i-D gives back the arrays that it does not keep', (d) => {
  const structure = rangeTree({ dimensions: d, point: atOf, aggregate: summary });
  expect(new OneBlock(structure, uniformItems(700, d)).lostArrays()).toEqual([]);
});

test.each([
  ['kdTree', plane],
  ['rangeTree', rangeTree({ dimensions: 2, point: atOf })],
])('withRange over %s cuts its many small arrays from a few large ones', (_, inner) => {
  const one = new OneBlock(byId(inner), uniformItems(8000, 2));
  for (let row = 0; row < 8000; row += 3) one.delete(row);
  const box = [
    [0.2, 0.1],
    [0.7, 0.9],
  ];
  const expected = one.live.filter((item) => item.id >= 777 && isInBox(item, ...box));
  expect(idsOf(one.ask('range', [777, Infinity], ...box))).toEqual(idsOf(expected));

  // An array of its own, or a slab, has at least an eighth as many cells as the block has rows.
  const lengths = [...one.rows.arrays.lent].map((array) => array.length);
  expect(Math.min(...lengths)).toBeGreaterThanOrEqual(8000 / 8);
});

test('withRange reuses arrays only if the structure inside allows it', () => {
  const keeping = definePacked({ ...packedDefinitionOf(plane), reusesArrays: false });
  const reuses = (inner) => packedDefinitionOf(byId(inner)).reusesArrays;
  expect([reuses(plane), reuses(keeping)]).toEqual([true, false]);
});
