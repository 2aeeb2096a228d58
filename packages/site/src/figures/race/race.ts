import type { Contender, World } from './world';

/** How many of the latest frames the times are taken from. */
const WINDOW = 120;
/** The first frames wait for the compiler, and are not timed. */
const WARM_UP = 5;

export interface Lane {
  readonly name: string;
  /** Milliseconds, oldest first. */
  readonly times: number[];
  /** The frames in which its pairs were not those of the first lane. */
  disagreements: number;
}

/** A frame's collisions. Each is one number, so that two lists are quick to compare. */
class Collisions {
  private codes = new Float64Array(1024);
  private length = 0;

  constructor(private readonly world: World) {}

  /** Takes a pair in either order, and passes over one in which nothing moves. */
  readonly add = (a: number, b: number): void => {
    const low = Math.min(a, b);
    if (low >= this.world.movers) return;
    if (this.length === this.codes.length) {
      const codes = new Float64Array(2 * this.length);
      codes.set(this.codes);
      this.codes = codes;
    }
    this.codes[this.length++] = low * this.world.count + Math.max(a, b);
  };

  /** Empties the list. The result holds until the next `add`. */
  takeSorted(): Float64Array {
    const sorted = this.codes.subarray(0, this.length).sort();
    this.length = 0;
    return sorted;
  }
}

const areEqual = (a: Float64Array, b: Float64Array): boolean =>
  a.length === b.length && a.every((code, i) => code === b[i]);

/** Every contender plays every frame of one world. */
export class Race {
  readonly lanes: Lane[];
  frames = 0;
  /** The pairs of the last frame. */
  pairs = 0;
  /** For each box, whether it was in one of them. */
  readonly isHit: Uint8Array;
  private readonly players: { play(): void; found: Collisions }[];

  constructor(
    readonly world: World,
    contenders: Record<string, Contender>,
  ) {
    this.lanes = Object.keys(contenders).map((name) => ({ name, times: [], disagreements: 0 }));
    this.players = Object.values(contenders).map((contender) => {
      const found = new Collisions(world);
      return { play: contender(world, found.add), found };
    });
    this.isHit = new Uint8Array(world.count);
  }

  playFrame(): void {
    const { world, lanes, players, isHit } = this;
    world.move();
    // They take turns to go first, since the first finds the caches cold.
    for (let turn = 0; turn < lanes.length; turn++) {
      const lane = (this.frames + turn) % lanes.length;
      const start = performance.now();
      players[lane].play();
      const time = performance.now() - start;
      const { times } = lanes[lane];
      if (this.frames >= WARM_UP && times.push(time) > WINDOW) times.shift();
    }

    const lists = players.map(({ found }) => found.takeSorted());
    lanes.forEach((lane, i) => (lane.disagreements += Number(!areEqual(lists[i], lists[0]))));
    isHit.fill(0);
    for (const code of lists[0]) {
      const [a, b] = [Math.floor(code / world.count), code % world.count];
      isHit[a] = isHit[b] = 1;
      world.bounce(a, b);
    }
    this.pairs = lists[0].length;
    this.frames++;
  }
}
