import { dynamize, type DynamizeOptions } from '@dyn/core';
import { seededRandom } from '@dyn/geometry';
import { halfPlanes, maxima, voronoi } from '@dyn/planar';
import { Delaunay } from 'd3-delaunay';
import { countOf, makeDots, makeProbes, times, type Distribution } from '../harness/data';
import type { Meter } from '../harness/meter';
import { stallCase } from '../harness/stall-case';
import { runSuite, type Case } from '../harness/suite';

type Row = number[];

interface Subject {
  set(key: number, row: Row): unknown;
  delete(key: number): unknown;
  compact(): unknown;
  ask(point: Row): number;
}

interface Problem {
  name: string;
  data(): { rows: Row[]; probes: Row[] };
  open(options?: DynamizeOptions): Subject;
  /** Over one flat typed array, the fastest layout for a scan. No probe lets it stop early. */
  scan(numbers: Float64Array, point: Row): number;
}

const PROBES = 1000;
const MOVES = 'set, then nearest';
const same = <T>(value: T): T => value;
const onCircle = (turns: number, radius = 1): Row =>
  [Math.cos, Math.sin].map((wave) => radius * wave(2 * Math.PI * turns));

function subjectOf(index: Omit<Subject, 'ask'>, ask: Subject['ask']): Subject {
  return {
    set: (key, row) => index.set(key, row),
    delete: (key) => index.delete(key),
    compact: () => index.compact(),
    ask,
  };
}

/** Tangents to the unit circle, so that none is redundant. */
function constraints(n: number, probeRadius: (share: number) => number): Problem {
  return {
    name: 'halfPlanes',
    data() {
      const random = seededRandom(1);
      return {
        rows: times(n, () => [...onCircle(random()), 1]),
        probes: times(PROBES, () => onCircle(random(), probeRadius(random()))),
      };
    },
    open(options) {
      const index = dynamize(halfPlanes({ halfPlane: same<Row> }), options);
      return subjectOf(index, (point) => +index.query.contains(point));
    },
    scan(planes, [x, y]) {
      for (let i = 0; i < planes.length; i += 3) {
        if (planes[i] * x + planes[i + 1] * y > planes[i + 2]) return 0;
      }
      return 1;
    },
  };
}

function front(n: number): Problem {
  return {
    name: 'maxima',
    data() {
      const random = seededRandom(1);
      const rows = times(n, () => onCircle(random() / 4));
      return { rows, probes: times(PROBES, () => rows[Math.floor(random() * n)]) };
    },
    open(options) {
      const index = dynamize(maxima({ point: same<Row> }), options);
      return subjectOf(index, (point) => +index.query.isMaximal(point));
    },
    scan(points, [x, y]) {
      for (let i = 0; i < points.length; i += 2) {
        // One branch that is seldom taken, where `&&` would make one that cannot be predicted.
        const reaches = +(points[i] >= x) & +(points[i + 1] >= y);
        if (reaches && (points[i] > x || points[i + 1] > y)) return 0;
      }
      return 1;
    },
  };
}

function sites(n: number, distribution: Distribution): Problem {
  return {
    name: 'voronoi',
    data() {
      const dots = makeDots(n, distribution);
      const [rows, probes] = [dots, makeProbes(dots, PROBES)].map((list) =>
        list.map(({ x, y }) => [x, y]),
      );
      return { rows, probes };
    },
    open(options) {
      const index = dynamize(voronoi({ point: same<Row> }), options);
      return subjectOf(index, (point) => index.query.nearest(point)[0].distance);
    },
    scan(points, [x, y]) {
      let least = Infinity;
      for (let i = 0; i < points.length; i += 2) {
        const dx = points[i] - x;
        const dy = points[i + 1] - y;
        const square = dx * dx + dy * dy;
        if (square < least) least = square;
      }
      return Math.sqrt(least);
    },
  };
}

function againstScan(label: string, { name, data, open, scan }: Problem): Case {
  return {
    label,
    contenders: {
      [name](meter) {
        const { rows, probes } = data();
        const subject = open();
        const recordMemory = meter.memory();
        meter.pass('set', rows.length, () => rows.forEach((row, key) => subject.set(key, row)));
        recordMemory('memory per item', rows.length);
        meter.queries('query', probes, subject.ask, same);
        subject.compact();
        meter.queries('query, compacted', probes, subject.ask, same);
        meter.pass('delete', rows.length, () => rows.forEach((_, key) => subject.delete(key)));
      },
      'linear scan'(meter) {
        const { rows, probes } = data();
        const numbers = Float64Array.from(rows.flat());
        meter.queries('query', probes, (point) => scan(numbers, point), same);
      },
    },
    targets: [{ measure: 'query', ours: name, against: 'linear scan', times: 50 }],
  };
}

function againstRebuilding(n: number): Case {
  const { data, open } = sites(n, 'uniform');
  // Rebuilding is too slow for a long run. A short one would spare `voronoi` its merges.
  const compared = 20;
  const measure = (meter: Meter, count: number, subject: Pick<Subject, 'set' | 'ask'>) => {
    const targets = makeDots(n, 'uniform', false, 3).map(({ x, y }) => [x, y]);
    const distances = meter.pass(MOVES, count, () =>
      times(count, (key) => {
        subject.set(key, targets[key]);
        return subject.ask(targets[(key + 1) % n]);
      }),
    );
    meter.agree(
      MOVES,
      distances.slice(0, compared).reduce((sum, distance) => sum + distance),
    );
  };
  return {
    label: `${countOf(n)} uniform sites, of which one moves before each query`,
    contenders: {
      voronoi(meter) {
        const subject = open();
        data().rows.forEach((row, key) => subject.set(key, row));
        measure(meter, n, subject);
      },
      'd3-delaunay'(meter) {
        const points = Float64Array.from(data().rows.flat());
        const delaunay = new Delaunay(points);
        measure(meter, Math.min(compared, n), {
          set(key, row) {
            points.set(row, 2 * key);
            delaunay.update();
          },
          ask([x, y]) {
            const site = delaunay.find(x, y);
            return Math.hypot(points[2 * site] - x, points[2 * site + 1] - y);
          },
        });
      },
    },
    targets: [{ measure: MOVES, ours: 'voronoi', against: 'd3-delaunay', times: 100 }],
  };
}

await runSuite(({ size = 1e5 }) => [
  againstScan(`${countOf(size)} half-planes, probed all over`, constraints(size, Math.sqrt)),
  againstScan(
    `${countOf(size)} half-planes, probed at the boundary`,
    constraints(size, () => 1 - 1e-12),
  ),
  againstScan(`${countOf(size)} points, all maximal`, front(size)),
  againstScan(`${countOf(size)} uniform sites`, sites(size, 'uniform')),
  againstScan(`${countOf(size)} city sites`, sites(size, 'city')),
  againstRebuilding(size),
  // Stalls are compared at the size that the other suites use.
  ...[constraints(10 * size, Math.sqrt), front(10 * size), sites(10 * size, 'uniform')].map(
    ({ name, open, data }) =>
      stallCase(`${name}: ${countOf(10 * size)} items`, open, () => data().rows),
  ),
]);
