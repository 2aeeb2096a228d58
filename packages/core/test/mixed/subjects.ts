// What the mixed model runs on: every bundled index, and a plain structure with each optional member.

import { idsOf } from '@dyn/conformance';
import { asSum, defineStructure } from '@dyn/core';
import { CATALOGUE } from '../../../snapshot/test/catalogue';

const isLeftOf = (x) => (cell) => cell.x < x && !cell.isDummy;
const copy = (records) => records.map((record) => ({ ...record }));

function* inThreeSteps(records, make) {
  for (let i = 0; i < 3; i++) yield records.length;
  return make();
}

const list = {
  prepare(item) {
    if (!Number.isFinite(item.x)) throw new TypeError('x is no number');
    return { id: item.id, x: item.x };
  },
  build: copy,
  buildSteps: (records) => inThreeSteps(records, () => copy(records)),
  buildCost: (n) => 3 * n,
  mergeSteps: (parts, records) =>
    inThreeSteps(records, () => {
      const merged = [];
      for (const { block, positions } of parts) {
        positions.forEach(
          (to, from) => to >= 0 && (merged[to] = { ...block[from], isDummy: false }),
        );
      }
      return merged;
    }),
  mergeCost: (n) => 3 * n,
  deleteAsDummy: (block, position) => void (block[position].isDummy = true),
  moveInPlace(block, position, record) {
    const isNear = Math.abs(block[position].x - record.x) < 40;
    if (isNear) block[position] = { ...record };
    return isNear;
  },
  layout: { tag: 'list', save: () => [], open: (_, records) => copy(records) },
  queries: {
    count: { query: (block, x) => block.filter(isLeftOf(x)).length, ...asSum },
    // It is no search by distance. It has the name and the shape that the model asks lazily.
    nearestFirst: {
      *query(block) {
        for (const cell of block) if (!cell.isDummy) yield { item: cell };
      },
      empty: () => [].values(),
      *combine(a, b) {
        yield* a;
        yield* b;
      },
      lazy: true,
    },
  },
};

const listWithout = (...names) => ({
  structure: defineStructure({ ...list, ...Object.fromEntries(names.map((name) => [name])) }),
  ask: (query, [x]) => query.count(x),
  scan: (items, [x]) => items.filter(isLeftOf(x)).length,
});

export const SUBJECTS = {
  list: listWithout(),
  'list without merges': listWithout('mergeSteps', 'layout'),
  'list in one call': listWithout('buildSteps', 'mergeSteps', 'moveInPlace'),
  ...CATALOGUE,
  withRange: { ...CATALOGUE.withRange, origin: [[-Infinity, Infinity], [0]] },
};

export const idsAmong = (hits) => idsOf(hits.map(({ item }) => item));
