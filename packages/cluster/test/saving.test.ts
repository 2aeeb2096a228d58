import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { clusterIndex } from '@dyn/cluster';
import { loadAsync } from '@dyn/core';
import { restore, snapshot } from '@dyn/snapshot';
import { forged } from '../../snapshot/test/forge';
import { byId, place, sorted, WHOLE_WORLD } from './model';

const ships = () =>
  Array.from({ length: 80 }, (_, id) => place(id, [((id * 37) % 50) + 160, (id * 11) % 89]));
const markersOf = (index) => [0, 3, 17].map((zoom) => sorted(index.getClusters(WHOLE_WORLD, zoom)));
const loaded = (options?) => clusterIndex(options).load(ships(), byId);

test('loadAsync gives what load gives', async () => {
  const index = await loadAsync(clusterIndex(), ships(), { keyOf: byId });
  expect(markersOf(index)).toEqual(markersOf(loaded()));
});

test('features that move in place are seen after refresh', () => {
  const index = loaded();
  for (const { geometry } of index.values()) geometry.coordinates[0] -= 100;
  expect(index.getClusters([0, 0, 150, 90], 2)).toEqual([]);
  expect(markersOf(index.refresh())).toEqual(markersOf(clusterIndex().load(index)));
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
