// All pairs by trying each, and indexes in the states that updates leave.

import { dynamize } from '@dyn/core';
import { joinBetween, joinWithin } from '@dyn/join/internal';
import { kdTree } from '@dyn/kd-tree';
import { pseudoQuadTree } from '@dyn/quad-tree';
import { rTree } from '@dyn/r-tree';
import { segmentTree } from '@dyn/segment-tree';

/** An item is `{ id, min, max }`. In a point, the two are equal. */
export const FLAT = {
  kdTree: (dimensions, metric) => kdTree({ dimensions, metric, point: (item) => item.min }),
  pseudoQuadTree: (dimensions, metric) =>
    pseudoQuadTree({ dimensions, metric, point: (item) => item.min }),
  rTree: (dimensions, metric) =>
    rTree({ dimensions, metric, box: (item) => [...item.min, ...item.max] }),
  segmentTree: () => segmentTree({ interval: (item) => [item.min[0], item.max[0]] }),
};

export const holdsPoints = (name) => name === 'kdTree' || name === 'pseudoQuadTree';

export const indexOf = (structure, items, options = {}) =>
  dynamize(structure, options).load(items, (item) => item.id);

export const gapsOf = (a, b) =>
  a.min.map((_, axis) =>
    a.min[axis] > b.max[axis]
      ? a.min[axis] - b.max[axis]
      : b.min[axis] > a.max[axis]
        ? b.min[axis] - a.max[axis]
        : 0,
  );

export const straight = (a, b) => Math.sqrt(gapsOf(a, b).reduce((sum, gap) => sum + gap * gap, 0));

const codeOf = (a, b) => a * 2 ** 20 + b;

function expectSame(...lists) {
  const [found, expected] = lists.map((codes) => Float64Array.from(codes).sort());
  expect(found.find((code, i) => code !== expected[i])).toBeUndefined();
}

const WAYS = ['cells', 'walk'];

/** Both try each way to join, and return the number of pairs. */
export function expectPairs(index, distance, isPair) {
  const items = [...index.values()].sort((a, b) => a.id - b.id);
  const expected = [];
  for (let i = 0; i < items.length; i++) {
    for (let j = i + 1; j < items.length; j++) {
      if (isPair(items[i], items[j])) expected.push(codeOf(items[i].id, items[j].id));
    }
  }
  for (const way of WAYS) {
    const found = [];
    const visit = (a, b) => found.push(codeOf(Math.min(a.id, b.id), Math.max(a.id, b.id)));
    expect([way, joinWithin(index, visit, { distance }, way).count]).toEqual([
      way,
      expected.length,
    ]);
    expectSame(found, expected);
  }
  return expected.length;
}

export function expectPairsBetween(first, second, distance, isPair) {
  const expected = [];
  const others = [...second.values()];
  for (const a of first.values()) {
    for (const b of others) if (isPair(a, b)) expected.push(codeOf(a.id, b.id));
  }
  for (const way of WAYS) {
    const found = [];
    const visit = (a, b) => found.push(codeOf(a.id, b.id));
    const { count } = joinBetween(first, second, visit, { distance }, way);
    expect([way, count]).toEqual([way, expected.length]);
    expectSame(found, expected);
  }
  return expected.length;
}

/** Loads `size` items and then sets and deletes some, which leaves several blocks, dummies and a buffer. */
export function churned(structure, size, itemFor, random, options = { bufferSize: 16 }) {
  const index = indexOf(
    structure,
    Array.from({ length: size }, (_, id) => itemFor(id)),
    options,
  );
  for (let i = 0; i < size / 2; i++) {
    const id = Math.floor(1.3 * size * random());
    if (random() < 0.3) index.delete(id);
    else index.set(id, itemFor(id));
  }
  return index;
}
