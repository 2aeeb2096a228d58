import { expectCode } from '@dyn/conformance';
import { asSum, dynamize, subscribe, viewOf, WrappedBlock } from '@dyn/core';
import { geoTree } from '@dyn/geo';
import { seededRandom } from '@dyn/geometry';
import { forEachPair, trackPairs, trackPairsBetween } from '@dyn/join';
import { expectPairs, expectPairsBetween, FLAT, holdsPoints, indexOf, straight } from './model';

const { abs } = Math;

/** A list that is scanned, and that counts the records which it looks at. */
function scanned(work = { looks: 0 }) {
  const each = ({ records, isLive }, visit) =>
    records.forEach((item, at) => isLive(at) && ++work.looks && visit(item, at, item));
  return {
    build: (records) => new WrappedBlock(undefined, records),
    deleteAsDummy: (block, position) => block.markDeleted(position),
    queries: { slots: { query: (block) => block.records.length, ...asSum } },
    pairs: {
      space: 'board',
      each,
      near: (block, place, distance, visit) =>
        each(block, (item, at) => straight(item, place) <= distance && visit(item, at)),
    },
  };
}

/** A tree of one leaf that is not packed. Its rows are the records, backwards. */
const oneLeaf = (idsArePositions) => ({
  build(records) {
    const rows = [...records].reverse();
    return {
      numbers: Float64Array.from(rows.flatMap(({ min }) => min)),
      ids: Int32Array.from(rows, (_, row) => (idsArePositions ? rows.length - 1 - row : row)),
      items: idsArePositions ? [...records] : rows,
      boxes: Float64Array.of(0, 0, 0, 0, -1e9, -1e9, 1e9, 1e9),
      firstLeaf: 1,
      leafStarts: Int32Array.of(0, rows.length),
    };
  },
  queries: { size: { query: (block) => block.ids.length, ...asSum } },
  pairs: { space: { dimensions: 2, rows: 'points' }, treeOf: (block) => block },
});

function metres({ min: [x, y] }, { min: [u, v] }) {
  const radians = Math.PI / 180;
  const sine = (angle) => Math.sin((angle * radians) / 2) ** 2;
  const chord = sine(v - y) + Math.cos(y * radians) * Math.cos(v * radians) * sine(u - x);
  return 2 * 6_371_008.8 * Math.asin(Math.sqrt(chord));
}

const flat = (name, dimensions) => ({
  structure: () => FLAT[name](dimensions),
  dimensions,
  side: holdsPoints(name) ? 0 : 1,
  span: dimensions === 1 ? 150 : 18,
});
const WORLDS = {
  kdTree: flat('kdTree', 2),
  // So many are joined by cells.
  rTree: { ...flat('rTree', 2), size: 230, span: 30 },
  pseudoQuadTree: flat('pseudoQuadTree', 2),
  segmentTree: flat('segmentTree', 1),
  'a structure with each and near': { structure: scanned, size: 60, span: 15 },
  'a tree that is not packed': {
    structure: () => oneLeaf(true),
    size: 60,
    span: 15,
    only: 'rebuild',
  },
  geoTree: {
    structure: () => geoTree({ point: (item) => item.min }),
    place: (random) => [((355 + 10 * random()) % 360) - 180, 80 + 10 * random()],
    size: 80,
    distance: 20_000,
    measure: metres,
  },
};
const SETTINGS = ['worst-case', 'logarithmic', 'full-rebuild'].flatMap((method) =>
  ['dummy', 'rebuild'].map((deletion) => ({ method, deletion, bufferSize: 8, maxBlockSize: 128 })),
);

/** A tracker, and `check`, which updates it and compares its events with trying all pairs. */
function checked(indexes, distance, isPair) {
  const [first, second = first] = indexes;
  const isWithin = indexes.length === 1;
  const nameOf = (a, b) => (isWithin && a.id > b.id ? `${b.id} ${a.id}` : `${a.id} ${b.id}`);
  const test = (a, b) => (a.colour + b.colour) % 4 > 0;
  const isCurrent = (index, item) => !index.has(item.id) || index.get(item.id) === item;
  let events;
  const note = (type) => (a, b) =>
    events.push(`${type} ${nameOf(a, b)} ${isCurrent(first, a) && isCurrent(second, b)}`);
  const options = { distance, test, end: note('ends'), begin: note('starts') };
  const tracker = isWithin ? trackPairs(first, options) : trackPairsBetween(first, second, options);
  let known = new Set();
  return () => {
    const now = new Set();
    const others = [...second.values()];
    for (const a of first.values()) {
      for (const b of others) {
        if (isWithin && a.id >= b.id) continue;
        if (test(a, b) && isPair(a, b)) now.add(nameOf(a, b));
      }
    }
    const only = (type, these, those) =>
      [...these].filter((name) => !those.has(name)).map((name) => `${type} ${name} true`);
    const ends = only('ends', known, now).sort();
    events = [];
    tracker.update();
    expect(events.slice(0, ends.length).sort().join()).toBe(ends.join());
    expect(events.slice(ends.length).sort().join()).toBe(only('starts', now, known).sort().join());
    expect(tracker.size).toBe(now.size);
    known = now;
    return events.length;
  };
}

