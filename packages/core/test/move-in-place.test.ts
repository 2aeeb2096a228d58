import { dynamize } from '@dyn/core';
import { fill, listStructure } from './structures';

test.each([true, false])('an item leaves a dummy unless moveInPlace takes it: %p', (takesIt) => {
  const moveInPlace = (block, position, record) =>
    takesIt && Object.assign(block[position], record) !== undefined;
  const index = fill(dynamize({ ...listStructure(), moveInPlace }), 100).compact();
  index.set(7, { id: 7, value: -1 });
  const left = takesIt ? 0 : 1;
  expect(index.stats()).toMatchObject({ dummies: left, buffered: left });
  expect([index.query.count(0), index.query.count(Infinity)]).toEqual([1, 100]);
});
