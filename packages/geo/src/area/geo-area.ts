import {
  CROSSING,
  OUTSIDE,
  refuseQuery,
  type Point,
  type Region,
  type Relation,
} from '@dyn/geometry';
import {
  DIMENSIONS,
  LATITUDE,
  LONGITUDE,
  RADIANS_PER_DEGREE,
  readPlace,
  VECTOR_ERROR,
  wrapLongitude,
} from '../place';
import { Quadrangle } from '../quadrangle';
import type { Extent } from './extent-tree';
import type { AreaGeoJson, GeoBox } from './geojson';
import type { Outline } from './outline';
import { readOutline, type GeoAreaOptions } from './reading';

export interface GeoArea {
  /** A `[west, south, east, north]` around it, as `geoBoxTree` takes it. */
  readonly box: GeoBox;
  /** Whether a `[longitude, latitude]` is in the area or on its edge. */
  readonly contains: (place: Point) => boolean;
}

/** By `contains`, so that a copy of an area keeps its outline unless it replaces that function. */
const outlines = /* @__PURE__ */ new WeakMap<GeoArea['contains'], Outline>();

/**
 * An area on the globe, from a GeoJSON Polygon or MultiPolygon, or a Feature of one. Edges are
 * straight in longitude and latitude. The coordinates are copied.
 */
export function geoArea(geojson: AreaGeoJson, options?: GeoAreaOptions): GeoArea;
/** The same as a callback, as in `features.map(geoArea)`. */
export function geoArea(geojson: AreaGeoJson): GeoArea;
export function geoArea(geojson: AreaGeoJson, options?: GeoAreaOptions | number): GeoArea {
  const outline = readOutline(geojson, typeof options === 'number' ? undefined : options);
  function contains(place: Point): boolean {
    const [longitude, latitude] = readPlace('place', place);
    return outline.contains(wrapLongitude(longitude), latitude);
  }
  outlines.set(contains, outline);
  return { box: outline.box, contains };
}

/** The places that an area contains. Without an outline, it asks about each place in the box. */
export class PlacesInArea implements Region {
  private readonly around: Quadrangle;
  private readonly outline: Outline | undefined;

  constructor(private readonly area: GeoArea) {
    const { box, contains } = Object(area);
    if (typeof contains !== 'function' || box?.length !== 4 || !box.every?.(Number.isFinite)) {
      refuseQuery('area', 'what geoArea(geojson) returns', area);
    }
    this.around = new Quadrangle(box[0], box[1], box[2], box[3]);
    const outline = outlines.get(contains);
    this.outline = outline?.box === box ? outline : undefined;
  }

  relate(boxes: Float64Array, offset: number): Relation {
    if (this.around.relate(boxes, offset) === OUTSIDE) return OUTSIDE;
    const extent = this.outline && extentOnMap(boxes, offset);
    return extent ? this.outline.relate(extent) : CROSSING;
  }

  holds(places: Float64Array, offset: number): boolean {
    if (!this.around.holds(places, offset)) return false;
    const longitude = places[offset + LONGITUDE];
    const latitude = places[offset + LATITUDE];
    return this.outline?.contains(longitude, latitude) ?? this.area.contains([longitude, latitude]);
  }
}

/** The longitudes and latitudes of a box of unit vectors, unless it reaches the antimeridian or a pole. */
function extentOnMap(boxes: Float64Array, offset: number): Extent | undefined {
  const low = (axis: number) => boxes[offset + axis] - VECTOR_ERROR;
  const high = (axis: number) => boxes[offset + DIMENSIONS + axis] + VECTOR_ERROR;
  const [x0, y0, z0, x1, y1, z1] = [low(0), low(1), low(2), high(0), high(1), high(2)];
  if ((x0 <= 0 && y0 <= 0 && y1 >= 0) || z0 <= -1 || z1 >= 1) return undefined;
  // Seen from the axis, the corners that lie farthest clockwise and anticlockwise.
  const westX = y0 > 0 ? x1 : x0;
  const eastX = y1 > 0 ? x0 : x1;
  return {
    minX: Math.atan2(westX > 0 ? y0 : y1, westX) / RADIANS_PER_DEGREE,
    minY: Math.asin(z0) / RADIANS_PER_DEGREE,
    maxX: Math.atan2(eastX > 0 ? y1 : y0, eastX) / RADIANS_PER_DEGREE,
    maxY: Math.asin(z1) / RADIANS_PER_DEGREE,
  };
}
