/** The usual names of the columns that make up an item. */
export interface ColumnSet {
  /** For each column, its spellings, with spaces between them. */
  readonly names: readonly string[];
  /** Whether any other way to find coordinates in the file comes first. */
  readonly isLastResort?: boolean;
  /** For a box given by a point and its size: the share of the size that lies before the point. */
  readonly anchor?: number;
}

/** What a row's numbers mean, and which columns usually hold them. */
export interface Layout {
  /** The bundled structure that such rows go to, unless another is asked for. */
  readonly structure: string;
  readonly columnSets: readonly ColumnSet[];
  /** Whether the earlier set is clearly better, where a file has several. */
  readonly isOrdered?: boolean;
  /** Names that say where in a row a column belongs, in whatever order the user lists them. */
  readonly meanings?: readonly ColumnSet[];
  /** How many numbers a row may have. Without it, any number will do. */
  readonly widths?: readonly number[];
  /** Why a row cannot be used, if it cannot. */
  problem?(row: ArrayLike<number>): string | undefined;
}

export const X_Y = { names: ['x', 'y'] };
export const LON_LAT = { names: ['lon lng long longitude', 'lat latitude'] };

/** Such as minx, xmin, minlon and west. */
function sideOf(end: 'min' | 'max', axis: 0 | 1, compass: string): string {
  const axes = `${X_Y.names[axis]} ${LON_LAT.names[axis]}`.split(' ');
  return [...axes.flatMap((name) => [end + name, name + end]), compass].join(' ');
}

const [WEST, SOUTH] = [sideOf('min', 0, 'west'), sideOf('min', 1, 'south')];
const SIDES = { names: [WEST, SOUTH, sideOf('max', 0, 'east'), sideOf('max', 1, 'north')] };

export const SIZE = { names: ['width w', 'height h'] };

const centreOf = (axis: string) =>
  ['c', 'center', 'centre'].map((word) => `${word}${axis} ${axis}${word}`).join(' ');

const SIZED = [
  { names: [centreOf('x'), centreOf('y'), ...SIZE.names], anchor: 0.5 },
  { names: ['x left minx xmin', 'y top miny ymin', ...SIZE.names], anchor: 0 },
];

/** What four numbers may be, other than a box's sides. See `ColumnSet`. */
export const BOX_ANCHORS = { 'corner-size': 0, 'centre-size': 0.5 };
export type Boxes = keyof typeof BOX_ANCHORS;
const SIZES = Object.keys(BOX_ANCHORS) as Boxes[];
export const SIZE_HINTS = SIZES.map((boxes) => ({ flags: { boxes } }));

export const INSIDE_OUT = 'a minimum is above its maximum';
export const CROSSES_ANTIMERIDIAN = `${INSIDE_OUT}, as at the antimeridian`;

const latitudeProblem = (latitude: number) =>
  Math.abs(latitude) > 90 ? `latitude ${latitude} is beyond ±90` : undefined;

function boxProblem(row: ArrayLike<number>): string | undefined {
  if (!(row[0] > row[2] || row[1] > row[3])) return undefined;
  const mayCross = row[0] > 0 && row[0] <= 180 && row[2] < 0 && row[2] >= -180;
  return mayCross && !geoBoxProblem(row) ? CROSSES_ANTIMERIDIAN : INSIDE_OUT;
}

function geoBoxProblem(row: ArrayLike<number>): string | undefined {
  if (row[1] > row[3]) return 'its south is above its north';
  return latitudeProblem(row[1]) ?? latitudeProblem(row[3]);
}

const points: Layout = { structure: 'kd-tree', columnSets: [X_Y, LON_LAT] };

const planePoints: Layout = { ...points, widths: [2] };

const places: Layout = {
  structure: 'geo-tree',
  columnSets: [LON_LAT, X_Y],
  isOrdered: true,
  meanings: [LON_LAT],
  widths: [2],
  problem: (row) => latitudeProblem(row[1]),
};

const intervals: Layout = {
  structure: 'segment-tree',
  columnSets: [
    { names: ['start begin startdate starttime', 'end stop finish enddate endtime'] },
    { names: ['low', 'high'] },
    { names: ['from', 'to'] },
    {
      names: ['started starttime startdate', 'ended stopped finished stoptime stopdate'],
      isLastResort: true,
    },
  ],
  widths: [2],
  problem: (row) => (row[0] > row[1] ? 'it starts after it ends' : undefined),
};

/** Boxes that can be nothing else. */
const extents: Layout = {
  structure: 'r-tree',
  columnSets: [SIDES],
  meanings: [SIDES],
  widths: [4, 2],
  problem: boxProblem,
};

/** For a structure of boxes, in which a point counts as a box with no extent. */
const boxes: Layout = {
  ...extents,
  columnSets: [SIDES, { names: ['x1', 'y1', 'x2', 'y2'] }, ...SIZED, X_Y, LON_LAT],
  isOrdered: true,
  meanings: [SIDES, ...SIZED],
};

const geoBoxes: Layout = {
  ...boxes,
  structure: 'geo-box-tree',
  columnSets: [SIDES, LON_LAT, X_Y],
  meanings: [SIDES, LON_LAT],
  problem: geoBoxProblem,
};

const halfPlanes: Layout = {
  structure: 'half-planes',
  columnSets: [{ names: ['a', 'b', 'c'] }],
  widths: [3],
  problem: (row) => (row[0] === 0 && row[1] === 0 ? 'a and b are both 0' : undefined),
};

export const LAYOUTS = { points, planePoints, places, intervals, boxes, geoBoxes, halfPlanes };

/** What a file may hold when no structure is asked for, in order of preference. */
export const layoutsFor = (asked?: Layout): readonly Layout[] =>
  asked ? [asked] : [points, intervals, extents];

/** The one of `layoutsFor(asked)` that takes boxes, if any does. */
export const boxLayoutFor = (asked?: Layout): Layout | undefined =>
  layoutsFor(asked).find(({ widths }) => widths?.[0] === 4);

export const isOnGlobe = (layout: Layout): boolean => layout === places || layout === geoBoxes;
