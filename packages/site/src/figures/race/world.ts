// The race's scene: boxes, of which the first few drift and bounce while the rest stand still.

import { randomLcg } from 'd3-random';

export type Layout = 'Even' | 'Crowds';

export interface Settings {
  readonly count: number;
  /** The share of the boxes that move. */
  readonly share: number;
  readonly layout: Layout;
}

/**
 * Sets an index up, and returns the function that plays a frame. That brings the index up to date,
 * and reports each two boxes that touch, once. It may leave out a pair in which neither moves.
 */
export type Contender = (world: World, report: (a: number, b: number) => void) => () => void;

/** Lengths are in spacings: each box has about one square of side 1 to itself. */
export const WIDTH = { least: 0.3, most: 0.8 };
const SPEED = 0.1;
/** Crowds live in some of the fields of a wide world, and a few of their boxes are large. */
const CROWDS = { count: 20, fields: 10, largeEvery: 200, largeBy: 8 };

export class World {
  readonly layout: Layout;
  readonly count: number;
  /** Boxes 0 to `movers` − 1 move. */
  readonly movers: number;
  readonly side: number;
  /** minX, minY, maxX and maxY of each box. */
  readonly boxes: Float64Array;
  private readonly velocities: Float64Array;
  /** The low corner of each square to which boxes keep. Box i lives in square i modulo their number. */
  private readonly homes: number[][];
  private readonly homeSide: number;

  constructor({ count, share, layout }: Settings) {
    const random = randomLcg(0.29);
    const hasCrowds = layout === 'Crowds';
    const { fields, largeEvery, largeBy } = CROWDS;
    this.layout = layout;
    this.count = count;
    this.movers = Math.round(count * share);
    this.homeSide = Math.sqrt(hasCrowds ? count / CROWDS.count : count);
    this.side = hasCrowds ? fields * this.homeSide : this.homeSide;
    this.homes = Array.from({ length: hasCrowds ? CROWDS.count : 1 }, (_, i) => {
      const field = (i * 37) % fields ** 2;
      return [field % fields, Math.floor(field / fields)].map((at) => at * this.homeSide);
    });

    this.boxes = new Float64Array(4 * count);
    for (let id = 0; id < count; id++) {
      const scale = hasCrowds && random() * largeEvery < 1 ? largeBy : 1;
      for (let axis = 0; axis < 2; axis++) {
        const width = scale * (WIDTH.least + (WIDTH.most - WIDTH.least) * random());
        const low = this.homeOf(id)[axis] + (this.homeSide - width) * random();
        this.boxes[4 * id + axis] = low;
        this.boxes[4 * id + 2 + axis] = low + width;
      }
    }
    this.velocities = new Float64Array(2 * this.movers);
    for (let id = 0; id < this.movers; id++) {
      const angle = 2 * Math.PI * random();
      this.velocities.set([SPEED * Math.cos(angle), SPEED * Math.sin(angle)], 2 * id);
    }
  }

  private homeOf(id: number): number[] {
    return this.homes[id % this.homes.length];
  }

  move(): void {
    const { boxes, velocities, homeSide } = this;
    for (let id = 0; id < this.movers; id++) {
      for (let axis = 0; axis < 2; axis++) {
        const [low, high] = [4 * id + axis, 4 * id + 2 + axis];
        const wall = this.homeOf(id)[axis];
        if (boxes[low] < wall) this.steer(id, axis, 1);
        if (boxes[high] > wall + homeSide) this.steer(id, axis, -1);
        boxes[low] += velocities[2 * id + axis];
        boxes[high] += velocities[2 * id + axis];
      }
    }
  }

  /** Sends two boxes that touch apart, along the axis on which their centres are farther apart. */
  bounce(a: number, b: number): void {
    const { boxes } = this;
    const gapOn = (axis: number) =>
      boxes[4 * a + axis] + boxes[4 * a + 2 + axis] - boxes[4 * b + axis] - boxes[4 * b + 2 + axis];
    const axis = Math.abs(gapOn(0)) > Math.abs(gapOn(1)) ? 0 : 1;
    const sign = gapOn(axis) < 0 ? -1 : 1;
    this.steer(a, axis, sign);
    if (b < this.movers) this.steer(b, axis, -sign);
  }

  private steer(id: number, axis: number, sign: number): void {
    this.velocities[2 * id + axis] = sign * Math.abs(this.velocities[2 * id + axis]);
  }
}
