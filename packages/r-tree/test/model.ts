// Linear scans over items of the form { id, box }.
import { counts, findsNearest, lists, pointModel } from '@dyn/conformance';
import { rTree } from '@dyn/r-tree';
import fc from 'fast-check';
import assert from 'node:assert/strict';

export const structure = rTree({ box: (item) => item.box });

const touches = ({ box }, min, max) =>
  [0, 1].every((axis) => Math.max(box[axis], min[axis]) <= Math.min(box[axis + 2], max[axis]));

function distanceTo({ box }, point) {
  const [dx, dy] = point.map((x, axis) => {
    const closest = Math.max(box[axis], Math.min(x, box[axis + 2]));
    return closest === x ? 0 : closest - x;
  });
  return Math.sqrt(dx * dx + dy * dy);
}

export const checks = {
  range: lists(touches),
  count: counts(touches),
  some: (answer, items, min, max) =>
    assert.equal(
      answer,
      items.some((item) => touches(item, min, max)),
    ),
  within: lists((item, center, radius) => distanceTo(item, center) <= radius),
  nearest: findsNearest(distanceTo),
};

const end = fc.oneof(
  { weight: 12, arbitrary: fc.integer({ min: -9, max: 9 }) },
  fc.constantFrom(-Infinity, Infinity),
);
const side = fc.oneof(
  fc.tuple(end, end).map(([a, b]) => [Math.min(a, b), Math.max(a, b)]),
  fc.tuple(end, fc.nat(2)).map(([low, length]) => [low, low + length]),
);

export const model = {
  item: fc.tuple(side, side).map(([x, y]) => ({ box: [x[0], y[0], x[1], y[1]] })),
  queries: Object.fromEntries(
    Object.entries(pointModel(2).queries).map(([name, { args }]) => [
      name,
      { args, check: checks[name] },
    ]),
  ),
};
