// Cells that hold several numbers. Each function gives them, or the reason why it cannot.

import { describeValue } from '@dyn/core';
import { wktToGeoJSON } from 'betterknown';
import { isNumeric } from './cell';

export type Cut = (cell: unknown) => readonly unknown[] | string;

interface Geometry {
  type: string;
  coordinates?: unknown;
  geometries?: unknown;
}

const GEOJSON_TYPE = /^((Multi)?(Point|LineString|Polygon)|GeometryCollection)$/;
const WKT_TYPE = '(?:MULTI)?(?:POINT|LINESTRING|POLYGON)';
const WKT = new RegExp(String.raw`^(SRID=\d+;)?(${WKT_TYPE}|GEOMETRYCOLLECTION)\s*[ZM]*\s*\(`, 'i');
/** A type that does not announce the third, and perhaps fourth, number of its positions. */
const UNTAGGED = new RegExp(
  String.raw`(${WKT_TYPE}) ?(?=\([( ]*(?:[^ ,()]+ ){2}[^ ,()]+( [^ ,()]+)? ?[,)])`,
  'gi',
);
const LONGEST_PAIR = 100;
const { min, max } = Math;

export const isGeometry = (value: unknown): value is Geometry =>
  typeof value === 'object' &&
  value !== null &&
  ('coordinates' in value || 'geometries' in value) &&
  GEOJSON_TYPE.test(String((value as Geometry).type));

/** From GeoJSON, as a value or as text, or from Well-Known Text. */
export function geometryOf(cell: unknown): Geometry | undefined {
  const value = typeof cell === 'string' ? parseGeometry(cell) : cell;
  return isGeometry(value) ? value : undefined;
}

export const opensWkt = (text: string): boolean => WKT.test(text);

function parseGeometry(text: string): unknown {
  try {
    if (text.startsWith('{')) return JSON.parse(text);
    if (!opensWkt(text) || !text.endsWith(')')) return undefined;
    const tagged = text
      .replace(/\s\s+|[^\S ]/g, ' ')
      .replace(UNTAGGED, (_, type, fourth) => `${type} ${fourth ? 'ZM' : 'Z'} `);
    // Coordinates stay in the file's own reference system.
    return wktToGeoJSON(tagged, { proj: (_from, _to, at) => at });
  } catch {
    return undefined;
  }
}

const noGeometry = (cell: unknown) =>
  cell ? `its geometry cannot be read: ${describeValue(cell)}` : 'it has no geometry';

export const pointOf: Cut = (cell) => {
  const geometry = geometryOf(cell);
  if (!geometry) return noGeometry(cell);
  if (geometry.type !== 'Point') {
    return `its geometry is "${geometry.type}", not a Point (--structure r-tree takes its box)`;
  }
  return Array.isArray(geometry.coordinates) ? geometry.coordinates : [];
};

type Span = [west: number, east: number];

/** The least x and y, then the greatest. `spans` receives the x of each line and each lone point. */
export function boxOf(cell: unknown, spans?: Span[]): ReturnType<Cut> {
  const geometry = geometryOf(cell);
  if (!geometry) return noGeometry(cell);
  if (geometry.type === 'Point') {
    const [x, y] = pointOf(geometry);
    return [x, y, x, y];
  }
  let box = [Infinity, Infinity, -Infinity, -Infinity];
  let [isPoints, isJoined] = [false, false];
  for (const pending: unknown[] = [geometry]; pending.length > 0;) {
    const part = pending.pop();
    const isPosition = Array.isArray(part) && typeof part[0] === 'number';
    if (isGeometry(part)) {
      isPoints = part.type.endsWith('Point');
      pending.push(part.coordinates ?? part.geometries);
    } else if (isPosition) {
      const [x, y] = [part[0], typeof part[1] === 'number' ? part[1] : NaN];
      box = [min(box[0], x), min(box[1], y), max(box[2], x), max(box[3], y)];
      const [west, east] = (isJoined && spans?.pop()) || [x, x];
      spans?.push([min(west, x), max(east, x)]);
    } else if (Array.isArray(part)) part.forEach((member) => pending.push(member));
    else return `its geometry has ${describeValue(part)} as a position`;
    isJoined = isPosition && !isPoints;
  }
  if (box[0] > box[2]) return 'its geometry is empty';
  return box.every(Number.isFinite) ? box : 'its geometry has a position that is not two numbers';
}

/** Leaves out the widest gap between the parts, round the globe. Edges run as written (RFC 7946). */
export const geoBoxOf: Cut = (cell) => {
  const spans: Span[] = [];
  const box = boxOf(cell, spans);
  if (typeof box === 'string' || spans.length < 2) return box;
  const [least, south, greatest, north] = box as number[];
  let [west, east, reach, widest] = [least, greatest, least, max(0, least + 360 - greatest)];
  for (const [from, to] of spans.sort((a, b) => a[0] - b[0])) {
    if (from - reach > widest) [west, east, widest] = [from, reach, from - reach];
    reach = max(reach, to);
  }
  return [west, south, east, north];
};

/** Two numbers in one cell, such as "48.85, 2.35", "(48,85; 2,35)" or "33,65". */
export const halvesOf: Cut = (cell) => {
  if (typeof cell === 'string' && cell.length <= LONGEST_PAIR) {
    const inner = cell.replace(/^[([]|[)\]]$/g, '').trim();
    for (const separator of [';', ', ', / +/, ',']) {
      const halves = inner.split(separator);
      if (halves.length === 2 && halves.every(isNumeric)) return halves;
    }
  }
  return `${describeValue(cell)} is not a pair of numbers`;
};

/** The same, unless the cell may be one number. */
export const pairOf: Cut = (cell) =>
  isNumeric(cell) ? `${describeValue(cell)} is one number, not a pair` : halvesOf(cell);

export const isPair = (cell: unknown): boolean => typeof pairOf(cell) !== 'string';

/** Whether a cell holds what a row is read for, as no title or column name does. */
export const isData = (cell: unknown): boolean =>
  isNumeric(cell) || isPair(cell) || geometryOf(cell) !== undefined;
