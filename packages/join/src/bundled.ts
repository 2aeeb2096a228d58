// What a bundled structure's few words in `pairs` stand for.

import type { BundledPairs, Pairs } from '@dyn/core/internal';
import {
  BoxesInCap,
  BoxesInRange,
  Cap,
  DistanceToBoxes,
  GreatCircle,
  LATITUDE,
  LONGITUDE,
  queryVector,
} from '@dyn/geo/internal';
import {
  euclideanSpace,
  OUTSIDE,
  withMetric,
  type DistanceMetric,
  type Region,
} from '@dyn/geometry';
import { refuse } from './refuse';
import type { Space } from './spaces';
import { kdView, LEAF, quadView, rView, segmentView, type Tree } from './trees';

type Visit = (item: unknown, row: number, place: number[]) => void;

const KINDS = {
  kd: { view: kdView, hasPoints: true },
  quad: { view: quadView, hasPoints: true },
  geo: { view: kdView, hasPoints: true },
  r: { view: rView, hasPoints: false },
  segment: { view: segmentView, hasPoints: false },
  geoBox: { view: rView, hasPoints: false },
};

export const isBundled = (pairs: object): pairs is BundledPairs =>
  Object.hasOwn(KINDS, (pairs as BundledPairs).kind);

/**
 * A bundled structure. For the joins that two trees cannot walk together, it has the members of a
 * user's. A place is then a box, or `[longitude, latitude]`; `near` takes only those of points.
 */
export class Bundled implements Pick<Pairs<unknown>, 'each' | 'near'> {
  readonly space: Exclude<Space, { kind: 'named' }>;
  /** Those of the tree's boxes. */
  readonly dimensions: number;
  readonly hasPoints: boolean;
  readonly isHalfOpen: boolean | undefined;
  private readonly view: (block: never, isHalfOpen?: boolean) => Tree;
  private readonly trees = new Map<unknown, Tree>();

  constructor({ kind, dimensions = 1, metric, halfOpen }: BundledPairs) {
    const isOnGlobe = kind === 'geo' || kind === 'geoBox';
    ({ view: this.view, hasPoints: this.hasPoints } = KINDS[kind]);
    this.isHalfOpen = halfOpen;
    this.dimensions = !isOnGlobe ? dimensions : this.hasPoints ? 3 : 2;
    this.space = isOnGlobe
      ? { kind: 'globe' }
      : { kind: 'flat', dimensions, metric: metric as DistanceMetric | undefined };
  }

  treeOf(block: unknown): Tree {
    let tree = this.trees.get(block);
    if (tree) return tree;
    if (!ArrayBuffer.isView(Object(block).ids)) {
      refuse(
        'The structure has the pairs of a bundled one, but blocks of its own. Give it its own pairs too',
      );
    }
    this.trees.set(block, (tree = this.view(block as never, this.isHalfOpen)));
    return tree;
  }

  each(block: unknown, visit: Visit): void {
    const tree = this.treeOf(block);
    const { rows, width, maxAt } = tree;
    const axes = Array.from({ length: this.dimensions }, (_, axis) => axis);
    const columns =
      this.space.kind === 'globe'
        ? [LONGITUDE, LATITUDE]
        : [...axes, ...axes.map((axis) => maxAt + axis)];
    for (let row = 0, at = 0; row < tree.size; row++, at += width) {
      if (Number.isNaN(rows[at + maxAt])) continue;
      visit(
        tree.items.at(tree.ids[row]),
        row,
        columns.map((column) => rows[at + column]),
      );
    }
  }

  near(
    block: unknown,
    place: number[],
    distance: number,
    visit: (item: unknown, row: number) => void,
  ): void {
    const tree = this.treeOf(block);
    const ball = this.ballAround(place, distance);
    const search = (first: number, count: number): void => {
      for (let node = first; node < first + count; node++) {
        if (ball.relate(tree.boxes, tree.boxOf(node)) === OUTSIDE) continue;
        const child = tree.firstChildOf(node);
        if (child !== LEAF) search(child, tree.fanOut);
        else {
          for (let row = tree.startOf(node), end = tree.endOf(node); row < end; row++) {
            if (ball.holds(tree.rows, tree.width * row)) visit(tree.items.at(tree.ids[row]), row);
          }
        }
      }
    };
    search(tree.firstTop, tree.tops);
  }

  /** The region of the structure's own `within`. */
  private ballAround(place: number[], radius: number): Region {
    const { space, dimensions, hasPoints } = this;
    if (space.kind === 'globe') {
      const [longitude, latitude] = place;
      // A geofence needs no trigonometry.
      if (!hasPoints && radius === 0)
        return new BoxesInRange(longitude, latitude, longitude, latitude);
      return hasPoints
        ? new Cap(new GreatCircle(queryVector('center', place)), radius)
        : new BoxesInCap(new DistanceToBoxes('center', place), radius);
    }
    const shape = { dimensions, maxAt: hasPoints ? 0 : dimensions };
    const measured = withMetric(euclideanSpace(dimensions), shape, space.metric);
    return measured.ball(place.slice(0, dimensions), radius);
  }
}
