import { occursIn, sameAnswer } from '../src/same-answer';

const at = (item, distance) => ({ item, distance });

function ring(name) {
  const node = { name };
  return Object.assign(node, { next: node });
}

test.each([
  ['lists in another order', [1, 2, 2], [2, 1, 2]],
  ['a typed array and an array', Int32Array.of(1, 2), [2, 1]],
  ['a list in a field', { total: 2, items: ['a', 'b'] }, { total: 2, items: ['b', 'a'] }],
  ['sums in another order', 0.1 + 0.2 + 0.3, 0.3 + 0.2 + 0.1],
  ['a sum less itself', 0.1 + 0.2 - 0.2 - 0.1, 0],
  ['zeros and NaN', [0, NaN], [NaN, -0]],
  ['sets', new Set([1, 2]), new Set([2, 1])],
  ['maps of lists', new Map([['a', [1, 2]]]), new Map([['a', [2, 1]]])],
  ['dates', new Date(5), new Date(5)],
  ['items that refer to themselves', [ring('a')], [ring('a')]],
  ['a tie for the last place', [at('a', 1), at('b', 2)], [at('a', 1), at('c', 2)]],
  ['a tie for a lone nearest', at('a', 1), at('b', 1)],
])('forgives %s', (_, a, b) => {
  expect(sameAnswer(a, b, () => true)).toBe(true);
});

test.each([
  ['how often an element occurs', [1, 1, 2], [1, 2, 2]],
  ['a missing element', [1], [1, 1]],
  ['the order inside an element', [[1, 2]], [[2, 1]]],
  ['neighbouring large integers', 2 ** 52, 2 ** 52 + 1],
  ['infinity', Infinity, Number.MAX_VALUE],
  ['null from undefined', null, undefined],
  ['a missing field', { a: 1 }, { a: 1, b: 2 }],
  ['a list from an object', [], {}],
  ['sets', new Set([1]), new Set([2])],
  ['maps', new Map([['a', 1]]), new Map([['a', 2]])],
  ['dates', new Date(5), new Date(6)],
  ['items that refer to themselves', [ring('a')], [ring('b')]],
  ['a neighbour before the last place', [at('a', 1), at('b', 2)], [at('c', 1), at('b', 2)]],
  ['a farther neighbour', [at('a', 1)], [at('b', 2)]],
])('tells apart %s', (_, a, b) => {
  expect(sameAnswer(a, b, () => true)).toBe(false);
  expect(sameAnswer(b, a, () => true)).toBe(false);
});

test('a tie is won only by a neighbour that some item gives', () => {
  const isCandidate = (neighbour) => occursIn([at('a', 1), at('b', 1)], neighbour);
  expect(sameAnswer([at('a', 1)], [at('b', 1)], isCandidate)).toBe(true);
  expect(sameAnswer([at('a', 1)], [at('gone', 1)], isCandidate)).toBe(false);
});
