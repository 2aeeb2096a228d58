import { expectCode } from '@dyn/conformance';
import { arraysOf, asList, asSample, asSum, asTop, definePacked, sampleOf } from '@dyn/core';
import { checkStructure } from '@dyn/testing';
import fc from 'fast-check';
import { digits, faultOf, scanning, sound, soundOptions, withoutArguments } from './support';

const options = { ...soundOptions, runs: 20, maxItems: 12, largestBuild: 17 };
const plain = { build: sound.build, deleteAsDummy: sound.deleteAsDummy, queries: sound.queries };

let warnings;
beforeEach(() => {
  warnings = [];
  jest.spyOn(console, 'warn').mockImplementation((text) => warnings.push(text));
});
afterEach(() => jest.restoreAllMocks());

function passes(structure, given = options) {
  expect([checkStructure(structure, given), warnings]).toEqual([undefined, []]);
}

/** A histogram of digits, whose build reverses the rows. */
const histogram = {
  width: 1,
  pack: (digit, numbers) => void (numbers[0] = digit),
  *buildSteps(rows) {
    yield 1;
    rows.numbers.subarray(0, rows.length).reverse();
    rows.ids.subarray(0, rows.length).reverse();
    return tally(rows, arraysOf(rows).int32(10).fill(0));
  },
  buildCost: () => 1,
  deleteAsDummy: ({ counts, rows }, row) => void counts[rows.numbers[row]]--,
  queries: {
    countBelow: {
      query: ({ counts }, limit) => counts.subarray(0, limit).reduce((a, b) => a + b, 0),
      ...asSum,
    },
  },
};

function tally(rows, counts) {
  for (let row = 0; row < rows.length; row++) counts[rows.numbers[row]]++;
  return { rows, counts };
}

const packed = (changes) => definePacked({ ...histogram, ...changes });
const inOneStep = (make) =>
  function* (...args) {
    yield 1;
    return make(...args);
  };

describe('moveInPlace', () => {
  const moving = (result) => ({
    ...plain,
    moveInPlace(block, position, value) {
      block.cells.find((cell) => cell.position === position).value = value;
      return result;
    },
  });
  function moveRow({ counts, rows }, row, [digit]) {
    if (digit === 3) return false;
    counts[rows.numbers[row]]--;
    counts[digit]++;
    return true;
  }

  test('passes, plain or packed', () => {
    passes(moving(true));
    passes(packed({ moveInPlace: moveRow }));
  });

  test.each([
    ['accepts and does nothing', { ...plain, moveInPlace: () => true }, /wrong after moveInPlace/],
    ['declines and moves', moving(false), /wrong after moveInPlace/],
    ['forgets to return', moving(undefined), /true or false/],
    ['leaves a summary stale', packed({ moveInPlace: () => true }), /wrong after moveInPlace/],
  ])('that %s', (_, structure, message) => {
    expect(faultOf('move', structure, options).message).toMatch(message);
  });
});

describe('reusesArrays', () => {
  const building = (make) => packed({ reusesArrays: true, buildSteps: inOneStep(make) });
  const merging = (make) =>
    packed({ reusesArrays: true, mergeSteps: inOneStep(make), mergeCost: () => 1 });
  const clean = (rows) => tally(rows, arraysOf(rows).int32(10).fill(0));
  const dirty = (rows) => tally(rows, arraysOf(rows).int32(10));
  const releasing = (times) => (rows) => {
    const block = clean(rows);
    for (let i = 0; i < times; i++) arraysOf(rows).release(block.counts);
    return block;
  };
  const inItsParts = (parts, rows) => {
    const counts = parts[0].block.counts;
    return rows.arrays ? tally(rows, counts.fill(0)) : clean(rows);
  };

  test('passes, and is not asked of a structure that does not promise it', () => {
    passes(merging((_, rows) => clean(rows)));
    passes(packed({ buildSteps: inOneStep(dirty) }));
  });

  test.each([
    ['a build that counts on zeros', building(dirty), /wrong on reused arrays/],
    ['a merge that counts on zeros', merging((_, rows) => dirty(rows)), /after a merge/],
    ["a merge that keeps a part's array", merging(inItsParts), /after a merge/],
    ['a block that keeps what it released', building(releasing(1)), /wrong on reused arrays/],
    ['a second release', building(releasing(2)), /twice/],
  ])('finds %s', (_, structure, message) => {
    expect(faultOf('reuse', structure, options).message).toMatch(message);
  });
});

describe('keepsRowsWhole', () => {
  /** Reverses the ids, and then the numbers. */
  const reversing = (pausesBetween, keepsRowsWhole = true) =>
    packed({
      keepsRowsWhole,
      *buildSteps(rows) {
        rows.ids.subarray(0, rows.length).reverse();
        if (pausesBetween) yield 0;
        rows.numbers.subarray(0, rows.length).reverse();
        yield 0;
        return tally(rows, new Int32Array(10));
      },
    });

  test('passes, and is not asked of a structure that does not promise it', () => {
    passes(reversing(false));
    passes(reversing(true, false));
  });

  test('finds a build that yields while ids and numbers are apart', () => {
    expect(faultOf('whole-rows', reversing(true), options).message).toMatch(/at yield 1/);
  });
});

