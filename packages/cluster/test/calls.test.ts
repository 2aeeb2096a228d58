import { clusterIndex } from '@dyn/cluster';
import { seededRandom } from '@dyn/geometry';
import { checkStructure } from '@dyn/testing';
import fc from 'fast-check';
import { Cells } from '../src/cells';
import { boxesOf, gridsFor } from '../src/grid';
import { readView } from '../src/mercator';
import { settingsOf } from '../src/options';
import { featureTree } from '../src/structure';
import { byId, countOf, place, sorted, WHOLE_WORLD } from './model';

const refusal = (code, message) =>
  expect.objectContaining({ code, message: expect.stringMatching(message) });
const pair = (a, b, options?) => clusterIndex(options).load([place('a', a), place('b', b)], byId);

test('points on both sides of the antimeridian share a cluster, which lies between them', () => {
  const index = pair([179, -17], [-177, -17]);
  const [cluster, ...others] = index.getClusters([170, -20, -170, 0], 1);
  expect([countOf(cluster), others]).toEqual([2, []]);
  expect(cluster.geometry.coordinates[0]).toBeCloseTo(-179, 8);
  expect(index.getClusters([170, -20, 180, 0], 1)).toEqual([]);
  expect(index.getClusters([170, -20, 0, 190, 0, 9000], 1)).toEqual([cluster]);
  expect(index.getClusters([-Infinity, -Infinity, Infinity, Infinity], 1)).toEqual([cluster]);
  expect(index.getClusters([10, -90, 370 - 1e-12, 90], 1)).toEqual([cluster]);
});

test('in a world of two columns, the mean is taken the shorter way round', () => {
  for (const [west, east, mean] of [
    [-10, 30, 10],
    [170, -150, -170],
  ]) {
    const [cluster] = pair([west, 0], [east, 0], { radius: 300 }).getClusters(WHOLE_WORLD, 0);
    expect(cluster.geometry.coordinates[0]).toBeCloseTo(mean, 8);
  }
});

test('ids are safe integers at the highest zooms, where points a metre and a half apart still part', () => {
  const index = pair([179.9, -85], [179.9, -85], { maxZoom: Infinity });
  index.set('c', place('c', [179.9 + 1.5 / 111_320, -85]));
  const [cluster] = index.getClusters(WHOLE_WORLD, 30).filter((marker) => countOf(marker) === 2);
  expect(index.getLeaves(cluster.id).map(byId)).toEqual(['a', 'b']);
  expect(index.getClusterExpansionZoom(cluster.id)).toBe(31);
  for (let radius = 1e-9; radius < 1e3; radius *= 1.01) {
    const last = gridsFor(radius, 0, 30).at(-1);
    if (!Number.isSafeInteger(last.idOf(0, last.columns))) throw new Error(`radius ${radius}`);
  }
});

test('pages of coincident points fit together, though queries build the buffer meanwhile', () => {
  const index = clusterIndex();
  const random = seededRandom(1);
  for (let id = 0; id < 750; id++) index.set(id, place(id, [Math.floor(3 * random()) / 1e3, 1]));
  const [{ id }] = index.getClusters(WHOLE_WORLD, 3);
  const all = index.getLeaves(id, Infinity);
  const pages = Array.from({ length: 25 }, (_, page) => index.getLeaves(id, 30, 30 * page));
  expect(pages.flat().map(byId)).toEqual(all.map(byId));
  expect(new Set(all).size).toBe(750);
  expect(index.getLeaves(id, 0)).toEqual([]);
});

test('a crowd stays apart until it has minPoints', () => {
  const crowd = Array.from({ length: 99 }, (_, id) => place(id, [1, 1]));
  const index = clusterIndex({ minPoints: 100 }).load(crowd, byId);
  expect(new Set(index.getClusters(WHOLE_WORLD, 3))).toEqual(new Set(crowd));
  expect(
    index
      .set(99, place(99, [1, 1]))
      .getClusters(WHOLE_WORLD, 3)
      .map(countOf),
  ).toEqual([100]);
});

test('an id that names no cluster now is refused', () => {
  const index = pair([1, 1], [1, 1]);
  const [{ id }] = index.getClusters(WHOLE_WORLD, 3);
  const noCluster = refusal('INVALID_QUERY', /No cluster has the id/);
  const filter = (feature) => feature.id === 'a';
  expect(() => index.getLeaves(id, 10, 0, { filter })).toThrow(noCluster);
  index.delete('a');
  for (const bad of [id, id + 1, 0, -1, 0.5, NaN, 2 ** 53 - 1, String(id), undefined]) {
    expect(() => index.getLeaves(bad)).toThrow(noCluster);
    expect(() => index.getClusterExpansionZoom(bad)).toThrow(noCluster);
  }
});