describe.each(Object.entries(WORLDS))('%s', (name, world) => {
  const { dimensions = 2, side = 0, span, size = 70, distance = 1, measure = straight } = world;
  // The first test only saves time: no pair is further apart along the last axis.
  const isPair = (a, b) =>
    abs(a.min[dimensions - 1] - b.min[dimensions - 1]) <= 2 && measure(a, b) <= distance;
  const random = seededRandom(name.length);
  const below = (limit) => Math.floor(limit * random());
  const itemFor = (id) => {
    const min = world.place?.(random) ?? Array.from({ length: dimensions }, () => below(span));
    return { id, min, max: min.map((x) => x + side * below(2)), colour: below(4) };
  };
  const itemsFor = (length) => Array.from({ length }, (_, id) => itemFor(id));
  const churn = (index, count) => {
    for (let i = 0; i < count; i++) {
      const id = below(1.2 * size);
      if (random() < 0.3) index.delete(id);
      else index.set(id, itemFor(id));
    }
  };
  const moveAll = (index, defer) => {
    for (const item of index.values()) if (random() < 0.3) Object.assign(item, itemFor(item.id));
    index.refresh({ defer });
  };
  const STEPS = [
    (index) => churn(index, 3),
    (index) => churn(index, 20),
    (index) => index.batch(() => churn(index, 10)),
    (index) => churn(index, 90),
    (index) => moveAll(index, true),
    (index) => churn(index, 5),
    (index) => moveAll(index, false),
    (index) => index.load(itemsFor(30), (item) => item.id),
    (index) => index.compact(),
    (index) => (index.clear(), index.load(itemsFor(size), (item) => item.id)),
  ];
  const settings = SETTINGS.filter(({ deletion }) => deletion === (world.only ?? deletion));

  test.each(settings)('events are those of trying all pairs, with %j', (options) => {
    const [many, few] = [size, 20].map((n) => indexOf(world.structure(), itemsFor(n), options));
    const checks = [[many], [many, few], [few, few]].map((each) => checked(each, distance, isPair));
    let events = 0;
    for (const step of STEPS) {
      step(many);
      if (random() < 0.5) churn(few, 4);
      for (const check of checks) if (random() < 0.8) events += check();
    }
    expect(events).toBeGreaterThan(20);
  });

  test.each(settings)('a view is joined as its index was, with %j', (options) => {
    const index = indexOf(world.structure(), itemsFor(size / 2), options);
    churn(index, 30);
    const view = viewOf(index);
    const count = expectPairs(index, distance, isPair);
    for (const updates of [20, 2 * size]) {
      churn(index, updates);
      expect(expectPairs(view, distance, isPair)).toBe(count);
    }
    expectPairsBetween(view, index, distance, isPair);
    view.release();
  });
});

const at = (id, x, note?) => ({ id, min: [x], max: [x], note });
const lineOf = (...places) =>
  indexOf(
    FLAT.kdTree(1),
    places.map((x, id) => at(id, x)),
  );

/** A tracker that logs. A hook is called after its event is logged. */
function logged(index, { begin, end, ...options } = {}) {
  const log = [];
  const note = (sign, hook) => (a, b) => {
    log.push(sign + [a.id, b.id].sort().join(''));
    hook?.(a, b);
  };
  const tracker = trackPairs(index, { ...options, begin: note('+', begin), end: note('-', end) });
  return { tracker, taken: () => log.splice(0).sort() };
}

test('a pair is known by its keys, even if they share an item', () => {
  const item = at(0, 0);
  const index = dynamize(FLAT.kdTree(1)).set(1, item).set('1', item).set(NaN, item);
  const { tracker, taken } = logged(index);
  tracker.update();
  expect(taken()).toHaveLength(3);
  index.delete(1);
  index.set(1, at(0, 0)).set(NaN, item);
  tracker.update();
  expect([taken(), tracker.size]).toEqual([[], 3]);
});

test.each(['delete', 'clear'])('after %s, end gets an item as it last was', (remove) => {
  const index = lineOf(0, 0);
  const notes = [];
  const tracker = trackPairs(index, { end: (a, b) => notes.push(a.note ?? b.note) });
  tracker.update();
  index.set(1, at(1, 5, 'last'))[remove](1);
  tracker.update();
  expect(notes).toEqual(['last']);
});

test('the next call sees what begin and end have updated', () => {
  const index = lineOf(0, 0, 5);
  const { tracker, taken } = logged(index, {
    begin: () => index.delete(1),
    end: () => index.set(2, at(2, 0)),
  });
  const rounds = [0, 1, 2, 3].map(() => (tracker.update(), taken()));
  expect(rounds).toEqual([['+01'], ['-01'], ['+02'], []]);
});

