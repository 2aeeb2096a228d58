import { times } from '@dyn/conformance';
import { dynamize, viewOf } from '@dyn/core';
import { kdTree } from '@dyn/kd-tree';

test.each([Array, Float64Array])("a view's lazy answer keeps its point and its options", (List) => {
  const line = kdTree({ dimensions: 1, point: (x) => [x] });
  const index = dynamize(line).load(times(600, (x) => [x, x]));
  const from = List.of(0);
  const answer = viewOf(index).query.nearestFirst(from, { maxDistance: 5 });
  from[0] = 600;
  const found = [];
  for (const { item } of answer) index.delete(found.push(item));
  expect(found).toEqual([0, 1, 2, 3, 4, 5]);
});
