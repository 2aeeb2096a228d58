import { alongRay, chebyshev, fromSegment, manhattan, wrapAround } from '@dyn/geometry';
import { checkAgainstScan } from './model';
import { expectCode, idsOf, seededRandom, times } from './helpers';
import { withOptions } from './point-options';

const sum = (numbers) => numbers.reduce((total, x) => total + x, 0);

function gapsTo(point, min, max) {
  return point.map((x, axis) =>
    x < min[axis] ? min[axis] - x : x > max[axis] ? x - max[axis] : 0,
  );
}

/** Tries the point's images in the neighbouring copies of the world. */
const aroundWorld = (periods) => (point, min, max) => {
  const gaps = point.map((x, axis) => {
    const images = periods[axis] < Infinity ? times(13, (i) => x + (i - 6) * periods[axis]) : [x];
    const gapOf = (image) => gapsTo([image], [min[axis]], [max[axis]])[0];
    return Math.min(...images.map(gapOf));
  });
  return Math.sqrt(sum(gaps.map((gap) => gap * gap)));
};

const uphill = (point, min, max) => sum(gapsTo(point, min, max).map((gap, i) => gap * (1 + 2 * i)));

/** Each metric for so many dimensions, with its distance written out. */
function metricsFor(dimensions) {
  const periods = [12, 5, Infinity].slice(0, dimensions);
  return [
    ['manhattan', manhattan, (...args) => sum(gapsTo(...args))],
    ['chebyshev', chebyshev, (...args) => Math.max(...gapsTo(...args))],
    ['wrapAround', wrapAround(periods), aroundWorld(periods)],
    ["a user's", { ...manhattan, toBox: uphill }, uphill],
  ];
}

/** `makeIndex(metric)` takes the items of `model`, and `cornersOf(item)` gives their `[min, max]`. */
export function describeMetrics(name, dimensions, makeIndex, model, cornersOf) {
  test.each(metricsFor(dimensions))(`${name} under %s metric`, (_, metric, toBox) => {
    const distance = (item, point) => toBox(point, ...cornersOf(item));
    const { within, countWithin, nearest, nearestFirst } = withOptions(
      model,
      undefined,
      distance,
    ).queries;
    const measured = { item: model.item, queries: { within, countWithin, nearest, nearestFirst } };
    checkAgainstScan(() => makeIndex(metric), measured, { runs: 2, keyCount: 300, length: 300 });
  });
}

