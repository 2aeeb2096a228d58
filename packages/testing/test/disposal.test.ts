import { asList, asSum, definePacked } from '@dyn/core';
import { checkStructure } from '@dyn/testing';
import assert from 'node:assert/strict';
import { setTimeout } from 'node:timers/promises';
import { faultOf, soundOptions } from './support';

const options = { ...soundOptions, runs: 15, maxItems: 24, largestBuild: 17 };

/** Like a real allocator, it leaves freed memory as it was, and gives it out again. */
function newHeap() {
  const [used, spare] = [new Set(), []];
  return {
    used,
    allocate(values) {
      const cells = spare.pop() ?? [];
      cells.splice(0, Infinity, ...values);
      used.add(cells);
      return cells;
    },
    free(cells) {
      assert.ok(used.delete(cells), 'Double free');
      spare.push(cells);
    },
  };
}

const countIn = (cells, limit) => cells.filter((value) => value < limit).length;

/** A sound structure whose block is memory of a heap, and which gets it in every way there is. */
function owning(heap) {
  function* inSteps(values) {
    const scratch = heap.allocate(values);
    try {
      for (let i = 0; i < values.length; i++) yield 1;
      return heap.allocate(scratch);
    } finally {
      heap.free(scratch);
    }
  }
  return {
    build: heap.allocate,
    buildSteps: inSteps,
    buildCost: (n) => n,
    merge: (_, values) => heap.allocate(values),
    mergeSteps: (_, values) => inSteps(values),
    mergeCost: (n) => n,
    deleteAsDummy: (cells, position) => void (cells[position] = Infinity),
    disposeBlock: heap.free,
    layout: {
      tag: 'cells',
      save: () => [],
      open: (_, values) => heap.allocate(values),
      openSteps: (_, values) => inSteps(values),
    },
    queries: { countBelow: { query: countIn, ...asSum } },
  };
}

function packedOwning(heap) {
  const plain = owning(heap);
  const valuesOf = ({ numbers, length }) => numbers.subarray(0, length);
  return definePacked({
    ...plain,
    build: undefined,
    merge: undefined,
    width: 1,
    pack: (digit, numbers) => void (numbers[0] = digit),
    buildSteps: (rows) => plain.buildSteps(valuesOf(rows)),
    mergeSteps: (_, rows) => plain.buildSteps(valuesOf(rows)),
    scan: valuesOf,
    reusesArrays: true,
    layout: { tag: 'rows', save: () => [], open: (_, rows) => heap.allocate(valuesOf(rows)) },
  });
}

let heap;
beforeEach(() => void (heap = newHeap()));

describe('all that a check builds is disposed of, once', () => {
  afterEach(() => expect(heap.used.size).toBe(0));

  test.each([owning, packedOwning])('when it passes (%#)', (make) => {
    checkStructure(make(heap), options);
  });

  test.each([
    ['build', { queries: { countBelow: { ...asSum, query: () => assert.fail('Broken') } } }],
    ['dummy', { deleteAsDummy() {} }],
    ['cost', { buildCost: (n) => Math.min(n, 16) }],
  ])('when it fails on "%s"', (law, changes) => {
    faultOf(law, { ...owning(heap), ...changes }, options);
  });

  test('even an aborted background build that ends after the check', async () => {
    let finish;
    const late = new Promise((resolve) => (finish = resolve));
    async function buildAsync(values, { signal }) {
      await null;
      if (signal.aborted) await late;
      return heap.allocate(values);
    }
    await checkStructure({ ...owning(heap), buildAsync }, options);
    expect(heap.used.size).toBe(0);
    finish();
    await setTimeout();
  });

  test('for a class with private fields', () => {
    class Owner {
      #heap = heap;
      queries = owning(heap).queries;
      build(values) {
        return this.#heap.allocate(values);
      }
      disposeBlock(cells) {
        this.#heap.free(cells);
      }
    }
    checkStructure(new Owner(), options);
  });
});

describe('a read after disposal is found', () => {
  const counting = (valuesOf) => ({
    countBelow: { query: (block, limit) => countIn(valuesOf(block), limit), ...asSum },
  });
  const messageOf = (structure) => faultOf('dispose', structure, options).message;

  test('in a merge that keeps its parts', () => {
    const structure = {
      build: (values) => ({ own: heap.allocate(values), parts: [] }),
      merge: (parts) => ({ own: heap.allocate([]), parts: parts.map(({ block }) => block) }),
      disposeBlock: ({ own }) => heap.free(own),
      queries: counting(function all({ own, parts }) {
        return [...own, ...parts.flatMap(all)];
      }),
    };
    expect(messageOf(structure)).toMatch(/reads the parts of a block from merge/);
  });

  test("in an answer that is the block's own memory", () => {
    const combine = (a, b) => a.concat(b);
    const queries = { countBelow: { ...asList, query: (cells) => cells, combine } };
    expect(messageOf({ ...owning(heap), queries })).toMatch(/goes on reading its block/);
  });

  test.each([
    ['keeps', (records) => records, /what another block owned/],
    ['copies', (records) => records.map(({ value }) => ({ value })), /freed of a record/],
  ])('in a block that %s records which another frees', (_, take, message) => {
    const structure = {
      prepare: (value) => ({ value }),
      build: (records) => ({ records, cells: take(records) }),
      disposeBlock: ({ records }) => records.forEach((record) => (record.value = NaN)),
      queries: counting(({ cells }) => cells.map(({ value }) => value)),
    };
    expect(messageOf(structure)).toMatch(message);
  });

  test('in what all blocks share', () => {
    let library = { read: (cells) => cells };
    const queries = counting((cells) => library.read(cells));
    messageOf({ build: (values) => [...values], disposeBlock: () => (library = null), queries });
  });
});

test('a disposeBlock that throws names where the block came from', () => {
  const layout = { tag: 'cells', save: () => [], open: (_, values) => [...values] };
  const fault = faultOf('dispose', { ...owning(heap), layout }, options);
  expect(fault.message).toMatch(/^disposeBlock throws on a block from open: Double free/);
  expect(fault.cause.message).toBe('Double free');
});
