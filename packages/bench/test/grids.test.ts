import { BoxGrid } from '../src/pairs/box-grid';
import { PointGrid } from '../src/pairs/point-grid';
import { Swarm } from '../src/pairs/swarm';

describe.each(['even', 'crowds'])('in the scene "%s"', (spread) => {
  test.each(['boxes', 'points'])('the grid for %s finds the pairs of a scan', (shape) => {
    const swarm = new Swarm(700, { shape, spread });
    const { numbers: x, size, distance, tuning } = swarm;
    const isPair = (a, b) =>
      shape === 'points'
        ? (x[2 * a] - x[2 * b]) ** 2 + (x[2 * a + 1] - x[2 * b + 1]) ** 2 <= distance ** 2
        : [0, 1].every((i) => x[4 * a + i] <= x[4 * b + 2 + i] && x[4 * b + i] <= x[4 * a + 2 + i]);
    for (let frame = 0; frame < 20; frame++) swarm.advance();
    const expected = [];
    for (let a = 0; a < size; a++) {
      for (let b = a + 1; b < size; b++) if (isPair(a, b)) expected.push(a * size + b);
    }
    expect(expected.length).toBeGreaterThan(100);

    // With few buckets, the world wraps round onto them many times.
    for (const buckets of [tuning.buckets, 16]) {
      const tuned = { ...tuning, buckets };
      const grid = shape === 'points' ? new PointGrid(x, distance, tuned) : new BoxGrid(x, tuned);
      const found = [];
      grid.update();
      grid.forEachPair((a, b) => found.push(Math.min(a, b) * size + Math.max(a, b)));
      expect(found.splice(0).sort((a, b) => a - b)).toEqual(expected);
      if (shape === 'points') continue;
      for (let id = 0; id < size; id++)
        grid.forEachTouching(id, (a, b) => a < b && found.push(a * size + b));
      expect(found.sort((a, b) => a - b)).toEqual(expected);
    }
  });
});
