// Linear scans over items of the form { id, box }.
import {
  counts,
  findsNearest,
  listOptions,
  lists,
  listsUpTo,
  pointModel,
  withOptions,
  withSearchAndBounds,
} from '@dyn/conformance';
import { rTree } from '@dyn/r-tree';
import fc from 'fast-check';
import assert from 'node:assert/strict';

export const structure = rTree({ box: (item) => item.box });

export const cornersOf = ({ box }) => [box.slice(0, box.length / 2), box.slice(box.length / 2)];

const touches = ({ box }, min, max) =>
  min.every((low, axis) => Math.max(box[axis], low) <= Math.min(box[axis + min.length], max[axis]));

const isInside = ({ box }, min, max) =>
  min.every((low, axis) => box[axis] >= low && box[axis + min.length] <= max[axis]);

function distanceTo({ box }, point) {
  const gaps = point.map((x, axis) => {
    const closest = Math.max(box[axis], Math.min(x, box[axis + point.length]));
    return closest === x ? 0 : closest - x;
  });
  return Math.sqrt(gaps.reduce((sum, gap) => sum + gap * gap, 0));
}

/** Tries the origin and each face. On small integers, no product here rounds. */
function hitOn({ box }, origin, direction) {
  const { length } = origin;
  const crossings = box.map((side, i) => [side - origin[i % length], direction[i % length]]);
  const hits = [[0, 1], ...crossings]
    .map(([gap, part]) => [gap * Math.sign(part), Math.abs(part)])
    .filter(([gap, part]) => part > 0 && gap >= 0 && gap < Infinity)
    .filter(([gap, part]) =>
      origin.every((x, axis) => {
        const scaled = x * part + gap * direction[axis];
        return scaled >= box[axis] * part && scaled <= box[axis + length] * part;
      }),
    );
  return Math.min(...hits.map(([gap, part]) => gap / part)) * Math.hypot(...direction);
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
  nearest: (answer, items, point, options) =>
    findsNearest(options?.distance ?? distanceTo)(answer, items, point, options),
  raycast(answer, items, origin, direction, options = {}) {
    const { maxDistance = 1e9, filter = () => true, distance } = options;
    const lengthTo = distance ?? ((item) => hitOn(item, origin, direction));
    const hit = items.filter((item) => filter(item) && lengthTo(item) <= maxDistance);
    if (hit.length === 0) return assert.equal(answer, undefined);
    assert.ok(hit.includes(answer.item));
    for (const length of [lengthTo(answer.item), Math.min(...hit.map(lengthTo))]) {
      assert.ok(Math.abs(answer.distance - length) < 1e-12);
    }
  },
};

const end = fc.oneof(
  { weight: 12, arbitrary: fc.integer({ min: -9, max: 9 }) },
  fc.constantFrom(-Infinity, Infinity),
);
const side = fc.oneof(
  fc.tuple(end, end).map(([a, b]) => [Math.min(a, b), Math.max(a, b)]),
  fc.tuple(end, fc.nat(2)).map(([low, length]) => [low, low + length]),
);
const perAxis = (arbitrary, dimensions) => fc.tuple(...Array(dimensions).fill(arbitrary));

/** The five point queries, with no options on the first four. */
export function plainModel(dimensions) {
  const { queries } = pointModel(dimensions);
  return {
    item: perAxis(side, dimensions).map((sides) => ({
      box: [0, 1].flatMap((corner) => sides.map((ends) => ends[corner])),
    })),
    queries: Object.fromEntries(
      Object.entries(queries).map(([name, { args }]) => [name, { args, check: checks[name] }]),
    ),
  };
}

/** A shape lies some way into its box, or is missed. */
const depthOf = ({ box }) => [0, 0.25, 3, Infinity][box.filter((x) => x % 2 === 0).length % 4];

export function boxModel(dimensions) {
  const plain = plainModel(dimensions);
  const { item, queries } = withSearchAndBounds(withOptions(plain, touches, distanceTo), cornersOf);
  const near = queries.nearest.args;
  const direction = perAxis(fc.integer({ min: -3, max: 3 }), dimensions).filter((parts) =>
    parts.some(Boolean),
  );
  const nearestShape = near.map(([point, options]) => [
    point,
    { ...options, distance: (each) => distanceTo(each, point) + depthOf(each) },
  ]);
  const ray = fc.tuple(near, direction, fc.constantFrom(undefined, 0, 4.1), fc.boolean());
  const rayArgs = ([[origin, { filter }], toward, maxDistance, isRefined]) => {
    const distance = (each) => hitOn(each, origin, toward) + depthOf(each);
    return [origin, toward, { filter, maxDistance, ...(isRefined && { distance }) }];
  };
  return {
    item,
    queries: {
      ...queries,
      nearest: { args: fc.oneof(near, nearestShape), check: checks.nearest },
      inside: {
        args: fc.tuple(plain.queries.range.args, listOptions).map(([box, last]) => [...box, last]),
        check: listsUpTo(isInside),
      },
      raycast: { args: ray.map(rayArgs), check: checks.raycast },
    },
  };
}
