import { CONTENDERS } from '../src/figures/race/contenders';
import { Race } from '../src/figures/race/race';
import { agreementIn, standingOf } from '../src/figures/race/verdict';
import { World } from '../src/figures/race/world';

const scan =
  ({ boxes, count, movers }, report) =>
  () => {
    const reaches = (a, b) =>
      boxes[4 * a] <= boxes[4 * b + 2] && boxes[4 * a + 1] <= boxes[4 * b + 3];
    for (let a = 0; a < movers; a++) {
      for (let b = a + 1; b < count; b++) if (reaches(a, b) && reaches(b, a)) report(a, b);
    }
  };

function raced(settings, contenders, frames) {
  const race = new Race(new World({ count: 1000, ...settings }), contenders);
  while (race.frames < frames) race.playFrame();
  return race;
}

test.each(
  ['Even', 'Crowds'].flatMap((layout) => [0.04, 0.1, 1].map((share) => ({ layout, share }))),
)('every contender finds the pairs that a scan does: %j', (settings) => {
  const race = raced(settings, { scan, ...CONTENDERS }, 12);
  expect(race.pairs).toBeGreaterThan(10);
  expect(agreementIn(race)).toMatch(/^All \d found the same pairs in each of 12 frames/);
});

test('a contender with as many pairs, but other ones, is shown up', () => {
  const astray = (world, report) => scan(world, (a, b) => report(a, b ^ 1));
  const race = raced({ layout: 'Even', share: 0.1 }, { scan, astray }, 3);
  expect(agreementIn(race)).toBe('astray and scan found different pairs in 3 frames.');
});

test('the boxes stay in the world, and only the movers move', () => {
  const settings = { count: 1000, layout: 'Even', share: 0.1 };
  const start = new World(settings).boxes;
  const { boxes, side } = raced(settings, { dyn: CONTENDERS.dyn }, 400).world;
  expect(boxes.filter((at) => at < -0.2 || at > side + 0.2)).toHaveLength(0);
  expect(boxes.subarray(400)).toEqual(start.subarray(400));
  expect(boxes.subarray(0, 400).filter((at, i) => at === start[i]).length).toBeLessThan(40);
});

test.each([
  [3, 30, 'dyn loses here: it takes 1.5 times as long as the grid.'],
  [2.1, 30, 'dyn is level with the grid here.'],
  [1, 30, 'dyn wins here: its closest rival, the grid, takes 2.0 times as long.'],
  [1, 3, 'It is too early to name a winner.'],
  [0, 30, 'It is too early to name a winner.'],
])('at %d ms for %i frames, beside 2 ms and 9 ms: %s', (ms, frames, verdict) => {
  const lane = (name, time) => ({ name, times: Array(frames).fill(time) });
  expect(standingOf(lane('dyn', ms), [lane('rbush', 9), lane('the grid', 2)])).toBe(verdict);
});
