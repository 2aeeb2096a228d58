import { countedBuild, expectCode, idsOf, seededRandom, shuffled, times } from '@dyn/conformance';
import { dynamize } from '@dyn/core';
import { geoTree } from '@dyn/geo';
import { checks, HALF_TURN, rowsTested, scatters, structure } from './model';

const random = seededRandom(1);
const itemsAt = (places) => places.map((at, id) => ({ id, at }));
const indexOf = (items) => dynamize(structure).load(items.map((item) => [item.id, item]));
const check = (index, items, query, ...args) =>
  checks[query](index.query[query](...args), items, ...args);
const pick = (list) => list[Math.floor(random() * list.length)];

describe.each(Object.entries(scatters))('%s', (_, scatter) => {
  test('is searched as a scan searches it', () => {
    const items = shuffled(itemsAt(times(1200, scatter)), random);
    const index = indexOf(items);
    for (let round = 0; round < 24; round++) {
      // Corners are taken from the items, so that some lie exactly on each side.
      const [a, b] = [pick(items).at, pick(items).at];
      const min = [a[0], Math.min(a[1], b[1])];
      const max = [b[0], Math.max(a[1], b[1])];
      for (const query of ['range', 'count', 'some']) check(index, items, query, min, max);
      if (round % 4 === 0) {
        check(index, items, 'nearest', scatter(), { k: 9 });
        check(index, items, 'nearest', [a[0] + 180, -a[1]], { k: 9 });
        check(index, items, 'within', a, index.query.nearest(a, { k: 800 }).at(-1).distance);
      }
      for (const { id } of items.splice(0, 20)) index.delete(id);
    }
  });

  test('has each distance that nearest reports on the rim of within', () => {
    const index = indexOf(itemsAt(times(120, scatter)));
    for (const center of times(4, scatter)) {
      const all = index.query.nearest(center, { k: Infinity });
      for (const rim of all.map(({ distance }) => distance)) {
        const upTo = (radius) => all.filter(({ distance }) => distance <= radius).length;
        const justShort = rim * (1 - 2 ** -53);
        expect([
          index.query.within(center, rim).length,
          index.query.within(center, justShort).length,
          index.query.nearest(center, { k: Infinity, maxDistance: rim }).length,
        ]).toEqual([upTo(rim), upTo(justShort), upTo(rim)]);
      }
    }
  });
});

describe('ranges', () => {
  const places = { west: [-180, 0], east: [180, 0], fiji: [178, -18], samoa: [188, -14] };
  const index = dynamize(geoTree({ point: (name) => places[name] ?? [0, name] }));
  for (const item of [...Object.keys(places), 0, 90, -90]) index.set(item, item);

  test.each([
    ['across the antimeridian', [170, -20], [-170, -10], ['fiji', 'samoa']],
    ['past 180, as a map gives it', [170, -20], [190, -10], ['fiji', 'samoa']],
    ['up to 180', [179, -1], [180, 1], ['west', 'east']],
    ['from -180', [-180, -1], [-179, 1], ['west', 'east']],
    ['the antimeridian alone', [180, -80], [-180, 80], ['west', 'east']],
    ['all the way round', [-180, 0], [180, 0], ['west', 'east', 0]],
    ['more than round', [-200, 0], [200, 0], ['west', 'east', 0]],
    ['with no western bound', [-Infinity, -20], [-1, -10], ['samoa']],
    ['to the north pole, off its longitude', [10, 80], [20, 90], [90]],
    ['past the south pole', [10, -Infinity], [20, -80], [-90]],
    ['short of the pole', [-10, 80], [10, 90 - 2 ** -46], []],
    ['beyond the pole', [-180, 91], [180, 95], []],
    ['south above north', [-180, 1], [180, -1], []],
  ])('%s', (_, min, max, expected) => {
    expect(new Set(index.query.range(min, max))).toEqual(new Set(expected));
  });
});

test('half a turn reaches the antipode, and a centimetre less does not', () => {
  const index = indexOf(itemsAt([[-170, -20]]));
  expect(index.query.within([10, 20], HALF_TURN)).toHaveLength(1);
  expect(index.query.within([10, 20], HALF_TURN - 0.01)).toHaveLength(0);
});

test('the rim is exact even where squared distances underflow', () => {
  for (const longitude of [1e-152, 1e-155, 1e-159]) {
    const index = indexOf(itemsAt([[longitude, 0]]));
    const [{ distance }] = index.query.nearest([0, 0]);
    expect(index.query.within([0, 0], distance)).toHaveLength(1);
    expect(index.query.within([0, 0], distance * (1 - 2 ** -53))).toHaveLength(0);
  }
});

