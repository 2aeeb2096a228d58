import { definePacked, defineSearch, DynError } from '@dyn/core';
import { checkStructure, StructureFault } from '@dyn/testing';
import fc from 'fast-check';
import {
  countBelow,
  digits,
  faultOf,
  liveValues,
  scanning,
  sound,
  soundOptions,
  withoutArguments,
} from './support';

const withQuery = (changes) => ({
  ...sound,
  queries: { countBelow: { ...countBelow, ...changes } },
});

test('a sound structure passes', () => {
  expect(() => checkStructure(sound, soundOptions)).not.toThrow();
});

test('a fault is a DynError that prints its counter-example and a remedy', () => {
  const fault = faultOf('subtract', withQuery({ subtract: (a, b) => a + b }));
  expect(fault).toBeInstanceOf(StructureFault);
  expect(fault).toBeInstanceOf(DynError);
  expect(fault.code).toBe('INVALID_STRUCTURE');
  expect(fault.message).toMatch(/^Query "countBelow" has a wrong subtract\./);
  expect(fault.message).toMatch(/items +\[0\]\n +deleted +\[0\]\n/);
  expect(fault.message).toMatch(/subtract\(items, deleted\) +2\n +the rest alone +0\n/);
  expect(fault.message).toMatch(/must undo combine/);
});

describe('queries', () => {
  test('a median is not decomposable', () => {
    const median = scanning({
      query(values) {
        const sorted = values.toSorted();
        return (sorted[sorted.length >> 1] + sorted[(sorted.length - 1) >> 1]) / 2;
      },
      empty: () => null,
      combine: (a, b) => (a === null ? b : (a + b) / 2),
    });
    const { A, B } = faultOf('decomposable', median, withoutArguments).counterExample;
    expect([...A, ...B].sort()).toEqual([0, 0, 1]);
  });

  test('nor is a count of distinct values', () => {
    const distinct = scanning({ ...countBelow, query: (values) => new Set(values).size });
    const { A, B } = faultOf('decomposable', distinct, withoutArguments).counterExample;
    expect([A.length, A]).toEqual([1, B]);
  });

  test('a combine that keeps the first answer depends on order', () => {
    const first = scanning({ query: ([value]) => value, empty() {}, combine: (a, b) => a ?? b });
    const { A, B } = faultOf('combine-order', first, withoutArguments).counterExample;
    expect([...A, ...B].sort()).toEqual([0, 1]);
  });

  test('a combine that mishandles its own result is not associative', () => {
    const boxed = scanning({
      query: (values) => ({ count: values.length }),
      empty: () => ({ count: 0 }),
      combine: (a, b) => ({ count: a.count + (b.combined ? 0 : b.count), combined: true }),
    });
    const queries = { ask: { args: [[]], equal: (a, b) => a.count === b.count } };
    const fault = faultOf('combine-order', boxed, { ...withoutArguments, queries });
    expect(fault.counterExample).toMatchObject({ A: [0], B: [0], C: [0] });
  });

  test('a minimum whose empty is 0', () => {
    const least = scanning({ query: (all) => Math.min(...all), empty: () => 0, combine: Math.min });
    expect(faultOf('empty', least, withoutArguments).counterExample.A).toEqual([1]);
  });

  test.each(['query', 'empty'])('an answer that every %s shares', (member) => {
    const shared = [];
    const all = scanning({
      query: (values) => (member === 'query' ? values : [...values]),
      empty: () => (member === 'empty' ? shared : []),
      combine: (a, b) => (a.push(...b), a),
    });
    expect(faultOf('shared-answer', all, withoutArguments).message).toContain(`every ${member}`);
  });

  test('a consistent but wrong query needs `expected`', () => {
    const offByOne = withQuery({ query: (block, limit) => countBelow.query(block, limit + 1) });
    const expected = (values, limit) => values.filter((value) => value < limit).length;
    const options = { ...soundOptions, queries: { countBelow: { args: [[3]], expected } } };
    checkStructure(offByOne, soundOptions);
    checkStructure(sound, options);
    expect(faultOf('expected', offByOne, options).counterExample.items).toEqual([3]);
  });

  test('a build that throws, with its error as the cause', () => {
    const build = (values) => {
      if (values.includes(7)) throw new RangeError('No sevens.');
      return sound.build(values);
    };
    const fault = faultOf('build', { ...sound, build });
    expect(fault.cause).toBeInstanceOf(RangeError);
    expect(fault.message).toContain('No sevens.');
    expect(fault.counterExample.blocks).toEqual([[7]]);
  });
});

describe('dummies', () => {
  test('one that still shows', () => {
    const { counterExample } = faultOf('dummy', { ...sound, deleteAsDummy() {} });
    expect(counterExample).toMatchObject({ items: [0], 'deleted positions': [0], answer: 1 });
  });

  test('a position taken for a rank', () => {
    const deleteAsDummy = (block, rank) => block.hidden.add(block.cells[rank].position);
    expect(faultOf('dummy', { ...sound, deleteAsDummy }).counterExample.items).toHaveLength(2);
  });

  test('one that shows only in a large block', () => {
    const deleteAsDummy = (block, position) => block.hidden.add(position % 64);
    expect(
      faultOf('dummy', { ...sound, deleteAsDummy }).counterExample.items.length,
    ).toBeGreaterThan(64);
  });

  test('one that a cache remembers', () => {
    const query = (block, limit) => (block[limit] ??= countBelow.query(block, limit));
    expect(faultOf('dummy', withQuery({ query })).counterExample.items).toHaveLength(1);
  });

  test('one that wins a tie for nearest', () => {
    const structure = {
      build: (items) => [...items],
      deleteAsDummy: (items) => items.pop(),
      queries: {
        ask: {
          query: (items) => items.slice(0, 1).map((item) => ({ item, distance: 1 })),
          empty: () => [],
          combine: (a, b) => [...a, ...b].slice(0, 1),
        },
      },
    };
    expect(faultOf('dummy', structure, withoutArguments).counterExample.items).toHaveLength(2);
  });
});

