import { expectCode } from '@dyn/conformance';
import { definePacked, defineStructure, dynamize } from '@dyn/core';
import { listStructure } from './structures';

const full = listStructure();
const { below, count } = full.queries;
const { build } = full;

test.each([
  [full, 'worst-case', 'dummy'],
  [{ build, queries: { count } }, 'logarithmic', 'ghost'],
  [{ build, queries: { count, below } }, 'logarithmic', 'rebuild'],
])('the defaults follow from the structure (%#)', (structure, method, deletion) => {
  expect(dynamize(structure).stats()).toMatchObject({ method, deletion });
});

test("'ghost' offers only the queries that subtract", () => {
  expect(Object.keys(dynamize(full, { deletion: 'ghost' }).query)).toEqual(['count']);
});

test.each([
  [{ methd: 'logarithmic' }, /no option "methd".*method/],
  [{ method: 'worstcase' }, /method must be 'worst-case'.*"worstcase"/],
  [{ deletion: null }, /deletion must be/],
  [{ bufferSize: 0 }, /bufferSize must be/],
  [{ bufferSize: 1.5 }, /bufferSize must be/],
  [{ pace: 0.5 }, /pace must be.*0\.5/],
  [{ pace: NaN }, /pace must be/],
  [{ maxBlockSize: '8' }, /maxBlockSize must be/],
  [{ maxBlockSize: 8, bufferSize: 9 }, /above maxBlockSize/],
  [{ tradeOff: { favor: 'queries', base: 1 } }, /tradeOff: base must be/],
  [{ onEvent: true }, /onEvent must be a function/],
  ['worst-case', /must be an object/],
  [null, /must be an object/],
])('the options %j are refused', (options, message) => {
  expectCode('INVALID_OPTIONS', () => dynamize(full, options), message);
});

test.each([
  [{ method: 'worst-case' }, /buildSteps.*maxBlockSize/],
  [{ deletion: 'dummy' }, /deleteAsDummy/],
  [{ deletion: 'ghost' }, /subtract/],
])('%j is refused for a structure that cannot do it', (options, message) => {
  expectCode('INVALID_OPTIONS', () => dynamize({ build, queries: { below } }, options), message);
});

test.each([-1, NaN, undefined])('idle(%s) is refused', (milliseconds) => {
  expectCode('INVALID_OPTIONS', () => dynamize(full).idle(milliseconds));
});

test.each([
  [undefined, /must be an object/],
  [listStructure, /Call it/],
  [{ queries: { count } }, /build\(records\)/],
  [{ ...full, buildCost: undefined }, /buildSteps needs buildCost/],
  [{ ...full, mergeSteps: build, mergeCost: undefined }, /mergeSteps needs mergeCost/],
  [{ ...full, prepare: 1 }, /prepare must be a function/],
  [{ build }, /queries must be an object/],
  [{ build, queries: {} }, /at least one query/],
  [
    { build, queries: { count: { ...count, empty: 0 } } },
    /queries\.count\.empty must be a function/,
  ],
])('an incomplete structure is refused (%#)', (structure, message) => {
  for (const take of [defineStructure, dynamize])
    expectCode('INVALID_STRUCTURE', () => take(structure), message);
});

test('a packed structure needs pack and a width', () => {
  expectCode('INVALID_STRUCTURE', () => definePacked({ ...full, width: 1 }), /pack must be/);
  expectCode('INVALID_STRUCTURE', () => definePacked({ ...full, pack() {}, width: 0 }), /width/);
});
