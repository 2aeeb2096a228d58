// The narrowest range around some places leaves out the widest gap between their longitudes. That
// does not follow from the ranges around parts of them, since one part may fill another's gap. So
// an answer has its longitudes attached, out of sight, and `combine` starts again from those.

import { defineSearch, type Query } from '@dyn/core';
import type { KdBlock } from '@dyn/kd-tree';
import { degreesEast, longitudesOf, type Stretch } from './longitudes';
import { LATITUDE, LONGITUDE, WIDTH } from './place';

export type GeoBounds = [west: number, south: number, east: number, north: number];

/** Stretches of longitude, as two columns. A place's has no length. */
type Stretches = readonly [wests: ArrayLike<number>, easts: ArrayLike<number>];

interface Survey {
  south: number;
  north: number;
  readonly parts: Stretches[];
}

/** They are held weakly, so that an answer which is kept holds only its four numbers. */
const partsBehind = /* @__PURE__ */ new WeakMap<GeoBounds, WeakRef<Stretches[]>>();

export function boundsQuery<Item>(): Query<KdBlock<Item>, [], GeoBounds | undefined> {
  return defineSearch({
    start: (): Survey => ({ south: Infinity, north: -Infinity, parts: [] }),
    visit: surveyBlock,
    finish: boundsOf,
    combine(a, b) {
      if (!a || !b) return a ?? b;
      const parts = [...partsOf(a), ...partsOf(b)];
      return boundsOf({ south: Math.min(a[1], b[1]), north: Math.max(a[3], b[3]), parts });
    },
  });
}

function surveyBlock(survey: Survey, tree: KdBlock<unknown>): void {
  const { numbers } = tree;
  const longitudes = new Float64Array(tree.endOf(1));
  let { south, north } = survey;
  let count = 0;
  for (let at = 0, end = WIDTH * longitudes.length; at < end; at += WIDTH) {
    if (Number.isNaN(numbers[at])) continue;
    const latitude = numbers[at + LATITUDE];
    south = Math.min(south, latitude);
    north = Math.max(north, latitude);
    // A pole is on every meridian.
    if (Math.abs(latitude) < 90) longitudes[count++] = numbers[at + LONGITUDE];
  }
  const found = longitudes.subarray(0, count);
  Object.assign(survey, { south, north }).parts.push([found, found]);
}

/** An answer that was copied, or kept beyond its turn, stands for the whole of its range. */
function partsOf(bounds: GeoBounds): Stretches[] {
  const [west, , east] = bounds;
  // prettier-ignore
  const whole: Stretches = west <= east ? [[west], [east]] : [[west, -180], [180, east]];
  return partsBehind.get(bounds)?.deref() ?? [whole];
}

function boundsOf({ south, north, parts }: Survey): GeoBounds | undefined {
  if (south > north) return undefined;
  const [west, east] = narrowestAround(parts);
  const bounds: GeoBounds = [west, south, east, north];
  partsBehind.set(bounds, new WeakRef(parts));
  return bounds;
}

/**
 * Slices of the globe hide only the gaps that are narrower than a slice. Among n longitudes some
 * gap is at least 360°/n, so the slices are made finer until a wider gap shows, and nothing is sorted.
 */
function narrowestAround(parts: Stretches[]): [west: number, east: number] {
  const count = parts.reduce((sum, [wests]) => sum + wests.length, 0);
  if (count === 0) return [0, 0];
  for (let slices = 256; ; slices *= 8) {
    const ends = longitudesOf(joinedInSlices(parts, slices));
    // The half to spare is for rounding.
    if (360 - degreesEast(...ends) > 540 / slices || slices > 2 * count) return ends;
  }
}

/** For each slice in which some stretches begin, one stretch around them. */
function joinedInSlices(parts: Stretches[], slices: number): Stretch[] {
  const least = new Float64Array(slices + 1).fill(Infinity);
  const most = new Float64Array(slices + 1).fill(-Infinity);
  for (const [wests, easts] of parts) {
    for (let i = 0; i < wests.length; i++) {
      const slice = ((wests[i] + 180) * (slices / 360)) | 0;
      least[slice] = Math.min(least[slice], wests[i]);
      most[slice] = Math.max(most[slice], easts[i]);
    }
  }
  const joined: Stretch[] = [];
  least.forEach((minX, slice) => minX < Infinity && joined.push({ minX, maxX: most[slice] }));
  return joined;
}
