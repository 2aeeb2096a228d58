import { seededRandom, shuffled, times } from '@dyn/conformance';

export const SHAPES = ['quad', 'pseudo-quad', 'epq', 'kd', 'pseudo-kd', 'extended-pseudo-kd'];

export const atOf = (item) => item.at;

/** Orders of arrival, as functions from (i, dimensions, random) to a point. */
export const INPUTS = {
  random: (_, d, random) => times(d, random),
  sorted: (i, d, random) => times(d, (axis) => (axis === 0 ? i : random())),
  diagonal: (i, d) => times(d, () => i),
  'one line': (i, d) => times(d, (axis) => (axis === d - 1 ? i : 7)),
  'one point': (_, d) => times(d, () => 3),
  'few values': (_, d, random) => times(d, () => Math.floor(3 * random())),
};

export function itemsOf(input, n, dimensions) {
  const random = seededRandom(n);
  return times(n, (id) => ({ id, at: INPUTS[input](id, dimensions, random) }));
}

/** Inserts all items, moves some, deletes half in order and the rest at random. */
export function churn(index, items, afterEach = () => {}) {
  const half = items.length >> 1;
  const updates = [
    ...items.map((item) => () => index.set(item.id, item)),
    ...times(half >> 1, (i) => () => index.set(2 * i, items[items.length - 1 - i])),
    ...[...items.slice(0, half), ...shuffled(items.slice(half), seededRandom(1))].map(
      (item) => () => index.delete(item.id),
    ),
  ];
  for (const update of updates) {
    update();
    afterEach();
  }
  return updates.length;
}

/** Far cheaper than `expect`, for checks that run on every node after every update. */
export function demand(condition, claim) {
  if (!condition) throw new Error(`It is not true that ${claim}.`);
}
