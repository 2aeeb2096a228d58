import { Game } from '../game-loop';

test('the game tags each ball in the frame in which trying all pairs does', () => {
  const game = new Game(200, 150);
  const { x, y, radius } = game;
  const expected = [...game.taggedIn];
  let touching = new Set();
  const { hypot } = Math;
  while (game.frame < 40) {
    game.step();
    const before = touching;
    touching = new Set();
    for (const a of expected.keys()) {
      for (const b of expected.keys()) {
        if (hypot(x[a] - x[b], y[a] - y[b]) > radius[a] + radius[b]) continue;
        touching.add(`${a} ${b}`);
        if (before.has(`${a} ${b}`) || expected[a] >= game.frame) continue;
        expected[b] = Math.min(expected[b], game.frame);
      }
    }
  }
  expect([...game.taggedIn]).toEqual(expected);
  expect(new Set(expected).size).toBeGreaterThan(15);
});
