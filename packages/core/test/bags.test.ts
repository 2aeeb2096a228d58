import { dynamize } from '@dyn/core';
import { bagCounts, buildCost, fill, itemOf, listStructure, PAPER, workOf } from './structures';

describe('the worst-case method (§2)', () => {
  test.each([
    [3, [3]],
    [4, [2, 1]],
    [9, [3, 3]],
    [10, [2, 2, 1]],
    [22, [2, 2, 2, 1]],
    [100, [2, 3, 3, 2, 2, 1]],
    [1000, [2, 3, 2, 3, 2, 3, 3, 3, 1]],
  ])('after %i insertions the bags hold %j blocks', (n, bags) => {
    expect(bagCounts(fill(dynamize(listStructure(), PAPER), n).stats().blocks)).toEqual(bags);
  });

  test.each([
    [1, 1],
    [4, 1],
    [3, 2.5],
    [2, 16],
  ])(
    'Lemmas 2.1 to 2.4 hold after every step, with bufferSize %i and pace %d',
    (bufferSize, pace) => {
      const index = dynamize(listStructure(), { ...PAPER, bufferSize, pace });
      const started = new Map();
      for (let n = 1; n <= 600; n++) {
        index.set(n, itemOf(n));
        const { blocks, jobs } = index.stats();
        const found = index.query.below(Infinity).map((item) => item.id);
        expect([found.length, new Set(found).size]).toEqual([n, n]);
        expect(
          [...blocks, ...jobs].filter(({ size, bag }) => size !== bufferSize * 2 ** bag),
        ).toEqual([]);

        const bags = bagCounts(blocks);
        expect(Math.max(...bags)).toBeLessThanOrEqual(3);
        const oldestPairs = bags.flatMap((count, bag) =>
          count < 2
            ? []
            : [
                blocks
                  .filter((block) => block.bag === bag)
                  .slice(0, 2)
                  .map(({ id }) => id),
              ],
        );
        expect(jobs.toSorted((a, b) => a.bag - b.bag).map((job) => job.sources)).toEqual(
          oldestPairs,
        );

        for (const job of jobs) if (!started.has(job.id)) started.set(job.id, n);
        for (const { id, size } of blocks.filter((block) => started.has(block.id))) {
          expect(n - started.get(id)).toBe(Math.ceil(size / pace));
          started.delete(id);
        }
      }
    },
  );

  test('Theorem 2.5 bounds the blocks in a query and the work in an insertion', () => {
    let visited = [];
    const onCall = (name, block) => name === 'query' && visited.push(block.length);
    const index = dynamize(listStructure({ onCall }), PAPER);
    index.set(1, itemOf(1));
    for (let n = 2; n <= 3000; n++) {
      // A build has three quarters of its job's time, and may run one step ahead.
      const bound = (Math.log2(n) + 1) * ((4 / 3) * (buildCost(n) / n) + 1);
      expect(workOf(index, () => index.set(n, itemOf(n)))).toBeLessThanOrEqual(bound);
      visited = [];
      index.query.count(0);
      expect(visited.length).toBeLessThanOrEqual(3 * Math.log2(n));
      expect(Math.max(...visited)).toBeLessThanOrEqual(n / 2);
    }
  });

  test('a build that overruns its cost is counted, and still ends on time', () => {
    const index = fill(dynamize({ ...listStructure(), buildCost: (n) => n }, PAPER), 100);
    expect(bagCounts(index.stats().blocks)).toEqual([2, 3, 3, 2, 2, 1]);
    expect(index.stats().overruns).toBeGreaterThan(0);
  });
});

