/** The longitudes from `minX` eastward to `maxX`. */
export interface Stretch {
  readonly minX: number;
  readonly maxX: number;
}

/**
 * The west and the east of some stretches: all but the widest gap between them, round the globe.
 * Of equal gaps it leaves out the one at the antimeridian. It sorts the list, which may not be empty.
 */
export function longitudesOf(stretches: Stretch[]): [west: number, east: number] {
  stretches.sort((a, b) => a.minX - b.minX);
  let ends: [number, number] = [-180, 180];
  let widest = 0;
  let reach = -Infinity;
  for (const { minX, maxX } of stretches) {
    if (reach > -Infinity && minX - reach > widest) {
      widest = minX - reach;
      ends = [minX, reach === -180 ? 180 : reach];
    }
    reach = Math.max(reach, maxX);
  }
  const first = stretches[0].minX;
  return first + 360 - reach >= widest ? [first, reach] : ends;
}

/** The degrees from one meridian eastward to another. */
export function degreesEast(west: number, east: number): number {
  return east - west + (west > east ? 360 : 0);
}
