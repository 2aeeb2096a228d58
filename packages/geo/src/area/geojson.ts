import { describeValue, DynError } from '@dyn/core';

/** A GeoJSON Polygon or MultiPolygon, or a Feature of one. `geoArea` checks it when it is called. */
export interface AreaGeoJson {
  readonly type: string;
  readonly coordinates?: unknown;
  readonly geometry?: unknown;
  readonly properties?: unknown;
  readonly bbox?: unknown;
}

export type GeoBox = readonly [west: number, south: number, east: number, north: number];
export type Position = readonly [longitude: number, latitude: number];
export type Ring = readonly Position[];

function refuse(path: string, expected: string, found: unknown, remedy = ''): never {
  const message = `geoArea: ${path} must be ${expected}, not ${describeValue(found)}.${remedy}`;
  throw new DynError('INVALID_QUERY', message);
}

/** A copy of each polygon's rings, or an `INVALID_QUERY` that gives the path to the fault. */
export function readPolygons(geojson: unknown): Ring[][] {
  const isFeature = Object(geojson).type === 'Feature';
  const geometry = isFeature ? Object(geojson).geometry : geojson;
  const path = isFeature ? 'geojson.geometry' : 'geojson';
  const { type, coordinates } = Object(geometry);
  if (type === 'Polygon') return [readPolygon(`${path}.coordinates`, coordinates)];
  if (type === 'MultiPolygon') {
    return readList(`${path}.coordinates`, coordinates, 1, 'one or more polygons', readPolygon);
  }
  if (type === undefined) refuse(path, 'a GeoJSON Polygon or MultiPolygon', geometry);
  const remedy = type === 'FeatureCollection' ? ' Make an area of each of its features.' : '';
  return refuse(`${path}.type`, '"Polygon" or "MultiPolygon"', type, remedy);
}

/** The `bbox` of the geometry or of its Feature, without altitudes, unless it is malformed. */
export function readBbox(geojson: AreaGeoJson): GeoBox | undefined {
  const bbox = Object(geojson.geometry).bbox ?? geojson.bbox;
  if (!Array.isArray(bbox) || !bbox.every(Number.isFinite)) return undefined;
  const second = bbox.length / 2;
  return second === 2 || second === 3
    ? [bbox[0], bbox[1], bbox[second], bbox[second + 1]]
    : undefined;
}

function readList<Part>(
  path: string,
  list: unknown,
  least: number,
  parts: string,
  readPart: (path: string, part: unknown) => Part,
): Part[] {
  if (!Array.isArray(list) || list.length < least || typeof list[0] === 'number') {
    refuse(path, `an array of ${parts}`, list);
  }
  return Array.from(list, (part, i) => readPart(`${path}[${i}]`, part));
}

function readPolygon(path: string, polygon: unknown): Ring[] {
  return readList(path, polygon, 1, 'one or more rings', (at, ring) =>
    readList(at, ring, 3, 'three or more positions', readPosition),
  );
}

function readPosition(path: string, position: unknown): Position {
  const { 0: longitude, 1: latitude } = Object(position);
  if (!Number.isFinite(longitude) || !Number.isFinite(latitude)) {
    refuse(path, 'a position of finite numbers, [longitude, latitude]', position);
  }
  if (Math.abs(latitude) > 90) {
    refuse(`${path}[1]`, 'a latitude from -90 to 90', latitude, ' The longitude comes first.');
  }
  return [longitude, latitude];
}