/** `search`, `nearestTo`, `bounds` and metrics, on an index in the plane that `makeIndex(point, metric)` makes. */
export function describeSpatialQueries(name, makeIndex) {
  const indexOf = (points, metric) =>
    points.reduce(
      (index, at, id) => index.set(id, { id, at }),
      makeIndex((item) => item.at, metric),
    );
  const random = seededRandom(6);
  const scattered = times(20_000, () => [random(), random()]);

  describe(`${name} with a user's geometry`, () => {
    test('the nearest in city blocks', () => {
      const { query } = indexOf([[3, 3], [5, 0]], manhattan); // prettier-ignore
      expect(query.nearest([0, 0])).toEqual([{ item: { id: 1, at: [5, 0] }, distance: 5 }]);
    });

    test('the nearest across the seam of a world that wraps, and on it', () => {
      const index = indexOf([[99, 0], [10, 0]], wrapAround([100, 100])); // prettier-ignore
      expect(index.query.nearest([1, 0])).toEqual([{ item: { id: 0, at: [99, 0] }, distance: 2 }]);
      index.set(2, { id: 2, at: [100, 0] }).set(3, { id: 3, at: [0, -300] });
      expect(idsOf(index.query.within([0, 100], 0))).toEqual([2, 3]);
    });

    test.each([
      ['scattered', scattered],
      ['equal', scattered.map(() => [0.2, 0.2])],
    ])('the first of nearestFirst measures few of many %s points', (_, points) => {
      const toBox = jest.fn(manhattan.toBox);
      const iterator = indexOf(points, { toBox }).query.nearestFirst([0.5, 0.5]);
      times(10, () => iterator.next());
      expect(toBox.mock.calls.length).toBeLessThan(points.length / 20);
    });

    test('search prunes, stops at its limit, and shows only real boxes', () => {
      const { query } = indexOf(scattered);
      let asked = 0;
      // In this form, a box that is all of space would give NaN.
      const westOf = (edge) => (min, max) => {
        asked++;
        return max[0] - (max[0] - min[0]) * 2 + (max[0] - min[0]) <= edge;
      };
      expect(idsOf(query.search(westOf(0.01)))).toEqual(idsOf(query.range([0, 0], [0.01, 1])));
      expect(asked).toBeLessThan(scattered.length / 5);
      asked = 0;
      expect(query.search(westOf(1), { limit: 5 })).toHaveLength(5);
      expect(asked).toBeLessThan(100);
    });

    test('the nearest to a segment', () => {
      const { query } = indexOf([[5, 1], [-3, 0]]); // prettier-ignore
      const found = query.nearestTo(fromSegment([0, 0], [10, 0]));
      expect(found).toEqual([{ item: { id: 0, at: [5, 1] }, distance: 1 }]);
    });

    test('nearestTo measures few of many points, and skips what is never reached', () => {
      const { query } = indexOf([...scattered, [0.75, 0.75], [0.5, 0.5]]);
      for (const [distance, k, length] of [
        [jest.fn(fromSegment([0.4, 0.4], [0.5, 0.45])), 5, 5],
        [jest.fn(alongRay([0, 0], [1, 1])), Infinity, 2],
      ]) {
        expect(query.nearestTo(distance, { k })).toHaveLength(length);
        expect(distance.mock.calls.length).toBeLessThan(scattered.length / 5);
      }
    });

    test('meets and a metric may query the same index', () => {
      let depth = 0;
      const alsoAsking =
        (answer) =>
        (...args) => {
          if (depth++ === 0)
            index.query.search(meets, { limit: 1 }).concat(index.query.nearest([0, 1]));
          depth--;
          return answer(...args);
        };
      const meets = alsoAsking((min) => min[0] <= 0.1);
      const points = scattered.slice(0, 600);
      const index = indexOf(points, { toBox: alsoAsking(manhattan.toBox) });
      const plain = indexOf(points, manhattan).query;
      expect(idsOf(index.query.search(meets))).toEqual(idsOf(plain.range([0, 0], [0.1, 1])));
      expect(index.query.nearest([1, 0], { k: 5 })).toEqual(plain.nearest([1, 0], { k: 5 }));
    });

    test('bounds shrink as the outermost items go', () => {
      const index = indexOf(times(3000, (i) => [i - 1000, -i / 2 - 1]));
      for (let i = 0; i < 1500; i++) {
        const bounds = { min: [i - 1000, (i - 3001) / 2], max: [1999 - i, -i / 2 - 1] };
        if (i % 50 === 49) expect(index.query.bounds()).toEqual(bounds);
        for (const key of [i, 2999 - i]) index.delete(key);
      }
      expect(index.query.bounds()).toBeUndefined();
    });

    test('bad metrics and predicates are refused', () => {
      for (const metric of ['manhattan', manhattan.toBox, {}, null, wrapAround, wrapAround([9])]) {
        expectCode('INVALID_OPTIONS', () => indexOf([], metric), /wrapAround\(2 periods\)/);
      }
      const { query } = indexOf([[0, 0]], { toBox: () => undefined });
      expectCode('INVALID_QUERY', () => query.nearest([1, 1]), /toBox returns .* not undefined/);
      expectCode('INVALID_QUERY', () => query.nearestTo([0, 0]), /distance must be a function/);
      expectCode('INVALID_QUERY', () => query.nearestTo(Math.min, { limit: 1 }), /option/);
      for (const bad of [NaN, -1, undefined]) {
        expectCode('INVALID_QUERY', () => query.nearestTo(() => bad), /What distance returns/);
      }
      expectCode('INVALID_QUERY', () => query.search(), /meets must be a function/);
      expectCode('INVALID_QUERY', () => query.search(Boolean, Boolean), /options/);
    });
  });
}
