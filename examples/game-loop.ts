// A game of tag. The balls live in typed arrays, and the index's items are just their numbers.
import { dynamize } from '@dyn/core';
import { trackPairs } from '@dyn/join';
import { rTree } from '@dyn/r-tree';

export class Game {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly radius: Float64Array;
  /** The frame in which each ball was tagged. */
  readonly taggedIn: Float64Array;
  frame = 0;
  private readonly speedX: Float64Array;
  private readonly speedY: Float64Array;
  private readonly balls;
  private readonly collisions;

  constructor(
    count: number,
    private readonly side: number,
  ) {
    let seed = 1;
    const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
    const column = (low: number, high: number) =>
      Float64Array.from({ length: count }, () => low + (high - low) * random());
    const x = (this.x = column(0, side));
    const y = (this.y = column(0, side));
    const radius = (this.radius = column(1, 3));
    this.speedX = column(-2, 2);
    this.speedY = column(-2, 2);
    const taggedIn = (this.taggedIn = new Float64Array(count).fill(Infinity, 1));

    const box = (ball: number) => {
      const reach = radius[ball];
      return [x[ball] - reach, y[ball] - reach, x[ball] + reach, y[ball] + reach];
    };
    this.balls = dynamize(rTree({ box })).load(x.keys(), (ball) => ball);
    // The tracker finds the balls whose boxes touch. Whether the balls do is for the game to test.
    this.collisions = trackPairs(this.balls, {
      test: (a, b) => (x[a] - x[b]) ** 2 + (y[a] - y[b]) ** 2 <= (radius[a] + radius[b]) ** 2,
      begin: (a, b) => {
        // A tag spreads only from the next frame on, so the order of the pairs does not matter.
        if (Math.min(taggedIn[a], taggedIn[b]) >= this.frame) return;
        for (const ball of [a, b]) taggedIn[ball] = Math.min(taggedIn[ball], this.frame);
      },
    });
  }

  /** Plays a frame. */
  step(): void {
    this.frame++;
    this.fly(this.x, this.speedX);
    this.fly(this.y, this.speedY);
    // A join needs no tree, so the build can wait for a query that does.
    this.balls.refresh({ defer: true });
    this.collisions.update();
  }

  private fly(places: Float64Array, speeds: Float64Array): void {
    for (let ball = 0; ball < places.length; ball++) {
      places[ball] += speeds[ball];
      if (places[ball] < 0 || places[ball] > this.side) speeds[ball] = -speeds[ball];
    }
  }
}

if (require.main === module) {
  const game = new Game(5000, 1000);
  while (game.frame < 300) {
    game.step();
    if (game.frame % 100 !== 0) continue;
    const tagged = game.taggedIn.filter(Number.isFinite).length;
    console.log(`After ${game.frame} frames, ${tagged} of 5000 balls are tagged.`);
  }
}
