import { definePacked, packedDefinitionOf } from '@dyn/core';
import { kdTree } from '@dyn/kd-tree';
import { checkStructure } from '@dyn/testing';
import fc from 'fast-check';
import { faultOf } from './support';

const tree = kdTree({ dimensions: 1, point: (x) => [x] });
const definition = packedDefinitionOf(tree);
const changed = (members) =>
  definePacked({ ...definition, queries: { count: tree.queries.count }, ...members });
const showing = (change) =>
  changed({ pairs: { ...tree.pairs, treeOf: (block) => ({ ...block, ...change(block) }) } });

const options = {
  items: fc.nat(50),
  queries: { count: [[[0], [20]]] },
  maxItems: 80,
  largestBuild: 17,
  runs: 8,
};
const exact = { ...options, pairs: { distanceOf: (a, b) => Math.abs(a - b) } };

test('a sound tree passes, and the true distance shows a wrong space', () => {
  checkStructure(changed({}), exact);
  const doubled = { toBox: ([x], [min], [max]) => 2 * Math.max(min - x, x - max, 0) };
  const pairs = { ...tree.pairs, space: { ...tree.pairs.space, metric: doubled } };
  expect(faultOf('pairs', changed({ pairs }), exact).message).toMatch(/misses the pair/);
});

test.each([
  [/does not hold row/, ({ boxes }) => ({ boxes: boxes.map((x) => x + 1) })],
  [
    /no live item's row|lacks/,
    ({ ids, leafStarts }) => ({ ids: ids.slice(0, leafStarts.at(-1)).reverse() }),
  ],
  [
    /no live item's row/,
    ({ numbers }) => ({ numbers: numbers.map((x) => x || 0), items: { at: () => 0 } }),
  ],
  [/each live row once/, ({ leafStarts }) => ({ leafStarts: leafStarts.map((x) => x || 1) })],
  [/undefined as its boxes/, () => ({ boxes: undefined })],
])('a fault of a tree is named: %s', (reason, change) => {
  expect(faultOf('pairs', showing(change), options).message).toMatch(reason);
});

test.each([
  [/refuses a row that pack wrote/, { isRow: (numbers, at) => numbers[at] < 20 }],
  [/refuses a row that pack wrote/, { isRow: (numbers) => numbers[0] >= 0 }],
  [/refuses a record that prepare made/, { isRecord: (record) => Object(record).x < 20 }],
  [/met an error/, { isRecord: (record) => 'x' in record }],
])('a fault of the rules for saved rows is named: %s', (reason, recordRules) => {
  const structure = changed({ recordRules, prepare: (x) => ({ x }) });
  expect(faultOf('record-rules', structure, options).message).toMatch(reason);
});

test('a misspelt rule is named', () => {
  expect(
    faultOf('member-name', changed({ recordRules: { isrow: () => true } }), options).message,
  ).toMatch(/isRow/);
});
