// Where the points fall into plain groups, both libraries must give the same answers.
import { clusterIndex } from '@dyn/cluster';
import Supercluster from 'supercluster';
import { isCluster, place, sorted, WHOLE_WORLD } from './model';

const crowd = (name, count, [x, y]) =>
  Array.from({ length: count }, (_, i) => place(`${name}${i}`, [x, y], { crew: i }));

const features = [
  ...crowd('a', 3, [10, 10]),
  ...crowd('b', 12, [-60, 40]),
  ...crowd('c', 1250, [100, -30]),
  place(7, [-120, 89, 1000], { crew: 5 }),
  place(undefined, [179, 50], { crew: 1 }),
];

const both = (options, points = features) => [
  clusterIndex(options).load(points.entries()),
  new Supercluster(options).load(points),
];

/** Ids of clusters differ, and supercluster keeps fewer digits of a position. */
function comparable(marker) {
  const { geometry, id, properties, tags, ...rest } = marker;
  const { cluster_id, ...others } = properties ?? tags;
  const [x, y] = geometry.coordinates ?? geometry[0];
  return [
    Object.keys(marker)
      .filter((key) => marker[key] !== undefined)
      .sort(),
    rest,
    cluster_id === undefined ? id : [typeof id, id === cluster_id],
    Object.entries(others),
    geometry.type ?? geometry.length,
    properties ? [x.toFixed(4), Math.min(y, 85).toFixed(4)] : [x, y],
  ];
}

const sums = {
  map: ({ crew }) => ({ crew }),
  reduce: (summary, more) => void (summary.crew += more.crew),
};

describe.each([
  ['no options', {}],
  ['map and reduce', sums],
  ['map alone', { map: sums.map, reduce: null }],
  ['other sizes', { radius: 10, extent: 256, minZoom: 1, maxZoom: 4, minPoints: 4 }],
])('with %s', (_, options) => {
  const [ours, theirs] = both(options);
  const agree = (ask) => expect(sorted(ask(ours))).toEqual(sorted(ask(theirs)));

  test('getClusters', () => {
    for (const zoom of [-1, 0, 2.7, 4.5, 16.9]) {
      for (const bbox of [
        WHOLE_WORLD,
        [-400, -95, 400, 95],
        [170, 0, -50, 90],
        [170, 0, 310, 60],
      ]) {
        agree((index) => index.getClusters(bbox, zoom).map(comparable));
      }
    }
    agree((index) => index.getClusters([0, 0, 20, 20], 17).map(comparable));
  });

  test('getTile', () => {
    for (const tile of ['0/0/0', '1/0/0', '1/1/0', '2/0/0', '2/2/1', '17/69176/61876']) {
      agree((index) => index.getTile(...tile.split('/').map(Number)).features.map(comparable));
    }
    agree((index) => [index.getTile(5, 3, 20)]);
  });

  test('getLeaves and getClusterExpansionZoom', () => {
    const idIn = (index) => index.getClusters([-70, 30, -50, 50], 2)[0].properties.cluster_id;
    for (const page of [[], [5], [5, 10], [Infinity], [Infinity, 3], [3, 12]]) {
      agree((index) => [index.getLeaves(idIn(index), ...page).length]);
    }
    agree((index) => index.getLeaves(idIn(index), Infinity).map(comparable));
    agree((index) => [index.getClusterExpansionZoom(idIn(index))]);
  });
});

test.each([999, 1000, 1049, 9949, 9999, 10_500])('a count of %i is abbreviated alike', (count) => {
  const [ours, theirs] = both({ maxZoom: 0 }, Array(count).fill(features[0])).map(
    (index) => index.getClusters(WHOLE_WORLD, 0)[0].properties.point_count_abbreviated,
  );
  expect(ours).toBe(theirs);
});

test('reduce alone works on copies of the properties, which may be null elsewhere', () => {
  const points = crowd('a', 4, [10, 10]);
  points.forEach(({ properties }) => Object.freeze(properties));
  for (const index of both({ reduce: sums.reduce }, points)) {
    expect(index.getClusters(WHOLE_WORLD, 0)[0].properties.crew).toBe(6);
  }
  for (const index of both({}, [{ ...points[0], properties: null }])) {
    expect(index.getTile(0, 0, 0).features[0].tags).toBeNull();
    expect(index.getClusters(WHOLE_WORLD, 0).some(isCluster)).toBe(false);
  }
});
