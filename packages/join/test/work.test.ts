// Work is counted as the reads of a block's coordinates.

import { countReads, times } from '@dyn/conformance';
import { seededRandom } from '@dyn/geometry';
import { forEachPair, forEachPairBetween } from '@dyn/join';
import { buildSync } from 'esbuild';
import { join } from 'node:path';
import { FLAT, holdsPoints, indexOf } from './model';

describe.each(Object.keys(FLAT))('%s', (name) => {
  const dimensions = name === 'segmentTree' ? 1 : 2;
  const random = seededRandom(1);

  /** Items that have an area of 1 each, in a world with room for `room`. */
  function counted(count, room, counter) {
    const items = times(count, (id) => {
      const min = times(dimensions, () => room ** (1 / dimensions) * random());
      return { id, min, max: holdsPoints(name) ? min : min.map((x) => x + 0.5) };
    });
    const index = indexOf(FLAT[name](dimensions), items).compact();
    const block = index.inspect(index.stats().blocks[0].id);
    for (const array of ['numbers', 'boxes', 'rowBoxes', 'nodeBoxes']) {
      if (array in block) countReads(block, array, counter);
    }
    return index;
  }

  function readsOf(size, run) {
    const counter = { reads: 0 };
    expect(run(counted(size, size, counter), counter)).toBeGreaterThan(0);
    return counter.reads;
  }

  // Trying all pairs would take 8 times as long for each item. The edge of the world spares a leaf
  // at most half of its neighbours, and the small tree's leaves are mostly there.
  test('the work for each item of a join does not grow with the index', () => {
    const [small, large] = [500, 4000].map(
      (size) => readsOf(size, (index) => forEachPair(index, () => {}, { distance: 0.5 })) / size,
    );
    expect(large).toBeLessThan(2 * small);
  });

  // Visiting every leaf would take 16 times as long, and the tree is under twice as deep.
  test('a few scattered items cost a path each in a large index', () => {
    const [small, large] = [2000, 32_000].map((size) =>
      readsOf(size, (index, counter) =>
        forEachPairBetween(index, counted(20, size, counter), () => {}, { distance: 1 }),
      ),
    );
    expect(large).toBeLessThan(2 * small);
  });
});

test('a program that does not import it has none of its code', () => {
  const root = join(__dirname, '../../..');
  const inputsOf = (names) => {
    const contents = names.map((name) => `export * from '@dyn/${name}';`).join('');
    const { metafile } = buildSync({
      stdin: { contents, resolveDir: root },
      tsconfig: join(root, 'tsconfig.json'),
      bundle: true,
      write: false,
      metafile: true,
    });
    return Object.keys(metafile.inputs).filter((file) => file.includes('packages/join/'));
  };
  expect(inputsOf(['core', 'kd-tree', 'quad-tree', 'r-tree', 'geo', 'segment-tree'])).toEqual([]);
  expect(inputsOf(['join'])).not.toEqual([]);
});
