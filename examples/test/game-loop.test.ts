import { Game } from '../game-loop';

test('the game tags each ball in the frame in which trying all pairs does', () => {
  const game = new Game(200, 150);
  const { x, y, radius } = game;
  const expected = [...game.taggedIn];
  while (game.frame < 40) {
    game.step();
    const carriers = [...expected.keys()].filter((ball) => expected[ball] < game.frame);
    for (const b of expected.keys()) {
      const touches = (a) => Math.hypot(x[a] - x[b], y[a] - y[b]) <= radius[a] + radius[b];
      if (expected[b] === Infinity && carriers.some(touches)) expected[b] = game.frame;
    }
  }
  expect([...game.taggedIn]).toEqual(expected);
  expect(new Set(expected).size).toBeGreaterThan(15);
});
