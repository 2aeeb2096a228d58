import { expectCode, seededRandom, times } from '@dyn/conformance';
import { asList, definePacked, defineStructure, dynamize } from '@dyn/core';
import { withRange } from '@dyn/range-tree';
import assert from 'node:assert/strict';

const ALWAYS = [-Infinity, Infinity];
const itself = (value) => value;
const ascending = (values) => [...values].sort((a, b) => a - b);

/** Structures of numbers whose blocks must be freed, once, and not be read afterwards. */
function owner() {
  const heap = { blocks: new Set(), buildsLeft: Infinity, onDispose() {} };
  function allocate(values) {
    if (heap.buildsLeft-- === 0) throw new Error('Out of memory');
    const block = { values };
    heap.blocks.add(block);
    return block;
  }
  function read(block) {
    assert.ok(block.isScan || heap.blocks.has(block), 'read after disposal');
    return block.values.filter((value) => value !== null);
  }
  const members = {
    deleteAsDummy: (block, position) => void (read(block), (block.values[position] = null)),
    disposeBlock(block) {
      assert.ok(heap.blocks.delete(block), 'disposed of twice, or never built');
      heap.onDispose();
    },
    queries: {
      all: { query: (block, look = itself) => read(block).map(look), ...asList },
      each: {
        lazy: true,
        *query(block) {
          for (let i = 0; i < read(block).length; i++) yield read(block)[i];
        },
        empty: () => [].values(),
        *combine(a, b) {
          yield* a;
          yield* b;
        },
      },
    },
  };
  const stepping = (valuesOf) => ({
    *buildSteps(input) {
      yield input.length;
      return allocate(valuesOf(input));
    },
    buildCost: itself,
  });
  const valuesOf = ({ numbers, length }) => [...numbers.subarray(0, length)];
  const packed = { ...members, ...stepping(valuesOf), width: 1, pack: (x, row) => (row[0] = x) };
  const inners = {
    'one call': { ...members, build: (values) => allocate([...values]) },
    steps: defineStructure({ ...members, ...stepping(Array.from) }),
    packed: definePacked(packed),
    scan: definePacked({ ...packed, scan: (rows) => ({ values: valuesOf(rows), isScan: true }) }),
  };
  const ranged = (kind) => withRange(inners[kind], itself);
  return { heap, ranged };
}

describe.each(['one call', 'steps', 'packed', 'scan'])('over a structure with %s', (kind) => {
  test.each([1, 2])('each inner block is disposed of once, %i deep', (depth) => {
    const { heap, ranged } = owner();
    const structure = depth === 1 ? ranged(kind) : withRange(ranged(kind), itself);
    for (const deletion of ['dummy', 'rebuild']) {
      const index = dynamize(structure, { deletion, bufferSize: 8 });
      const random = seededRandom(3);
      const below = (n) => Math.floor(n * random());
      for (let update = 0; update < 400; update++) {
        if (random() < 0.3) index.delete(below(150));
        else index.set(below(150), below(100));
        if (update % 20 !== 0) continue;
        const range = ascending([below(100), below(100)]);
        const ranges = times(depth, () => range);
        const inRange = ascending(
          [...index.values()].filter((x) => x >= range[0] && x <= range[1]),
        );
        expect(ascending(index.query.all(...ranges))).toEqual(inRange);
        index.query.each(...ranges).next();
        const lazy = index.query.each(...ranges);
        if (update % 100 === 0) index.compact();
        expect(ascending(lazy)).toEqual(inRange);
      }
      index.clear();
      expect(heap.blocks.size).toBe(0);
    }
  });

  test('a build that is dropped or fails at any point leaves nothing', () => {
    const { heap, ranged } = owner();
    const structure = ranged(kind);
    const records = times(300, structure.prepare);
    const inAll = (structure.build(records), heap.blocks.size);
    heap.blocks.clear();
    for (let builds = 0; builds < inAll; builds++) {
      heap.buildsLeft = builds;
      expect(() => structure.build(records)).toThrow('Out of memory');
      expect(heap.blocks.size).toBe(0);
    }
    heap.buildsLeft = Infinity;
    for (let steps = 0; structure.buildSteps; steps++) {
      const build = structure.buildSteps(records);
      if (times(steps, () => build.next()).at(-1)?.done) break;
      build.return();
      expect(heap.blocks.size).toBe(0);
    }
  });
});

test('queries keep no more than a block for each item, if they throw or are abandoned', () => {
  const { heap, ranged } = owner();
  const index = dynamize(ranged('one call')).load(times(100, itself), itself);
  const built = heap.blocks.size;
  index.query.all([3, 5]);
  expect(() => index.query.all([3, 5], () => assert.fail('Refused'))).toThrow('Refused');
  expect(heap.blocks.size).toBe(built);
  for (let i = 0; i < 1000; i++) index.query.each([i % 100, 3 + (i % 100)]).next();
  expect(heap.blocks.size).toBeLessThanOrEqual(built + 100);
});

test('a disposeBlock that throws is reported, and the other blocks are still disposed of', () => {
  const { heap, ranged } = owner();
  const index = dynamize(ranged('steps')).load(times(100, itself), itself);
  expect(index.query.all(ALWAYS)).toHaveLength(100);
  heap.onDispose = () => assert.fail('Cannot free');
  expectCode('BUILD_FAILED', () => index.clear(), /Cannot free/);
  expect(heap.blocks.size).toBe(0);
});