test.each([
  [null, /geometry is a Point, and it is null/],
  [{ type: 'Point', coordinates: [1, 2] }, /must be a GeoJSON feature/],
  [{ type: 'Feature', geometry: null }, /must be a GeoJSON feature/],
  [{ geometry: { type: 'MultiPoint', coordinates: [[1, 2]] } }, /its geometry is a .MultiPoint/],
  [place('a', [NaN, 0]), /finite/],
  [place('a', ['1', 0]), /Number\(\)/],
  [place('a', [1]), /2 coordinates/],
  [place('a', [47, 122]), /longitude first/],
])('the item %j is refused, and the old one stays', (item, message) => {
  const index = pair([1, 1], [1, 1]);
  expect(() => index.set('a', item)).toThrow(refusal('INVALID_ITEM', message));
  expect(index.getClusters(WHOLE_WORLD, 0).map(countOf)).toEqual([2]);
});

test.each([
  ['getClusters', [[0, 0, 1], 1], /bbox/],
  ['getClusters', [[0, NaN, 1, 1], 1], /bbox/],
  ['getClusters', [WHOLE_WORLD], /zoom/],
  ['getClusters', [WHOLE_WORLD, 1, { filter: 1 }], /filter/],
  ['getClusters', [WHOLE_WORLD, 1, { filtre: () => true }], /filtre/],
  ['getTile', [1.5, 0, 0], /z must/],
  ['getTile', [1, '0', 0], /x must/],
  ['getTile', [1, 0], /y must/],
  ['getLeaves', [1, -1], /limit/],
  ['getLeaves', [1, 1, NaN], /offset/],
])('%s refuses %j', (call, args, message) => {
  expect(() => clusterIndex()[call](...args)).toThrow(refusal('INVALID_QUERY', message));
});

test.each([
  { radius: -1 },
  { extent: 0 },
  { minZoom: 17 },
  { maxZoom: 1.5 },
  { map: 1 },
  { log: true },
])('the options %j are refused', (options) => {
  const [name] = Object.keys(options);
  expect(() => clusterIndex(options)).toThrow(refusal('INVALID_OPTIONS', name));
});

test('an empty index, an upside-down box and a tile off the map have no markers', () => {
  const index = pair([1, 1], [1, 1]);
  expect([index.getClusters([0, 2, 2, 0], 1), index.getTile(1, 2, 0)]).toEqual([[], null]);
  index.clear();
  expect([index.getClusters(WHOLE_WORLD, 1), index.getTile(0, 0, 0)]).toEqual([[], null]);
});

test('a filter may query the index, or throw', () => {
  const index = pair([1, 1], [1, 1]);
  const counts = (filter?) => index.getClusters(WHOLE_WORLD, 1, { filter }).map(countOf);
  expect(() => counts(() => index.delete('a'))).toThrow(refusal('REENTRANT_UPDATE', /./));
  expect(counts(() => counts().length === 1)).toEqual([2]);
});

test('the work follows the points in view, and not the cells or the other points', () => {
  const random = seededRandom(1);
  const somewhere = (_, id) => place(id, [360 * random() - 180, 160 * random() - 80]);
  const index = clusterIndex().load(Array.from({ length: 4000 }, somewhere), byId);
  const lookUps = jest.spyOn(Cells.prototype, 'find');
  expect(index.getClusters(WHOLE_WORLD, 16)).toHaveLength(4000);
  // At most the eight cells around each point.
  expect(lookUps.mock.calls.length).toBeLessThanOrEqual(8 * 4000);
  lookUps.mockRestore();

  const filter = jest.fn(() => true);
  expect(index.getClusters([0, 0, 20, 20], 8, { filter }).length).toBeGreaterThan(10);
  expect(filter.mock.calls.length).toBeLessThan(60);
});

test('the structure keeps the contract', () => {
  const degrees = fc.integer({ min: -9, max: 9 }).map((step) => 10 * step);
  const boxes = fc.array(degrees, { minLength: 4, maxLength: 4 }).map(readView).map(boxesOf);
  const settings = settingsOf({
    map: ({ name }) => ({ sum: name }),
    reduce: (summary, more) => void (summary.sum += more.sum),
  });
  const [grid] = gridsFor(0.1, 0, 0);
  const tallies = ({ columns, rows, counts, sumsX, sumsY, summaries, cellOfLoner, loners }) =>
    counts.map((count, i) => [
      columns[i],
      rows[i],
      count,
      sumsX[i],
      sumsY[i],
      summaries[i].sum,
      count === 1 && loners.xs[cellOfLoner.indexOf(i)],
    ]);
  const alikeBy = (listOf) => (a, b) => String(sorted(listOf(a))) === String(sorted(listOf(b)));
  checkStructure(featureTree(), {
    items: fc.tuple(fc.nat(99), degrees, degrees).map(([id, x, y]) => place(id, [x, y])),
    queries: {
      cells: {
        args: boxes.map((boxes) => [{ grid, boxes, settings }]),
        equal: alikeBy(tallies),
      },
      points: {
        args: boxes.map((boxes) => [{ boxes }]),
        equal: alikeBy(({ features }) => features),
      },
    },
    runs: 10,
  });
});