describe('builds and merges', () => {
  test('buildSteps that keeps its state outside', () => {
    let current;
    function* buildSteps(values) {
      current = values;
      yield values.length;
      return sound.build(current);
    }
    const { A, B } = faultOf('build-steps', { ...sound, buildSteps }).counterExample;
    expect(A.length + B.length).toBeLessThanOrEqual(3);
  });

  test('a merge that drops a part', () => {
    const fault = faultOf('merge', { ...sound, merge: (parts) => sound.merge(parts.slice(0, 2)) });
    expect(fault.message).toContain('merge differs from a build');
    expect(fault.counterExample.parts.map((part) => part.length)).toEqual([1, 1, 1]);
  });

  test('a merge that loses the positions', () => {
    const merge = (parts) => sound.build(liveValues(sound.merge(parts)));
    expect(faultOf('merge', { ...sound, merge }).counterExample.parts.flat()).toHaveLength(2);
  });

  test('a merge that uses up its parts', () => {
    const merge = (parts) => {
      const merged = sound.merge(parts);
      parts[0].block.cells = [];
      return merged;
    };
    expect(faultOf('merge', { ...sound, merge }).message).toContain('changes its parts');
  });

  test('mergeSteps that hides a dummy made between its steps, so that it is counted twice', () => {
    const counting = {
      build: (values) => ({ live: values.length }),
      *mergeSteps(parts) {
        yield 1;
        return { live: parts.reduce((sum, { block }) => sum + block.live, 0) };
      },
      mergeCost: () => 1,
      deleteAsDummy: (block) => block.live--,
      queries: { ask: { ...countBelow, query: (block) => block.live } },
    };
    expect(faultOf('merge', counting, withoutArguments).message).toContain('mergeSteps differs');
  });
});

describe('costs', () => {
  const yielding = (unitsFor) => ({
    ...sound,
    *buildSteps(values) {
      yield unitsFor(values);
      return sound.build(values);
    },
  });

  test('a buildCost that is too low', () => {
    const fault = faultOf(
      'cost',
      yielding(({ length }) => length ** 2),
    );
    expect(fault.message).toContain('buildCost(2) is too low');
    expect(fault.counterExample).toEqual({ items: [0, 0], cost: 2, 'units yielded': 4 });
  });

  test('one that is too low only for large builds', () => {
    const fault = faultOf(
      'cost',
      yielding(({ length }) => length ** 2 / 1000),
    );
    expect(fault.message).toContain('buildCost(1001) is too low');
    expect(fault.message.length).toBeLessThan(3000);
  });

  test('one that is too low only on sorted input', () => {
    const rises = (values) => values.filter((value, i) => value > values[i - 1]).length;
    const structure = yielding((values) => (rises(values) > 3000 ? 1e6 : 1));
    const fault = faultOf('cost', structure, { ...soundOptions, items: fc.integer() });
    expect(fault.message).toContain('buildCost(3002) is too low');
  });

  test.each([undefined, NaN, -1])('a yield of %s', (units) => {
    expect(
      faultOf(
        'cost',
        yielding(() => units),
      ).message,
    ).toContain('not a finite number');
  });

  test('a mergeCost that is too low', () => {
    const fault = faultOf('cost', { ...sound, mergeCost: (n) => n - 1 });
    expect(fault.message).toContain('mergeCost(2, 2) is too low');
  });
});

describe('fast paths', () => {
  const total = {
    start: () => ({ sum: 0 }),
    visit(state, { numbers, length }) {
      for (let row = 0; row < length; row++) state.sum += numbers[row];
    },
    finish: (state) => state.sum,
    combine: (a, b) => a + b,
  };
  const packed = (changes) =>
    definePacked({
      width: 1,
      pack: (value, numbers) => (numbers[0] = value),
      *buildSteps(rows) {
        yield rows.length;
        return rows;
      },
      buildCost: (n) => n,
      scan: (rows) => rows,
      queries: { ask: defineSearch(total) },
      ...changes,
    });

  test('sound ones pass', () => {
    expect(() => checkStructure(packed({}), withoutArguments)).not.toThrow();
  });

  test('a scan that misses a row', () => {
    const structure = packed({ scan: (rows) => ({ ...rows, length: rows.length - 1 }) });
    const { updates } = faultOf('index', structure, withoutArguments).counterExample;
    expect(updates).toEqual([['set', 0, 1]]);
  });

  test('a visit that forgets the blocks before it', () => {
    const visit = (state, block) => total.visit(Object.assign(state, { sum: 0 }), block);
    const structure = packed({ queries: { ask: defineSearch({ ...total, visit }) } });
    expect(faultOf('index', structure, withoutArguments).message).toContain('wrong in an index');
  });

  test('a row taken for an id', () => {
    const query = ({ length, records }) => Array.from({ length }, (_, row) => records.at(row));
    const ask = { query, empty: () => [], combine: (a, b) => a.concat(b) };
    const fault = faultOf('index', packed({ queries: { ask } }), {
      ...withoutArguments,
      items: digits,
    });
    expect(fault.counterExample.updates.length).toBeLessThanOrEqual(4);
  });
});
