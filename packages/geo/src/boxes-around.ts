// The boxes near a place, for a join of places with boxes. They are those that `within` finds.

import { CROSSING, OUTSIDE, type Point, type Region, type Relation } from '@dyn/geometry';
import { BoxesInCap, DistanceToBoxes } from './box-distance';
import { marginOf } from './box-pairs';
import { BoxesInRange, NORTH, SOUTH } from './geo-box';

/** Places that are more degrees apart than this never round to one vector. */
const BLUR = 1e-9;
/** Beyond this latitude, the shortest parallel of a node says little about its distance. */
const POLAR = 70;

export const boxesAround = (center: Point, radius: number): Region =>
  radius === 0 ? new BoxesAtPlace(center) : new BoxesNearPlace(center, radius);

/** A geofence needs trigonometry only for a box that it all but touches. */
class BoxesAtPlace extends BoxesInRange {
  private readonly exact: Region;

  constructor(private readonly center: Point) {
    const [longitude, latitude] = [center[0], center[1]];
    super(longitude - BLUR, latitude - BLUR, longitude + BLUR, latitude + BLUR);
    this.exact = new BoxesInRange(longitude, latitude, longitude, latitude);
  }

  override relate(boxes: Float64Array, offset: number): Relation {
    return super.holds(boxes, offset) ? CROSSING : OUTSIDE;
  }

  override holds(boxes: Float64Array, offset: number): boolean {
    if (!super.holds(boxes, offset)) return false;
    if (this.exact.holds(boxes, offset)) return true;
    return new BoxesInCap(new DistanceToBoxes('center', this.center), 0).holds(boxes, offset);
  }
}

class BoxesNearPlace extends BoxesInCap {
  constructor(
    center: Point,
    private readonly radius: number,
  ) {
    super(new DistanceToBoxes('center', center), radius);
  }

  override relate(boxes: Float64Array, offset: number): Relation {
    const relation = super.relate(boxes, offset);
    const isPolar = boxes[offset + NORTH] > POLAR || boxes[offset + SOUTH] < -POLAR;
    if (relation !== CROSSING || !isPolar) return relation;
    const { metric, radius } = this;
    return metric.distanceOf(metric.toPoint(boxes, offset)) > radius + marginOf(radius)
      ? OUTSIDE
      : CROSSING;
  }
}
