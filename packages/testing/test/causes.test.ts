import { expectCode } from '@dyn/conformance';
import { asList, asSum, definePacked } from '@dyn/core';
import { checkStructure } from '@dyn/testing';
import fc from 'fast-check';
import { countBelow, digits, faultOf, scanning, sound, soundOptions } from './support';

const options = { ...soundOptions, runs: 10, maxItems: 12, largestBuild: 17 };
const plain = { build: sound.build, queries: sound.queries };

describe('a misspelt member', () => {
  const layout = { tag: 'none', save() {}, open() {} };
  const packed = { width: 1, pack() {}, *buildSteps() {}, buildCost: () => 0, ...plain };
  class Inherited {
    build = sound.build;
    queries = sound.queries;
    deleteAsDumy() {}
  }

  test.each([
    ['deleteAsDummy', { ...plain, deleteAsDumy() {} }],
    ['deleteAsDummy', { ...plain, delete_as_dummy() {} }],
    ['deleteAsDummy', new Inherited()],
    ['disposeBlock', { ...plain, disposeBlocks() {} }],
    ['moveInPlace', { ...plain, moveInplace() {} }],
    ['prepare', { ...plain, perpare() {} }],
    ['pairs', { ...plain, pair: {} }],
    ['openSteps', { ...plain, layout: { ...layout, openStep() {} } }],
    ['subtract', scanning({ ...countBelow, subtract: undefined, substract() {} })],
    ['reusesArrays', definePacked({ ...packed, reuseArrays: true })],
    ['openSteps', definePacked({ ...packed, layout: { ...layout, opensteps() {} } })],
  ])('is reported as %s (%#)', (meant, structure) => {
    const { counterExample, message } = faultOf('member-name', structure, options);
    expect(counterExample.meant).toBe(meant);
    expect(message).toContain(`has "${counterExample.found}"`);
  });

  test("is not confused with a structure's own members", () => {
    const own = 'dispose builder merged mergeSort rebuild compare deleteCount _deleteAsDummy';
    const members = Object.fromEntries(own.split(' ').map((name) => [name, () => {}]));
    checkStructure({ ...plain, ...members, deleteCosts: [1, 2] }, options);
    checkStructure({ ...sound, buildStep() {} }, options);
  });
});

describe('a library that is wrong on rare blocks', () => {
  const expected = (values) => values.length;
  const wrongOn = (isRare) => scanning({ ...asSum, query: (all) => all.length + isRare(all) });

  // With so few runs, it is often a later law that first meets such a block.
  test.each([
    ['of some sizes', (all) => all.length % 7 === 0],
    ['of some items', (all) => all[0] === 3 && all.length > 1],
  ])('%s is never blamed on combine or on the index', (_, isRare) => {
    const laws = new Set();
    for (let seed = 0; seed < 40; seed++) {
      const queries = { ask: { args: [[]], expected } };
      try {
        checkStructure(wrongOn(isRare), { ...options, queries, runs: 2, seed });
      } catch ({ law, counterExample, message }) {
        laws.add(law);
        expect(message).toMatch(/expected answer on a single block/);
        expect(isRare(counterExample.items)).toBe(true);
      }
    }
    expect([...laws]).toEqual(['expected']);
  });

  test('is not suspected when combine is at fault', () => {
    const structure = scanning({ ...asSum, query: expected, combine: Math.max });
    faultOf('decomposable', structure, { ...options, queries: { ask: { args: [[]], expected } } });
  });
});

describe('an approximate query', () => {
  /** Each block has collisions of its own, as a filter that is sized to it has. */
  const collides = (values, x) => (value) => (value - x) % (3 + (values.length % 4)) === 0;
  const matches = (values, x) => values.filter(collides(values, x));
  const exactly = (values, x) => values.filter((value) => value === x);
  const asAny = { empty: () => false, combine: (a, b) => a || b };
  const shapes = {
    boolean: [(found) => found.length > 0, asAny],
    number: [(found) => found.length, { ...asSum, subtract: undefined }],
    list: [(found) => found, asList],
    set: [
      (found) => new Set(found),
      { empty: () => new Set(), combine: (a, b) => new Set([...a, ...b]) },
    ],
  };
  const asking = (check) => ({
    ...options,
    queries: { ask: { args: fc.tuple(digits), ...check } },
  });

  describe.each(Object.entries(shapes))('that gives a %s', (_, [shape, members]) => {
    const of = (find) => scanning({ ...members, query: (...args) => shape(find(...args)) });
    const expected = (...args) => shape(exactly(...args));
    const missing = (values, x) => (values.length % 3 ? exactly(values, x) : []);

    test.each([
      ['more', 'less', matches],
      ['less', 'more', missing],
    ])('may give %s, if that side is stated', (side, other, find) => {
      checkStructure(of(find), asking({ expected, tolerate: side }));
      faultOf('expected', of(find), asking({ expected }));
      const { message } = faultOf('expected', of(find), asking({ expected, tolerate: other }));
      expect(message).toMatch(/not tolerated/);
    });
  });

  const has = { ...asAny, query: (...args) => matches(...args).length > 0 };
  const expected = (values, x) => values.includes(x);

  test('is still held to the other laws', () => {
    const more = asking({ expected, tolerate: 'more' });
    faultOf('combine-order', scanning({ ...has, combine: (a, b) => a && b }), more);
    faultOf('dummy', { ...scanning(has), deleteAsDummy: (values) => values.fill(NaN) }, more);
  });

  test('may be judged by a function', () => {
    const count = (values) => values.length;
    const structure = scanning({ ...shapes.number[1], query: (values) => 1.05 * count(values) });
    const within = (part) => (answer, exact) => Math.abs(answer - exact) <= part * exact;
    checkStructure(structure, asking({ expected: count, tolerate: within(0.1) }));
    faultOf('expected', structure, asking({ expected: count, tolerate: within(0.01) }));
  });

  test.each([
    [has, { tolerate: 'more' }, /expected must be a function that gives the exact answer/],
    [has, { expected, tolerate: true }, /'more', 'less' or a function/],
    [has, { expected: () => ({}), tolerate: 'more' }, /Give tolerate a function/],
    [{ ...has, query: () => false }, { expected, tolerate: 'less' }, /matched no item/],
  ])('is refused with options that cannot judge it (%#)', (query, check, message) => {
    expectCode('INVALID_OPTIONS', () => checkStructure(scanning(query), asking(check)), message);
  });
});
