import { expectCode } from '@dyn/conformance';
import { checkStructure } from '@dyn/testing';
import { faultOf, scanning, sound, soundOptions, withoutArguments } from './support';

test('plain arrays serve as items and argument lists, and are left as they were', () => {
  const items = Object.freeze([3, 1, 2]);
  const options = { items, queries: { countBelow: Object.freeze([[2], [9]]) }, runs: 10 };
  checkStructure(sound, options);
  expect(faultOf('dummy', { ...sound, deleteAsDummy() {} }, options).counterExample.answer).toBe(1);
});

test('a lone argument that is not an array needs no list', () => {
  const options = { ...soundOptions, queries: { countBelow: [5] } };
  const fault = faultOf('dummy', { ...sound, deleteAsDummy() {} }, options);
  expect(fault.counterExample.arguments).toEqual([5]);
});

test('`equal` can be stricter than the default, or more lenient', () => {
  const comparing = (equal) => ({ ...withoutArguments, queries: { ask: { args: [[]], equal } } });
  const all = scanning({ query: (v) => [...v], empty: () => [], combine: (a, b) => a.concat(b) });
  checkStructure(all, withoutArguments);
  faultOf(
    'combine-order',
    all,
    comparing((a, b) => a.join() === b.join()),
  );

  const any = scanning({ query: ([value]) => value, empty() {}, combine: (a, b) => a ?? b });
  faultOf('combine-order', any, withoutArguments);
  checkStructure(
    any,
    comparing((a, b) => typeof a === typeof b),
  );
});

test('a seed repeats a check, and another seed varies it', () => {
  const inputsUnder = (seed) => {
    const seen = [];
    const build = (values) => (seen.push(values.join('')), sound.build(values));
    checkStructure({ ...sound, build }, { ...soundOptions, runs: 2, largestBuild: 20, seed });
    return seen;
  };
  expect(inputsUnder(undefined)).toEqual(inputsUnder(undefined));
  expect(inputsUnder(2)).not.toEqual(inputsUnder(3));
});

test.each([1, 2, 20])('no build is larger than a capacity of %i', (items) => {
  let largest = 0;
  function* buildSteps(values) {
    largest = Math.max(largest, values.length);
    return yield* sound.buildSteps(values);
  }
  const capacity = { items, reason: 'it is small' };
  checkStructure({ ...sound, build: undefined, buildSteps, capacity }, soundOptions);
  expect(largest).toBe(items);
});

test.each([
  [undefined, /the options must be an object/],
  [{ ...soundOptions, items: [] }, /items must be a fast-check arbitrary or a non-empty array/],
  [{ ...soundOptions, queries: {} }, /at least one query/],
  [{ ...soundOptions, queries: { countBeloww: [[1]] } }, /"countBeloww".*countBelow/],
  [{ ...soundOptions, queries: { countBelow: [] } }, /\[\[\]\] for no arguments/],
  [{ ...soundOptions, queries: { countBelow: { args: [[1]], equals() {} } } }, /"equals".*equal/],
  [{ ...soundOptions, runs: 0 }, /runs must be a positive integer/],
  [{ ...soundOptions, numRuns: 5 }, /"numRuns".*runs/],
])('options that would check nothing, or not what was meant, are refused (%#)', (options, text) => {
  expectCode('INVALID_OPTIONS', () => checkStructure(sound, options), text);
});

test('an incomplete structure is refused', () => {
  const incomplete = { ...sound, buildCost: undefined };
  expectCode('INVALID_STRUCTURE', () => checkStructure(incomplete, soundOptions), /buildCost/);
});