describe('layout', () => {
  const layout = {
    tag: 'histogram 1',
    save: ({ counts }) => [counts],
    open: ([counts], rows) => ({ counts, rows }),
  };
  const saving = (changes) => packed({ layout: { ...layout, ...changes } });
  const opening = (open) => ({ ...plain, layout: { tag: 'cells', save: () => [], open } });

  const stepping = (open) =>
    saving({
      *openSteps(...input) {
        yield 1;
        return open(...input);
      },
    });

  test('passes, plain or packed', () => {
    passes(saving());
    passes(opening((_, values) => sound.build(values)));
    passes(stepping(layout.open));
  });

  const withDummies = ({ rows }) => [tally(rows, new Int32Array(10)).counts];
  const trusting = ([counts], rows) => ({ counts: counts.length === 10 ? counts : null, rows });

  test.each([
    ['has no tag', saving({ tag: undefined }), /tag must be a string/],
    ['saves plain arrays', saving({ save: ({ counts }) => [[...counts]] }), /Int32Array/],
    ['brings dummies back', saving({ save: withDummies }), /from layout.open/],
    ['changes the block', saving({ save: ({ counts }) => [counts.fill(0)] }), /changes its block/],
    ['loses positions', opening((_, all) => sound.build(all.toReversed())), /then deleteAsDummy/],
    ['trusts its arrays', saving({ open: trusting }), /open takes damaged arrays/],
    ['trusts them in steps', stepping(trusting), /openSteps takes damaged arrays/],
    [
      'opens another block in steps',
      stepping(([counts], rows) => ({ counts: counts.reverse(), rows })),
      /from layout.openSteps/,
    ],
  ])('that %s', (_, structure, message) => {
    expect(faultOf('layout', structure, options).message).toMatch(message);
  });
});

describe('buildAsync', () => {
  const check = (buildAsync) => checkStructure({ ...plain, buildAsync }, options);
  let latest, wasAborted;

  test('makes the check return a promise', async () => {
    await expect(check(async (values) => sound.build(values))).resolves.toBeUndefined();
  });

  test.each([
    ['drops a record', async (values) => sound.build(values.slice(1)), /block from buildAsync/],
    ['reorders', async (values) => sound.build(values.toSorted()), /other positions/],
    ['returns no promise', sound.build, /must return a promise/],
    ['resolves to nothing', async () => {}, /must resolve to the block/],
    ['rejects', () => Promise.reject(new Error('No worker')), /No worker/],
    [
      'mixes up two builds',
      async (values) => ((latest = values), await null, sound.build(latest)),
      /block from buildAsync/,
    ],
    [
      'does not survive an abort',
      async (values, { signal }) => {
        signal.onabort = () => (wasAborted = true);
        if (wasAborted) throw new Error('Terminated');
        return sound.build(values);
      },
      /Terminated/,
    ],
  ])('that %s', async (_, buildAsync, message) => {
    const fault = { law: 'build-async', message: expect.stringMatching(message) };
    await expect(check(buildAsync)).rejects.toMatchObject(fault);
  });
});

describe('a check that tried nothing does not pass in silence', () => {
  const refuses = (changes, message) =>
    expectCode('INVALID_OPTIONS', () => checkStructure(plain, { ...options, ...changes }), message);

  test('no query matches an item', () => {
    refuses({ queries: { countBelow: [[0], [-5]] } }, /"countBelow" matched no item/);
  });

  test('every run is skipped', () => {
    const countBelow = { args: [[5]], expected: () => fc.pre(false) };
    refuses({ queries: { countBelow }, runs: 1 }, /every run of the law "expected" was skipped/);
  });

  test('one query of two, or one member, is never put to work', () => {
    const structure = {
      ...plain,
      moveInPlace: () => false,
      layout: { tag: 'none', save() {}, open() {} },
      queries: { ...plain.queries, none: { query: () => [], ...asList } },
    };
    checkStructure(structure, { ...options, queries: { ...options.queries, none: [[]] } });
    expect(warnings).toEqual([expect.stringMatching(/"none" matched no.*every move.*every block/)]);
  });

  test('a maxItems of 1 still combines two blocks', () => {
    const distinct = scanning({ query: (values) => new Set(values).size, ...asSum });
    faultOf('decomposable', distinct, { ...withoutArguments, maxItems: 1 });
  });
});

describe('answers that may differ', () => {
  const given = { ...options, items: digits, queries: { ask: [[2]] } };

  test('a top k may break ties in any way, and must not keep the worst', () => {
    const best = (values, k) =>
      values
        .map((item) => ({ item, score: item % 3 }))
        .sort((a, b) => b.score - a.score)
        .slice(0, k);
    const top = { query: best, ...asTop((k) => k) };
    passes(scanning(top), given);
    const query = (values, k) => best(values, Infinity).slice(-k);
    faultOf('decomposable', scanning({ ...top, query }), given);
  });

  test('a sample may hold any live matches, and no dummy', () => {
    const sampling = (sampled) => ({
      build: (values) => ({ values, live: new Map(values.entries()) }),
      deleteAsDummy: ({ live }, position) => live.delete(position),
      queries: {
        ask: {
          query({ values, live }, k) {
            const { sample } = sampleOf(
              sampled(values, [...live.values()]),
              Math.min(k, live.size),
            );
            return { count: live.size, sample };
          },
          ...asSample((k) => k),
        },
      },
    });
    passes(
      sampling((_, live) => live),
      given,
    );
    faultOf(
      'dummy',
      sampling((all) => all),
      { ...given, runs: 100 },
    );
  });
});
