import type { Random } from '@dyn/geometry';
import { LAYOUTS, type Layout } from '@dyn/reader';

/** A kind of item: what it is called, how it is read from a file, and how one is made up. */
export interface Kind {
  readonly noun: string;
  readonly layout: Layout;
  /** @param count How many there will be, so that intervals and boxes overlap only a few others. */
  generate(random: Random, count: number): number[];
}

const points: Kind = {
  noun: 'points',
  layout: LAYOUTS.points,
  generate: (random) => [random(), random()],
};

const planePoints: Kind = { ...points, layout: LAYOUTS.planePoints };

const places: Kind = {
  noun: 'places',
  layout: LAYOUTS.places,
  generate: (random) => [360 * random() - 180, (Math.asin(2 * random() - 1) * 180) / Math.PI],
};

const intervals: Kind = {
  noun: 'intervals',
  layout: LAYOUTS.intervals,
  generate(random, count) {
    const start = random();
    return [start, start + (20 * random()) / count];
  },
};

const boxes: Kind = {
  noun: 'boxes',
  layout: LAYOUTS.boxes,
  generate(random, count) {
    const [x, y] = [random(), random()];
    const longest = 4 / Math.sqrt(count);
    return [x, y, x + longest * random(), y + longest * random()];
  },
};

const geoBoxes: Kind = {
  noun: 'boxes',
  layout: LAYOUTS.geoBoxes,
  generate(random, count) {
    const [west, south] = places.generate(random, count);
    const longest = Math.min(180, 720 / Math.sqrt(count));
    const east = west + longest * random();
    return [west, south, east > 180 ? east - 360 : east, Math.min(90, south + longest * random())];
  },
};

const halfPlanes: Kind = {
  noun: 'half-planes',
  layout: LAYOUTS.halfPlanes,
  generate(random) {
    const angle = 2 * Math.PI * random();
    return [Math.cos(angle), Math.sin(angle), 1 + random()];
  },
};

export const KINDS = { points, planePoints, places, intervals, boxes, geoBoxes, halfPlanes };
