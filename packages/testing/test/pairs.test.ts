import { expectCode } from '@dyn/conformance';
import { checkStructure } from '@dyn/testing';
import { faultOf, sound, soundOptions } from './support';

const live = ({ cells, hidden }) => cells.filter(({ position }) => !hidden.has(position));

const pairs = {
  space: 'digits',
  each(block, visit) {
    for (const { value, position } of live(block)) visit(value, position, value);
  },
  near(block, place, distance, visit) {
    for (const { value, position } of live(block)) {
      if (Math.abs(value - place) <= distance) visit(value, position);
    }
  },
};

const options = { ...soundOptions, maxItems: 30, largestBuild: 17, runs: 20 };
const exact = { ...options, pairs: { distanceOf: (a, b) => Math.abs(a - b) } };
const broken = (members) => ({ ...sound, pairs: { ...pairs, ...members } });
const withDummies = (block) => ({ ...block, hidden: new Set() });

test('a sound join passes, with dummies and without', () => {
  checkStructure({ ...sound, pairs }, exact);
  checkStructure({ build: sound.build, queries: sound.queries, pairs }, options);
});

test.each([
  ['each shows dummies', { each: (block, visit) => pairs.each(withDummies(block), visit) }],
  ['near shows dummies', { near: (block, ...rest) => pairs.near(withDummies(block), ...rest) }],
  [
    'near stops after three',
    { near: (block, ...rest) => pairs.near({ ...block, cells: block.cells.slice(0, 3) }, ...rest) },
  ],
  [
    'near gives no position',
    {
      near: (block, place, distance, visit) => pairs.near(block, place, distance, (x) => visit(x)),
    },
  ],
  [
    'distance differs by direction',
    {
      near: (block, place, distance, visit) => pairs.near(block, place + distance, distance, visit),
    },
  ],
  ['each visits nothing', { each() {} }],
  ['near is missing', { near: undefined }],
])('it is a fault if %s', (_, members) => {
  expect(faultOf('pairs', broken(members), options).counterExample).not.toEqual({});
});

test('distanceOf shows a near that is wrong in every block, on the smallest example', () => {
  const leavesOutTheRim = broken({
    near: (block, place, distance, visit) =>
      pairs.near(block, place, Math.max(distance - 0.5, 0), visit),
  });
  checkStructure(leavesOutTheRim, options);
  const { message } = faultOf('pairs', leavesOutTheRim, {
    ...exact,
    pairs: { ...exact.pairs, distances: [3] },
  });
  const [, a, b] = message.match(/^forEachPair misses the pair (\d) and (\d)/);
  expect(b - a).toBe(3);
});

test('a check that met no pair says so, and a misspelt option is refused', () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  const never = broken({ near() {} });
  checkStructure(never, { ...options, pairs: { distanceOf: () => Infinity, distances: [1] } });
  expect(warn.mock.calls).toEqual([[expect.stringContaining('no two items were a pair')]]);
  warn.mockRestore();
  const misspelt = () => checkStructure(never, { ...options, pairs: { distance: 1 } });
  expectCode('INVALID_OPTIONS', misspelt, /no option "distance"/);
});
