// A scene in which everything moves. Lengths are in spacings: an item has about 1 of area to itself.

import { seededRandom, type Random } from '@dyn/geometry';
import type { Tuning } from './cells';
import type { Field } from './layouts';

export interface SwarmKind {
  shape: 'boxes' | 'points';
  /** Spread over the world, or in tight crowds with one box in 200 far larger than the rest. */
  spread: 'even' | 'crowds';
  /** How many ranges of about ten results follow the pairs in each frame. */
  ranges?: number;
}

const CROWDS = 20;
const SPEED = 0.1;
const [SMALLEST_SIDE, LARGEST_SIDE] = [0.3, 0.8];
const [ONE_LARGE_IN, LARGE_BY] = [200, 30];
const POINT_DISTANCE = 1.5;

const gaussian = (random: Random): number =>
  Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());

export class Swarm implements Field {
  readonly dimensions = 2;
  /** How many numbers an item has: x and y, or minX, minY, maxX and maxY. */
  readonly width: number;
  readonly numbers: Float64Array;
  /** The most that the items of a pair are apart. */
  readonly distance: number;
  readonly world: number;
  /** These have two numbers for each item. A crowd's members swing about its home. */
  private readonly speeds: Float64Array;
  private readonly homes: Float64Array;
  private readonly pull: number;

  constructor(
    readonly size: number,
    readonly kind: SwarmKind,
  ) {
    const random = seededRandom(7);
    const isEven = kind.spread === 'even';
    const width = (this.width = kind.shape === 'boxes' ? 4 : 2);
    this.distance = width === 2 ? POINT_DISTANCE : 0;
    this.world = Math.sqrt(size) * (isEven ? 1 : 10);
    this.numbers = new Float64Array(width * size);
    this.speeds = new Float64Array(2 * size).map(() => SPEED * Math.SQRT1_2 * gaussian(random));
    const centres = Float64Array.from({ length: 2 * CROWDS }, () => this.world * random());
    this.homes = new Float64Array(2 * size).map((_, i) => centres[i % centres.length]);
    // With this deviation, the average member of a crowd has its neighbours as near as in the even scene.
    const deviation = Math.sqrt(size / CROWDS / (4 * Math.PI));
    this.pull = isEven ? 0 : ((SPEED * Math.SQRT1_2) / deviation) ** 2;

    for (let id = 0; id < size; id++) {
      const scale = !isEven && random() < 1 / ONE_LARGE_IN ? LARGE_BY : 1;
      for (let axis = 0, at = width * id; axis < 2; axis++, at++) {
        const home = this.homes[2 * id + axis];
        this.numbers[at] = isEven ? this.world * random() : home + deviation * gaussian(random);
        const side = SMALLEST_SIDE + (LARGEST_SIDE - SMALLEST_SIDE) * random();
        if (width === 4) this.numbers[at + 2] = this.numbers[at] + scale * side;
      }
    }
  }

  /** The smallest cells that hold the items. Larger ones are slower, and more buckets no faster. */
  get tuning(): Tuning {
    const cell = this.distance || LARGEST_SIDE;
    const cells = (this.size / cell ** 2) * (this.kind.spread === 'even' ? 1 : 2);
    return { cell, world: this.world, buckets: 2 ** Math.ceil(Math.log2(cells)) };
  }

  /** Moves every item on by a frame. */
  advance(): void {
    const { numbers, speeds, homes, width, pull, world } = this;
    for (let i = 0; i < speeds.length; i++) {
      const at = width * (i >> 1) + (i & 1);
      const x = numbers[at];
      if (pull > 0) speeds[i] += pull * (homes[i] - x);
      else if (x < 0 ? speeds[i] < 0 : x > world && speeds[i] > 0) speeds[i] = -speeds[i];
      numbers[at] += speeds[i];
      if (width === 4) numbers[at + 2] += speeds[i];
    }
  }
}
