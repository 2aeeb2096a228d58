// What a tree owes on flat data: it spends no cut on an axis along which a node has no spread.
//
// A subject has:
//   structureIn(dimensions, options)
//   itemAt(id, at)          an item at a point, which it keeps as `at`
//   checks                  { range, count, within, nearest }, as in a model
//   arrays                  the names of the block's arrays whose reads are its work
//   hasSplit                whether it takes `split: 'widest'`
import { countedBuild, countReads, seededRandom, times } from './helpers';
import { OneBlock } from './one-block';
import { expectRightAnswers } from './packed-suite';

const N = 8000;
const SIDE = Math.sqrt(N);

/** Neighbours are about 1 apart in each. */
const worlds = {
  'a square': [2, (random) => [SIDE * random(), SIDE * random()]],
  'a cube': [3, (random) => times(3, () => Math.cbrt(N) * random())],
  'a row': [2, (random) => [N * random(), 7]],
  'a column': [2, (random) => [7, N * random()]],
  'two roads': [
    2,
    (random, id) => [id % 2, 1 - (id % 2)].map((on) => on && (N / 2) * (random() - 0.5)),
  ],
  'a floor': [3, (random) => [SIDE * random(), 0, SIDE * random()]],
  'a line in space': [3, (random) => [1, 2, N * random()]],
  'a strip': [2, (random) => [N * random(), random()]],
};

export function describeFlatData(name, { structureIn, itemAt, checks, arrays, hasSplit = false }) {
  const random = seededRandom(3);
  const itemsIn = (world) => times(N, (id) => itemAt(id, worlds[world][1](random, id)));
  const blockIn = (world, options) =>
    new OneBlock(structureIn(worlds[world][0], options), itemsIn(world));

  function readsOf({ block }, action) {
    const original = { ...block };
    const counter = { reads: 0 };
    for (const array of arrays) countReads(block, array, counter);
    action();
    Object.assign(block, original);
    return counter.reads;
  }

  /** The reads of each query, around 30 items. */
  function workOf(one) {
    const places = one.live.slice(0, 30).map(({ at }) => at.map((x) => x + 0.1));
    const questions = {
      range: (at) => [at.map((x) => x - 1.5), at.map((x) => x + 1.5)],
      within: (at) => [at, 1.5],
      nearest: (at) => [at, { k: 3 }],
    };
    return Object.entries(questions).map(([query, argsAt]) =>
      readsOf(one, () => places.forEach((at) => one.ask(query, ...argsAt(at)))),
    );
  }

  const usual = {};
  function expectUsualWork(one, factor) {
    const world = one.block.dimensions === 2 ? 'a square' : 'a cube';
    usual[world] ??= workOf(blockIn(world));
    workOf(one).forEach((reads, i) => expect(reads).toBeLessThan(factor * usual[world][i]));
  }

  describe(`${name} on flat data`, () => {
    test.each(
      [
        ...['a row', 'a column', 'two roads', 'a floor', 'a line in space'].map((world) => [world]),
        ...(hasSplit ? ['a strip', 'two roads'].map((world) => [world, { split: 'widest' }]) : []),
      ].map(([world, options]) => [world, options ?? {}]),
    )('works on %s, given %j, as on spread-out items, also once saved', (world, options) => {
      // The first two cuts run along the roads, so a query may descend into all four quarters.
      const factor = world === 'two roads' ? 4 : 2;
      const built = blockIn(world, options);
      expectUsualWork(built, factor);
      for (let row = 0; row < N; row++) if (row % 1000 < 70) built.delete(row);
      const opened = OneBlock.open(structureIn(worlds[world][0], options), built.save());
      expectUsualWork(opened, factor);
      expectRightAnswers(checks, opened.ask, opened.live, random, 1);
    });

    test('counts a row, and passes beside it, without reading it', () => {
      const one = blockIn('a row');
      // One item off the row keeps the root's box from deciding.
      const bent = new OneBlock(structureIn(2), [...one.live, itemAt(N, [N / 2, 99])]);
      for (const south of [0, 20]) {
        const range = [[10, south], [N - 10, 30]]; // prettier-ignore
        checks.count(bent.ask('count', ...range), bent.live, ...range);
        expect(readsOf(bent, () => bent.ask('count', ...range))).toBeLessThan(N / 4);
      }
    });

    test('keeps its bound on ranges while the items of a row move off it', () => {
      const one = blockIn('a row');
      for (let row = 0; row < N; row++) {
        const { id, at } = one.itemIn(row);
        one.replace(row, itemAt(id, [at[0], 7 + random()]));
      }
      const line = [[0, 7.5], [N, 7.5]]; // prettier-ignore
      checks.count(one.ask('count', ...line), one.live, ...line);
      expect(readsOf(one, () => one.ask('count', ...line))).toBeLessThan(N / 2);
    });

    test('moves items along a row in place', () => {
      const one = blockIn('a row');
      const nudge = (row) =>
        one.replace(row, itemAt(one.itemIn(row).id, [one.itemIn(row).at[0] + 0.5, 7]));
      expect(times(N, nudge).filter(Boolean).length).toBeGreaterThan(0.8 * N);
      expectRightAnswers(checks, one.ask, one.live, random, 1);
    });

    test.each(hasSplit ? [{}, { split: 'widest' }] : [{}])(
      'builds within its cost and in short steps, given %j, if only the last axis has a spread',
      (options) => {
        const items = times(N, (id) => itemAt(id, [0, 0, 0, 0, +(id % 4000 === 3998)]));
        const { work, cost, longestStep } = countedBuild(structureIn(5, options), items);
        expect(work).toBeLessThanOrEqual(cost);
        expect(longestStep).toBeLessThanOrEqual(4096);
      },
    );

    if (!hasSplit) return;
    test('takes no saved block of one split for that of the other, and refuses any third', () => {
      const tagOf = (split) => new OneBlock(structureIn(2, { split }), []).definition.layout.tag;
      expect(tagOf('alternate')).toBe(tagOf(undefined));
      expect(tagOf('widest')).not.toBe(tagOf(undefined));
      expect(() => tagOf('longest')).toThrow(/split.*alternate.*widest/);
    });
  });
}
