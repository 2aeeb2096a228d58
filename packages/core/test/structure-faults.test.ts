// A structure that breaks its contract is told how, and the index loses nothing.
import { expectCode, times } from '@dyn/conformance';
import { dynamize, viewOf } from '@dyn/core';
import { fill, itemOf, listStructure } from './structures';

test.each([
  ...['build', 'buildSteps', 'buildCost', 'buildAsync', 'merge', 'mergeSteps', 'mergeCost'],
  ...['prepare', 'moveInPlace', 'deleteAsDummy', 'deleteCost', 'disposeBlock'],
])('%s must be a function', (name) => {
  const structure = { ...listStructure(), [name]: 3 };
  expectCode('INVALID_STRUCTURE', () => dynamize(structure), new RegExp(`${name} must be a func`));
});

test.each([Infinity, NaN, -1, '3', null, true])('a step of %p units fails its build', (units) => {
  const { buildSteps, ...members } = listStructure();
  let isBroken = true;
  const index = dynamize({
    ...members,
    *buildSteps(records) {
      if (isBroken) yield units;
      return yield* buildSteps(records);
    },
  });
  const entries = times(100, (id) => [id, itemOf(id)]);
  expectCode('BUILD_FAILED', () => index.load(entries), /not a finite number of work units/);
  isBroken = false;
  expect(index.query.count(Infinity)).toBe(100);
  expect(index.stats().work).toBeLessThan(Infinity);
});

test("a failure to dispose of a view's own block is reported once, by the next update", () => {
  let isBroken = false;
  const disposeBlock = () => {
    if (isBroken) throw new Error('freed twice');
  };
  const index = fill(dynamize({ ...listStructure(), disposeBlock }, { bufferSize: 4 }), 64);
  const view = viewOf(index.compact());
  for (let key = 0; key < 8; key++) index.delete(key);
  expect(view.query.count(Infinity)).toBe(64);
  isBroken = true;
  view.release();
  isBroken = false;
  expectCode('BUILD_FAILED', () => fill(index, 1), /freed twice/);
  expect(fill(index, 1, 1).query.count(Infinity)).toBe(58);
});