test('places are copied when they are set', () => {
  const scratch = new Float64Array(2);
  const index = dynamize(geoTree({ point: (ship) => Object.assign(scratch, ship.at) }));
  const ships = itemsAt(times(600, (i) => [i / 2, 10]));
  for (const ship of ships) index.set(ship.id, ship);
  ships[0].at[1] = ships[1].at[1] = -10;
  index.set(1, ships[1]).compact();
  expect(index.query.within([0, 10], 100_000)).toEqual([ships[0]]);
  expect(index.query.range([-180, -10], [180, -10])).toEqual([ships[1]]);
});

test('taking the nearest until none is left gives each item once', () => {
  const items = itemsAt(times(3000, (i) => (i % 2 ? [0, -90] : scatters['the whole globe']())));
  const index = indexOf(items);
  const taken = times(items.length, () => {
    const [{ item }] = index.query.nearest([0, 90]);
    index.delete(item.id);
    return item;
  });
  expect(idsOf(taken)).toEqual(idsOf(items));
});

describe('refusals', () => {
  const index = indexOf([]);

  test('a latitude past a pole hints at the order', () => {
    const tokyo = { at: [35.7, 139.7] };
    expectCode('INVALID_ITEM', () => index.set(1, tokyo), /139\.7.*longitude first/);
    expectCode('INVALID_QUERY', () => index.query.nearest(tokyo.at), /longitude first/);
    expectCode('INVALID_QUERY', () => index.query.within(tokyo.at, 1), /longitude first/);
  });

  test('bad queries', () => {
    for (const point of [[NaN, 0], [0], [0, 0, 0, 0], ['0', 0], undefined]) {
      expectCode('INVALID_QUERY', () => index.query.nearest(point));
      expectCode('INVALID_QUERY', () => index.query.range(point, [1, 1]));
      expectCode('INVALID_QUERY', () => index.query.count([0, 0], point));
    }
    expectCode('INVALID_QUERY', () => index.query.nearest([Infinity, 0]), /finite longitude/);
    expectCode('INVALID_QUERY', () => index.query.within([0, 0], -1), /radius/);
  });

  test('bad options', () => {
    expectCode('INVALID_OPTIONS', () => geoTree({}), /\[longitude, latitude\]/);
    expectCode('INVALID_OPTIONS', () => geoTree({ dimensions: 2, point: () => [0, 0] }));
  });
});

describe('counted work', () => {
  const n = 30_000;
  const build = (name) => countedBuild(structure, itemsAt(times(n, scatters[name])));

  const placesTested = (...args) => rowsTested(structure, ...args);

  test('queries at the seam and at a pole test few places', () => {
    const { block, work, cost } = build('the whole globe');
    expect(work).toBeLessThanOrEqual(cost);
    expect(placesTested(block, 'range', [178, -2], [-178, 2])).toBeLessThan(500);
    expect(placesTested(block, 'range', [-180, 89.5], [180, 90])).toBeLessThan(500);
    expect(placesTested(block, 'within', [180, 0], 200_000)).toBeLessThan(500);
    expect(placesTested(block, 'nearest', [0, 90], { k: 5 })).toBeLessThan(500);
    expect(placesTested(block, 'count', [20, -70], [-20, 70])).toBeLessThan(n / 4);
    expect(placesTested(block, 'within', [0, 0], 0.9 * HALF_TURN)).toBeLessThan(n / 10);
    expect(placesTested(block, 'countWithin', [170, 20], 0.6 * HALF_TURN)).toBeLessThan(n / 5);
  });

  test('a region that deletions have nearly emptied costs what is left in it', () => {
    const items = itemsAt(times(n, scatters['the whole globe']));
    const { block } = countedBuild(structure, items);
    const doomed = items.filter(({ at }) => at[1] > -10).slice(10);
    for (const { id } of doomed) structure.deleteAsDummy(block, id);
    expect(placesTested(block, 'range', [-170, 0], [170, 90])).toBeLessThan(n / 25);
    expect(placesTested(block, 'within', [0, 90], HALF_TURN / 2)).toBeLessThan(n / 25);
  });

  test('nearest does not test every one of many equal places', () => {
    const { block, work, cost } = build('one place');
    expect(work).toBeLessThanOrEqual(cost);
    expect(placesTested(block, 'nearest', [3, 48])).toBeLessThan(200);
    expect(placesTested(block, 'nearest', [-178, -48])).toBeLessThan(200);
  });
});
