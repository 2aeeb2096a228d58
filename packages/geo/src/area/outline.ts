// Polygons on the map from longitude -180 to 180, which are x. A place is in a polygon if the
// meridian from it to the North Pole crosses an odd number of edges; or an even number, if the
// polygon holds that pole.

import { CROSSING, INSIDE, OUTSIDE, type Relation, type Segment } from '@dyn/geometry/internal';
import { degreesEast, longitudesOf } from '../longitudes';
import { wrapLongitude } from '../place';
import { ExtentTree, type Extent } from './extent-tree';
import type { GeoBox, Ring } from './geojson';
import { layOut } from './ring';

class Polygon implements Extent {
  readonly minX: number;
  readonly minY: number;
  readonly maxX: number;
  readonly maxY: number;
  readonly edges: Segment[];
  private readonly tree: ExtentTree<Segment>;
  private readonly holdsNorthPole: boolean;

  constructor(rings: Ring[], isAsWritten: boolean) {
    const laid = rings.map((ring) => layOut(ring, isAsWritten));
    const holds = (pole: number) => laid.filter((ring) => ring.pole === pole).length % 2 === 1;
    this.edges = laid.flatMap(({ edges }) => edges);
    this.tree = new ExtentTree(this.edges);
    this.holdsNorthPole = holds(90);
    this.minX = this.tree.minX;
    this.maxX = this.tree.maxX;
    this.minY = holds(-90) ? -90 : this.tree.minY;
    this.maxY = holds(90) ? 90 : this.tree.maxY;
  }

  hasEdgeIn(box: Extent): boolean {
    return this.tree.some(box, (edge) => edge.touches(box.minX, box.minY, box.maxX, box.maxY));
  }

  contains(x: number, y: number): boolean {
    let isInside = this.holdsNorthPole;
    const isOnEdge = this.tree.some({ minX: x, minY: y, maxX: x, maxY: 90 }, (edge) => {
      // Above 0 if the edge passes north of the place.
      const side = edge.minY > y ? 1 : edge.ax < edge.bx ? -edge.sideOf(x, y) : edge.sideOf(x, y);
      // An end that two edges share counts for the one that lies east of it.
      if (side > 0 && edge.maxX > x) isInside = !isInside;
      return side === 0;
    });
    return isOnEdge || isInside;
  }
}

/** The union of some polygons, edges included. */
export class Outline {
  readonly box: GeoBox;
  private readonly polygons: ExtentTree<Polygon>;

  /** @param isAsWritten Whether edges go the way that they are written, and not the shorter way. */
  constructor(polygons: Ring[][], isAsWritten: boolean) {
    const westFirst = polygons
      .map((rings) => new Polygon(rings, isAsWritten))
      .sort((a, b) => a.minX - b.minX);
    this.polygons = new ExtentTree(westFirst);
    const [west, east] = longitudesOf(westFirst.flatMap(({ edges }) => edges));
    this.box = Object.freeze([west, this.polygons.minY, east, this.polygons.maxY] as const);
  }

  /** Whether it lies in a box that is grown by `slack` degrees on every side. */
  fits([west, south, east, north]: GeoBox, slack: number): boolean {
    const { polygons } = this;
    if (polygons.minY < south - slack || polygons.maxY > north + slack) return false;
    const start = wrapLongitude(west - slack);
    const room = degreesEast(west, east) + 2 * slack;
    const sticksOut = ({ minX, maxX }: Extent) =>
      degreesEast(start, wrapLongitude(minX)) + (maxX - minX) > room;
    return room >= 360 || !polygons.some(polygons, ({ edges }) => edges.some(sticksOut));
  }

  /** Requires a wrapped longitude. */
  contains(x: number, y: number): boolean {
    // A pole is on every meridian.
    if (Math.abs(y) === 90) return y === this.polygons.minY || y === this.polygons.maxY;
    const place = { minX: x, minY: y, maxX: x, maxY: y };
    return this.polygons.some(place, (polygon) => polygon.contains(x, y));
  }

  /** Requires a box on the map that has no pole in it. */
  relate(box: Extent): Relation {
    if (this.polygons.some(box, (polygon) => polygon.hasEdgeIn(box))) return CROSSING;
    return this.contains(box.minX, box.minY) ? INSIDE : OUTSIDE;
  }
}
