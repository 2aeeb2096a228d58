import { countedBuild, seededRandom, times, onDirtyArrays } from '@dyn/conformance';
import { voronoi } from '@dyn/planar';
import Delaunator from 'delaunator';
import assert from 'node:assert/strict';
import { inCircle, orientation } from '../src/voronoi/predicates';
import { drainBlock, itemsAt } from './support';

const structure = onDirtyArrays(voronoi({ point: (item) => item.at }));

/** For each live site, its point and then its neighbours' in the order of its ring. */
function ringsOf(block) {
  const [level] = block.index.levels;
  const at = (site) => [level.points[2 * site], level.points[2 * site + 1]];
  return times(level.count, (site) => site)
    .filter((site) => level.has(site))
    .map((site) => [
      at(site),
      Array.from(level.graph.ringOf(site), (edge) => at(level.graph.to(edge))),
    ]);
}

function checkAgainstDelaunator(block, items) {
  const { triangles } = Delaunator.from(items.map(({ at }) => at));
  const expected = new Set();
  triangles.forEach((corner, i) => {
    const [a, b] = [corner, triangles[i % 3 === 2 ? i - 2 : i + 1]].map((each) => items[each].at);
    expected.add(`${a} ${b}`).add(`${b} ${a}`);
  });
  const found = ringsOf(block).flatMap(([a, ring]) => ring.map((b) => `${a} ${b}`));
  assert.deepEqual(found.sort(), [...expected].sort());
}

/** On small integers: the faces are proper triangles with empty circles, and they tile the hull. */
function checkDelaunay(block, items) {
  const turn = (a, b, c) => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
  const lift = ([x, y]) => x * x + y * y;
  const inside = (a, b, c, d) =>
    lift(a) * turn(b, c, d) - lift(b) * turn(a, c, d) + lift(c) * turn(a, b, d) >
    lift(d) * turn(a, b, c);
  const rings = ringsOf(block);
  const sites = rings.map(([site]) => site);
  assert.deepEqual(new Set(sites.map(String)), new Set(items.map(({ at }) => String(at))));

  let gaps = 0;
  let halves = 0;
  for (const [a, ring] of rings) {
    halves += ring.length;
    ring.forEach((b, i) => {
      const c = ring[(i + 1) % ring.length];
      if (turn(a, b, c) > 0) return assert.ok(!sites.some((d) => inside(a, b, c, d)));
      gaps++;
      assert.ok(sites.every((d) => turn(a, b, d) <= 0));
    });
  }
  // Euler's formula, which also holds for a path: it has two gaps for each edge.
  if (sites.length > 1) assert.equal(halves / 2, 3 * sites.length - 3 - gaps);
}

test.each([3, 4, 5, 7, 33, 5000])('%i sites in general position match delaunator', (n) => {
  const random = seededRandom(n);
  const items = itemsAt(times(n, () => [random(), random()]));
  checkAgainstDelaunator(countedBuild(structure, items).block, items);
});

test('they still match after each deletion', () => {
  const random = seededRandom(1);
  for (let seed = 0; seed < 5; seed++) {
    drainBlock(structure, itemsAt(times(60, () => [random(), random()])), seed, (block, live) => {
      if (live.length >= 3) checkAgainstDelaunator(block, live);
    });
  }
});

test('a join that removes more edges than fit in a step matches too', () => {
  const random = seededRandom(2);
  const arc = times(1024, (i) => [i / 1024 - 1, (i / 1024 - 1) ** 2 + random() * 1e-9]);
  const items = itemsAt([...arc, ...times(1024, () => [random() / 10, 0.2 + random()])]);
  checkAgainstDelaunator(countedBuild(structure, items).block, items);
});

test('collinear, cocircular and coincident sites stay Delaunay after each deletion', () => {
  const random = seededRandom(3);
  for (let seed = 0; seed < 150; seed++) {
    const sides = [1 + (seed % 7), 1 + (seed % 5)];
    const points = times(4 + (seed % 23), () => sides.map((side) => Math.floor(random() * side)));
    drainBlock(structure, itemsAt(points), seed, checkDelaunay);
  }
});

test.each([1, 2 ** -140, 2 ** 140, 2 ** -1074, 2 ** -300, 2 ** 300, 2 ** 1021])(
  'the predicates have the same signs at scale %d',
  (scale) => {
    const points = Float64Array.of(0, 0, 2, 0, 2, 2, 0, 2, 1, 1, 3, 3).map((v) => v * scale);
    const signs = (values) => values.map((value) => Math.sign(value) + 0);
    expect(signs([1, 4, 3].map((b) => orientation(points, 0, b, 2)))).toEqual([1, 0, -1]);
    expect(signs([4, 3, 5].map((d) => inCircle(points, 0, 1, 2, d)))).toEqual([1, 0, -1]);
  },
);