test.each(['test', 'begin', 'end'])('what %s throws loses no event, and repeats none', (name) => {
  const index = lineOf(0, 0, 5, 5, 9);
  let isBroken = false;
  const fail = () => {
    if (isBroken) throw new RangeError(name);
    return true;
  };
  const { tracker, taken } = logged(index, { [name]: fail });
  tracker.update();
  taken();
  index.set(1, at(1, 9)).set(2, at(2, 0)).set(0, at(0, 0));
  isBroken = true;
  expect(tracker.update).toThrow(RangeError);
  isBroken = false;
  tracker.update();
  expect([taken(), tracker.size]).toEqual([['+02', '+14', '-01', '-23'], 2]);
});

test('a pair does not end because its test throws', () => {
  const index = lineOf(0, 0);
  const { tracker, taken } = logged(index, { test: (a, b) => !(a.note ?? b.note)?.() });
  tracker.update();
  index.set(
    1,
    at(1, 0, () => index.clear()),
  );
  expectCode('REENTRANT_UPDATE', tracker.update);
  expect([taken(), tracker.size]).toEqual([['+01'], 1]);
});

test('a join that fails halfway loses no event', () => {
  const structure = scanned();
  const { near } = structure.pairs;
  let queriesLeft = 2;
  structure.pairs.near = (...args) => {
    if (queriesLeft-- === 0) throw new RangeError('near');
    near(...args);
  };
  const { tracker, taken } = logged(indexOf(structure, [at(0, 0), at(1, 0), at(2, 0)]));
  expect(tracker.update).toThrow(RangeError);
  expect([taken(), tracker.size]).toEqual([[], 0]);
  tracker.update();
  expect(taken()).toEqual(['+01', '+02', '+12']);
});

test('update is refused inside a callback, and stop ends the events at once', () => {
  const nested = logged(lineOf(0, 0, 0), { begin: () => nested.tracker.update() });
  expectCode('REENTRANT_UPDATE', nested.tracker.update, /its own test, begin or end/);
  expect(nested.taken()).toHaveLength(3);

  const index = lineOf(0, 0, 0);
  const { tracker, taken } = logged(index, { begin: () => tracker.stop() });
  tracker.update();
  index.clear();
  tracker.update();
  expect([taken().length, tracker.size]).toEqual([1, 0]);
});

test('a listener that came first may update the tracker', () => {
  const index = lineOf(0, 5);
  subscribe(index, () => tracker.update());
  const { tracker, taken } = logged(index);
  tracker.update();
  index.set(1, at(1, 0));
  expect(taken()).toEqual(['+01']);
});

test('the work follows the keys that changed, and after a reset it is one join', () => {
  const work = { looks: 0 };
  const items = Array.from({ length: 400 }, (_, id) => at(id, id >> 1));
  const index = indexOf(scanned(work), items);
  const looksOf = (run) => ((work.looks = 0), run(), work.looks);
  const tracker = trackPairs(index);
  const oneJoin = () => looksOf(() => forEachPair(index, () => {}));
  expect(looksOf(tracker.update)).toBe(oneJoin());
  expect(looksOf(tracker.update)).toBe(0);
  index.set(0, at(0, 7)).set(0, at(0, 8)).set(1, at(1, 9));
  expect(looksOf(tracker.update)).toBeLessThan(3 * index.size);
  for (const item of items) index.set(item.id, item);
  expect(looksOf(tracker.update)).toBe(oneJoin());
});

test.each([1, Infinity])('memory is bounded with an update after every %d keys', (period) => {
  const index = lineOf(0);
  const tracker = trackPairs(index);
  tracker.update();
  for (let id = 1; id < 500; id++) {
    index.set(id, at(id, 0)).delete(id - 2);
    if (id % period === 0) tracker.update();
  }
  const { first, graph } = tracker.tracking;
  expect(first.keys.length + (first.changedKeys?.size ?? 0) + graph.buckets.length).toBeLessThan(
    50,
  );
});

test('bad arguments are refused', () => {
  const index = lineOf(0, 0);
  const refused = (reason, call) => expectCode('INVALID_QUERY', call, reason);
  refused(/must be an index from dynamize/, () => trackPairs([]));
  refused(/Two copies of dyn/, () => forEachPair({ query: {}, compact() {} }, () => {}));
  refused(/second index .* not a view/, () => trackPairsBetween(index, viewOf(index)));
  refused(/no distance/, () => trackPairsBetween(index, dynamize(FLAT.kdTree(2))));
  refused(/distance/, () => trackPairs(index, { distance: -1 }));
  refused(/begin must be a function/, () => trackPairs(index, { begin: 1 }));
  refused(/enter/, () => trackPairs(index, { enter() {} }));
  const points = [0, 1].map((id) => ({ id, min: [0, 0] }));
  refused(
    /cannot be tracked/,
    trackPairs(indexOf(oneLeaf(false), points, { deletion: 'rebuild' })).update,
  );
});
