import { checkAgainstScan, everyConfiguration, times } from '@dyn/conformance';
import { dynamize } from '@dyn/core';
import assert from 'node:assert/strict';
import { fill, itemOf, listModel, listStructure } from './structures';

const entriesOf = (count, first = 0) => times(count, (i) => [first + i, itemOf(first + i)]);

describe.each(everyConfiguration(listStructure()))('%s', (_, options) => {
  const fewest = (n) => Math.ceil(n / (options.maxBlockSize ?? Infinity)) || 1;
  const thinned = () => {
    const index = fill(dynamize(listStructure(), options), 300);
    for (let key = 0; key < 100; key++) index.delete(key);
    return index;
  };
  const compacted = { jobs: [], buffered: 0, dummies: 0, ghosts: 0, cleanUp: null };

  test('compact leaves as few blocks as the cap allows, and then has nothing to do', () => {
    const stats = thinned().compact().stats();
    expect(stats).toMatchObject(compacted);
    expect(stats.blocks).toHaveLength(fewest(200));
    expect(thinned().compact().compact().stats()).toEqual(stats);
  });

  test('idle gets there a little at a time', () => {
    const index = thinned();
    let calls = 1;
    while (index.idle(0)) {
      calls++;
      expect(index.query.count(Infinity)).toBe(200);
    }
    expect(calls).toBeGreaterThan(1);
    expect(index.stats()).toMatchObject(compacted);
    expect(index.stats().blocks).toHaveLength(fewest(200));
    expect(thinned().idle(Infinity)).toBe(false);
  });

  test('idle has nothing left to do once the last item goes, at any point of a clean-up', () => {
    for (let n = 1; n <= 12; n++) {
      const index = fill(dynamize(listStructure(), options), n);
      for (let key = 0; key < n; key++) index.delete(key);
      expect(index.idle(Infinity)).toBe(false);
    }
  });

  test('the events tell exactly which blocks and jobs there are', () => {
    let blocks, jobs, isCleaning;
    const onEvent = ({ type, job, block }) => {
      if (type === 'build-start') jobs.add(job.id);
      if (type === 'build-dropped') assert.ok(jobs.delete(job.id));
      if (type === 'block-in-use') assert.ok(jobs.delete(block.id) && blocks.add(block.id));
      if (type === 'block-retired') assert.ok(blocks.delete(block.id));
      if (type.startsWith('clean-up')) assert.equal(isCleaning, type === 'clean-up-end');
      if (type.startsWith('clean-up')) isCleaning = !isCleaning;
    };
    const makeIndex = () => {
      [blocks, jobs, isCleaning] = [new Set(), new Set(), false];
      return dynamize(listStructure(), { ...options, onEvent });
    };
    const afterEach = (index) => {
      const stats = index.stats();
      assert.deepEqual(blocks, new Set(stats.blocks.map(({ id }) => id).filter(Boolean)));
      assert.equal(isCleaning, stats.cleanUp !== null);
      // The finished parts of STAY wait, unannounced, for the clean-up's end.
      if (!isCleaning) assert.deepEqual(jobs, new Set(stats.jobs.map(({ id }) => id)));
    };
    checkAgainstScan(makeIndex, listModel, { afterEach, runs: 4 });
  });
});

describe.each(['worst-case', 'logarithmic', 'full-rebuild'])('load under %s', (method) => {
  test('is one build', () => {
    const index = dynamize(listStructure(), { method }).load(entriesOf(1000));
    expect(index.stats()).toMatchObject({ builds: 1, blocks: [{ size: 1000 }] });
    expect(index.load(new Map(entriesOf(1000, 1000))).stats().builds).toBe(2);
  });

  test('shows nothing before it ends, and leaves no trace if its source throws', () => {
    const index = fill(dynamize(listStructure(), { method, bufferSize: 8 }), 21);
    index.delete(18);
    function* failing() {
      yield* entriesOf(40_000, 15);
      expect([index.size, index.has(30), index.query.count(10)]).toEqual([20, false, 20]);
      throw new Error('disk full');
    }
    expect(() => index.load(failing())).toThrow('disk full');
    index.load(entriesOf(2, 100)).set(102, itemOf(102));
    const ids = index.query.below(10).map(({ id }) => id);
    const kept = times(21, (id) => id).filter((id) => id !== 18);
    expect(ids.sort((a, b) => a - b)).toEqual([...kept, 100, 101, 102]);
  });

  if (method === 'full-rebuild') return;

  test('stays cheap when it is called again and again', () => {
    const index = dynamize(listStructure({ without: ['mergeSteps'] }), { method, bufferSize: 4 });
    for (let batch = 0; batch < 400; batch++)
      fill(index.load(entriesOf(9, 10 * batch)), 1, 10 * batch + 9);
    const { work, blocks } = index.stats();
    expect(work).toBeLessThan(4000 * Math.log2(4000) ** 2);
    expect(blocks.length).toBeLessThan(Math.log2(4000));
  });
});