describe('the logarithmic method', () => {
  const options = { method: 'logarithmic', bufferSize: 1 };

  test('its blocks are the binary digits of n', () => {
    const index = dynamize(listStructure(), options);
    for (let n = 1; n <= 300; n++) {
      index.set(n, itemOf(n));
      expect(bagCounts(index.stats().blocks).reverse().join('')).toBe(n.toString(2));
    }
  });

  test('an insertion takes the first bag that has room for the live items', () => {
    const index = fill(dynamize(listStructure(), options), 15);
    for (const key of [8, 9, 12]) index.delete(key);
    fill(index, 1, 15);
    expect(index.stats().blocks.map(({ size }) => size)).toEqual([13]);
    fill(index, 7, 16);
    for (const key of [20, 21]) index.delete(key);
    fill(index, 1, 23);
    expect(index.stats().blocks.map(({ size, dummies }) => [size, dummies])).toEqual([
      [13, 0],
      [4, 0],
      [2, 0],
    ]);
  });

  test('everything is rebuilt when half is deleted', () => {
    const index = fill(dynamize(listStructure(), options), 64);
    for (let key = 0; key < 31; key++) index.delete(key);
    expect(index.stats().dummies).toBe(31);
    index.delete(31);
    expect(index.stats().blocks).toMatchObject([{ role: 'stay', size: 32, dummies: 0 }]);
  });
});

test('full-rebuild builds once, in the first query after an update', () => {
  const index = fill(dynamize(listStructure(), { method: 'full-rebuild' }), 500);
  index.delete(3);
  expect(index.stats().builds).toBe(0);
  expect([index.query.count(10), index.query.count(10)]).toEqual([499, 499]);
  expect(index.stats()).toMatchObject({ builds: 1, blocks: [{ size: 499 }] });
});

describe.each(['worst-case', 'logarithmic'])('under %s', (method) => {
  function grow(n, options, structure = listStructure()) {
    const index = dynamize(structure, { ...PAPER, method, ...options });
    const result = { fullestBag: 0, meanBlocks: 0, longest: 0 };
    for (let key = 0; key < n; key++) {
      result.longest = Math.max(
        result.longest,
        workOf(index, () => index.set(key, itemOf(key))),
      );
      const { blocks } = index.stats();
      result.fullestBag = Math.max(result.fullestBag, ...bagCounts(blocks));
      result.meanBlocks += blocks.length / n;
    }
    return { ...result, work: index.stats().work };
  }

  test('tradeOff exchanges blocks for work, in both directions', () => {
    const [fewBlocks, binary, fewBuilds] = [
      { favor: 'queries', base: 8 },
      { favor: 'updates', base: 2 },
      { favor: 'updates', base: 8 },
    ].map((tradeOff) => grow(2000, { tradeOff }));
    expect(fewBlocks.meanBlocks).toBeLessThan(0.7 * binary.meanBlocks);
    expect(fewBuilds.work).toBeLessThan(0.7 * binary.work);
    const isPaced = method === 'worst-case';
    expect([fewBlocks.fullestBag, fewBuilds.fullestBag]).toEqual(isPaced ? [3, 15] : [1, 7]);
    if (isPaced) expect(Math.max(fewBlocks.longest, fewBuilds.longest)).toBeLessThan(500);
  });

  test('merge saves a log factor', () => {
    for (const n of [256, 2048]) {
      const merging = grow(n, {}, listStructure({ without: [] }));
      expect(merging.work).toBeLessThanOrEqual(2 * n * Math.log2(n));
      if (method === 'worst-case') expect(merging.longest).toBeLessThanOrEqual(2.5 * Math.log2(n));
      expect(grow(n, {}).work / merging.work).toBeGreaterThan(Math.log2(n) / 5);
    }
  });
});

test('a merge that runs in one call is not used where it would stall', () => {
  const { mergeSteps, ...structure } = listStructure({ without: [] });
  const merge = jest.fn(structure.merge);
  expect(mergeSteps).toBeDefined();
  fill(dynamize({ ...structure, merge }, PAPER), 50);
  expect(merge).not.toHaveBeenCalled();
  fill(dynamize({ ...structure, merge }, { ...PAPER, maxBlockSize: 8 }), 50);
  expect(merge).toHaveBeenCalled();
});

test('loads between insertions leave no more than three blocks in a bag', () => {
  for (let count = 2; count < 40; count++) {
    const index = dynamize(listStructure(), PAPER);
    for (let next = 0; next < 600; next += count + 1) {
      index.load(Array.from({ length: count }, (_, i) => [next + i, itemOf(next + i)]));
      expect(Math.max(...bagCounts(index.stats().blocks))).toBeLessThanOrEqual(3);
      index.set(next + count, itemOf(next + count));
    }
  }
});
