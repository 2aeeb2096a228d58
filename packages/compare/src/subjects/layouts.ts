import type { Random } from '@dyn/geometry';

/** For each column of a row, its usual spellings, with spaces between them. */
export type ColumnSet = readonly string[];

/** What a row's numbers mean, which columns usually hold them, and how to make some up. */
export interface Layout {
  readonly noun: string;
  readonly columnSets: readonly ColumnSet[];
  /** Names that say where in a row a column belongs, in whatever order the user lists them. */
  readonly meanings?: ColumnSet;
  /** How many numbers a row may have. Without it, any number will do. */
  readonly widths?: readonly number[];
  /** Why a row cannot be used, if it cannot. */
  problem?(row: ArrayLike<number>): string | undefined;
  generate(random: Random, count: number): number[];
}

const X_Y = ['x', 'y'];
export const LON_LAT = ['lon lng long longitude', 'lat latitude'];

/** Such as minx, xmin, minlon and west. */
function sideOf(end: 'min' | 'max', axis: 0 | 1, compass: string): string {
  const axes = `${X_Y[axis]} ${LON_LAT[axis]}`.split(' ');
  return [...axes.flatMap((name) => [end + name, name + end]), compass].join(' ');
}

const SIDES = [
  sideOf('min', 0, 'west'),
  sideOf('min', 1, 'south'),
  sideOf('max', 0, 'east'),
  sideOf('max', 1, 'north'),
];

const points: Layout = {
  noun: 'points',
  columnSets: [X_Y, LON_LAT],
  generate: (random) => [random(), random()],
};

const planePoints: Layout = { ...points, widths: [2] };

const places: Layout = {
  noun: 'places',
  columnSets: [LON_LAT, X_Y],
  meanings: LON_LAT,
  widths: [2],
  problem: (row) => (Math.abs(row[1]) > 90 ? `latitude ${row[1]} is beyond ±90` : undefined),
  generate: (random) => [360 * random() - 180, (Math.asin(2 * random() - 1) * 180) / Math.PI],
};

const intervals: Layout = {
  noun: 'intervals',
  columnSets: [
    ['start begin startdate starttime', 'end stop finish enddate endtime'],
    ['low', 'high'],
    ['from', 'to'],
  ],
  widths: [2],
  problem: (row) => (row[0] > row[1] ? 'it starts after it ends' : undefined),
  generate(random, count) {
    const start = random();
    return [start, start + (20 * random()) / count];
  },
};

const extents: Layout = {
  noun: 'boxes',
  columnSets: [SIDES],
  meanings: SIDES,
  widths: [4, 2],
  problem: (row) =>
    row[0] > row[2] || row[1] > row[3] ? 'a minimum is above its maximum' : undefined,
  generate(random, count) {
    const [x, y] = [random(), random()];
    const longest = 4 / Math.sqrt(count);
    return [x, y, x + longest * random(), y + longest * random()];
  },
};

/** A point counts as a box with no extent. */
const boxes: Layout = { ...extents, columnSets: [SIDES, ['x1', 'y1', 'x2', 'y2'], X_Y, LON_LAT] };

const halfPlanes: Layout = {
  noun: 'half-planes',
  columnSets: [['a', 'b', 'c']],
  widths: [3],
  problem: (row) => (row[0] === 0 && row[1] === 0 ? 'a and b are both 0' : undefined),
  generate(random) {
    const angle = 2 * Math.PI * random();
    return [Math.cos(angle), Math.sin(angle), 1 + random()];
  },
};

export const LAYOUTS = { points, planePoints, places, intervals, extents, boxes, halfPlanes };
