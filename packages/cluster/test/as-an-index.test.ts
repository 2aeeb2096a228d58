import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { clusterIndex } from '@dyn/cluster';
import { loadAsync, subscribe } from '@dyn/core';
import { restore, snapshot } from '@dyn/snapshot';
import { forged } from '../../snapshot/test/forge';
import { byId, countOf, place, sorted, WHOLE_WORLD } from './model';

const ships = () =>
  Array.from({ length: 80 }, (_, id) => place(id, [((id * 37) % 50) + 160, (id * 11) % 89]));
const markersOf = (index) => [0, 3, 17].map((zoom) => sorted(index.getClusters(WHOLE_WORLD, zoom)));
const loaded = (options?) => clusterIndex(options).load(ships(), byId);

test('loadAsync gives what load gives', async () => {
  const index = await loadAsync(clusterIndex(), ships(), { keyOf: byId });
  expect(markersOf(index)).toEqual(markersOf(loaded()));
});

test.each([false, true])(
  'features that move in place are seen after refresh, defer %s',
  (defer) => {
    const index = loaded();
    for (const { geometry } of index.values()) geometry.coordinates[0] -= 100;
    expect(index.getClusters([0, 0, 150, 90], 2)).toEqual([]);
    expect(markersOf(index.refresh({ defer }))).toEqual(markersOf(clusterIndex().load(index)));
  },
);

test('pages fit together, though a query builds what refresh has deferred', () => {
  const crowd = Array.from({ length: 600 }, (_, id) => place(id, [((id * 37) % 50) / 1e3, 1]));
  const index = clusterIndex().load(crowd, byId).refresh({ defer: true });
  index.delete(7);
  const [{ id }] = index.getClusters(WHOLE_WORLD, 3);
  const pages = Array.from({ length: 60 }, (_, page) => index.getLeaves(id, 10, 10 * page));
  expect(sorted(pages.flat())).toEqual(sorted([...index.values()]));
});

test('a subscriber sees the clusters after each update', () => {
  const index = clusterIndex();
  const seen = [];
  subscribe(index, ({ type }) =>
    seen.push([type, ...index.getClusters(WHOLE_WORLD, 0).map(countOf)]),
  );
  index.load([place('a', [1, 1])], byId).set('b', place('b', [2, 1]));
  index.batch(() => index.delete('a'));
  expect(seen).toEqual([
    ['reset', 1],
    ['set', 2],
    ['delete', 1],
  ]);
});

test('a snapshot opens under other options', () => {
  const index = restore(clusterIndex({ radius: 90 }), snapshot(loaded()));
  expect(markersOf(index)).toEqual(markersOf(loaded({ radius: 90 })));
});

test.each([0.5, -1, 2 ** 40])('a saved position of %d is refused', (position) => {
  const bytes = forged(snapshot(loaded()), (_, sections) => {
    sections.find((section) => section instanceof Float64Array && section.length === 160)[1] =
      position;
  });
  const index = clusterIndex();
  expect(() => restore(index, bytes)).toThrow(
    expect.objectContaining({ code: 'INVALID_SNAPSHOT' }),
  );
  expect(index.size).toBe(0);
});

// The file holds `snapshot(loaded())`. Every later release must open it, so it is never written again.
test('a file of format 1 opens', () => {
  const index = restore(clusterIndex(), readFileSync(join(__dirname, 'clusterIndex.v1.dyn')));
  expect(markersOf(index)).toEqual(markersOf(loaded()));
});
