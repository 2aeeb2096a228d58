// What the mixed model runs on: every bundled index, and a plain structure with each optional member.

import { idsOf } from '@dyn/conformance';
import { asSum, definePacked, defineStructure } from '@dyn/core';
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

/** Its query reads the record of every row, a dummy's too, as `Rows` allows if `prepare` made it. */
const overRows = (rows) => ({ ...rows, isDummy: new Uint8Array(rows.length) });
export const packedList = definePacked({
  width: 1,
  pack: (item, numbers) => void (numbers[0] = list.prepare(item).x),
  prepare: ({ w }) => ({ w }),
  buildSteps: (rows) => inThreeSteps(rows, () => overRows(rows)),
  buildCost: (n) => 3 * n,
  scan: overRows,
  deleteAsDummy: (block, row) => void (block.isDummy[row] = 1),
  keepsRowsWhole: true,
  layout: { tag: 'packed list', save: () => [], open: (_, rows) => overRows(rows) },
  queries: {
    weight: {
      query({ length, numbers, ids, records, isDummy }, x) {
        const weights = Array.from({ length }, (_, row) => records.at(ids[row]).w);
        return weights.reduce(
          (sum, w, row) => sum + (numbers[row] < x && !isDummy[row] ? w : 0),
          0,
        );
      },
      ...asSum,
    },
  },
});

/** No two items, whose coordinates are tenths, are just this far apart. */
const nearPoints = {
  distance: 5.05,
  touch: (a, b) => (a.x - b.x) ** 2 + (a.y - b.y) ** 2 <= 5.05 ** 2,
};
const meetingBoxes = {
  touch: (a, b) => a.x <= b.x + b.w && b.x <= a.x + a.w && a.y <= b.y + b.w && b.y <= a.y + a.w,
};

export const SUBJECTS = {
  list: listWithout(),
  'list without merges': listWithout('mergeSteps', 'layout'),
  'list in one call': listWithout('buildSteps', 'mergeSteps', 'moveInPlace'),
  'list in rows': {
    structure: packedList,
    ask: (query, [x]) => query.weight(x),
    scan: (items, [x]) => items.filter(isLeftOf(x)).reduce((sum, { w }) => sum + w, 0),
  },
  ...CATALOGUE,
  kdTree: { ...CATALOGUE.kdTree, pairs: nearPoints },
  pseudoQuadTree: { ...CATALOGUE.pseudoQuadTree, pairs: nearPoints },
  rTree: { ...CATALOGUE.rTree, pairs: meetingBoxes },
  withRange: { ...CATALOGUE.withRange, origin: [[-Infinity, Infinity], [0]] },
};

export const idsAmong = (hits) => idsOf(hits.map(({ item }) => item));
