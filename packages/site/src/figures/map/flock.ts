import type { PointFeature } from '@dyn/cluster';
import { randomLcg, randomNormal } from 'd3-random';
import type { Coast } from './coasts';

export const KINDS = ['Gulls', 'Terns', 'Puffins'] as const;
export type Kind = (typeof KINDS)[number];

interface Flight {
  kind: Kind;
  coast: Coast;
  /** Where along the coast it starts, in corners, and how many it passes in a unit of time. */
  start: number;
  speed: number;
  /** How many degrees it keeps from the coast. */
  east: number;
  north: number;
}

export type Bird = PointFeature<Flight>;

export const BIRDS = 100_000;

/** Made-up birds that follow the coasts. */
export class Flock {
  readonly birds: Bird[];
  private time = 0;
  private nextToMove = 0;

  constructor(coasts: Coast[]) {
    const random = randomLcg(0.5);
    const scatter = randomNormal.source(random)(0, 0.7);
    const corners = coasts.flatMap((coast) => coast.map((_, start) => ({ coast, start })));
    this.birds = Array.from({ length: BIRDS }, (_, id) => {
      const { coast, start } = corners[Math.floor(random() * corners.length)];
      const latitude = Math.abs(coast[start][1]);
      const kind = latitude > 50 && random() < 0.5 ? 'Puffins' : random() < 0.3 ? 'Terns' : 'Gulls';
      const speed = (0.5 + random()) * (random() < 0.5 ? -1 : 1);
      return this.place({
        type: 'Feature',
        id,
        properties: {
          kind,
          coast,
          start: start + random(),
          speed,
          east: scatter(),
          north: scatter(),
        },
        geometry: { type: 'Point', coordinates: [0.5, 0.5] },
      });
    });
  }

  /** Lets time pass, and moves the `count` birds that have waited longest. */
  advance(time: number, count: number): Bird[] {
    this.time += time;
    return Array.from({ length: count }, () => this.place(this.birds[this.nextToMove++ % BIRDS]));
  }

  private place(bird: Bird): Bird {
    const { coast, start, speed, east, north } = bird.properties;
    const sides = coast.length - 1;
    const along = (((start + speed * this.time) % sides) + sides) % sides;
    const from = coast[Math.floor(along)];
    const to = coast[Math.floor(along) + 1];
    const { coordinates } = bird.geometry;
    coordinates[0] = from[0] + (along % 1) * (to[0] - from[0]) + east;
    coordinates[1] = Math.max(-85, Math.min(from[1] + (along % 1) * (to[1] - from[1]) + north, 85));
    return bird;
  }
}
