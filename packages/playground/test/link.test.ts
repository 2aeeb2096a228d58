import { excessOf, followLink, linkTo, LONGEST_LINK } from '../src/scene/link';
import { DEFAULT_SCENARIO, openingScene, SCENARIOS, WAY_IN } from '../src/scene/scenarios';
import { continued, MOST_STEPS, stepsIn, updatesOf } from '../src/scene/script';

const everyCommand = [
  { verb: 'insert', count: 20 },
  { verb: 'put', x: 0, y: 1000 },
  { verb: 'take', key: 21 },
  { verb: 'sweep', count: 5 },
  { verb: 'delete', count: 7 },
  { verb: 'mix', count: 30 },
];

test.each(Object.keys(SCENARIOS))('the link to %s is its name alone', (name) => {
  expect(linkTo(openingScene(name))).toBe(`#scenario=${name}`);
  expect(followLink(`#scenario=${name}`)).toEqual({ scene: openingScene(name) });
});

test('no fragment gives the way in, and a link without a scenario the default one', () => {
  expect(followLink('')).toEqual({ scene: openingScene(WAY_IN) });
  expect(followLink('#step=7')).toEqual({ scene: { ...openingScene(DEFAULT_SCENARIO), step: 7 } });
});

test('a link restores every setting', () => {
  const scene = {
    scenario: 'dummies',
    structure: 'local-quad-tree',
    method: 'full-rebuild',
    deletion: 'rebuild',
    delta: 0.15,
    script: everyCommand,
    step: 64,
    speed: 240,
    scale: 'log',
    block: 12,
    range: [0, 10, 1000, 20],
  };
  expect(followLink(linkTo(scene))).toEqual({ scene });
});

test('a link can take away the range and the script of its scenario', () => {
  const scene = {
    ...openingScene('many-blocks-one-answer'),
    range: undefined,
    script: [],
    step: 0,
  };
  expect(followLink(linkTo(scene))).toEqual({ scene });
});

test.each([
  ['scenario=__proto__', '“__proto__” is not a valid scenario'],
  ['colour=red', 'there is no setting “colour”'],
  ['__proto__=1', 'there is no setting “__proto__”'],
  ['method=fast', '“fast” is not a valid method'],
  ['delta=1', 'not a valid delta'],
  ['delta=0.99', 'not a valid delta'],
  ['step=-1', 'not a valid step'],
  ['step=1.5', 'not a valid step'],
  ['step=', 'not a valid step'],
  ['speed=3', 'not a valid speed'],
  ['scale=cubic', 'not a valid scale'],
  ['range=1-2-3', 'not a valid range'],
  ['range=1-2-3-1001', 'not a valid range'],
  ['range=9-9-1-1', 'not a valid range'],
  ['script=i5..d1', 'not a valid script'],
  ['script=p5-1001', 'not a valid script'],
  ['script=%E0%A4%A', 'not a valid script'],
  ['script=i5&step=6', 'step 6 is past the last one, 5'],
  ['script=i2.d3', 'step 5 deletes a point that is not there'],
  ['script=i2.t1.t1', 'step 4 deletes a point that is not there'],
  [`script=i${'9'.repeat(400)}`, `at most ${MOST_STEPS} steps`],
  [`script=${'i1.'.repeat(2000)}i1`, `at most ${LONGEST_LINK} characters`],
])('damaged link %# gives the default scene and says why', (fragment, reason) => {
  expect(followLink(`#${fragment}`)).toEqual({
    scene: openingScene(DEFAULT_SCENARIO),
    message: expect.stringContaining(reason),
  });
});

test('the longest script that the page accepts still has a link', () => {
  const click = { verb: 'put', x: 1000, y: 1000 };
  const script = [];
  while (!excessOf([...script, click])) script.push(click);
  const scene = {
    ...openingScene('many-blocks-one-answer'),
    structure: 'local-quad-tree',
    method: 'full-rebuild',
    deletion: 'rebuild',
    delta: 0.55,
    speed: 240,
    scale: 'log',
    block: 99999,
    range: [1000, 1000, 1000, 1000],
    script,
    step: script.length,
  };
  expect(followLink(linkTo(scene))).toEqual({ scene });
});

test('a command at any step keeps the updates before it, and the runs after it', () => {
  const whole = updatesOf(everyCommand);
  for (let step = 0; step <= stepsIn(everyCommand); step++) {
    const updates = updatesOf(continued(everyCommand, step, { verb: 'put', x: 1, y: 2 }));
    expect(updates.slice(0, step)).toEqual(whole.slice(0, step));
    expect(updates[step]).toMatchObject({ type: 'insert', item: { x: 1, y: 2 } });
    // Steps 21 and 22 were made by hand.
    const dropped = [21, 22].filter((byHand) => byHand > step).length;
    expect(updates).toHaveLength(whole.length + 1 - dropped);
  }
});

test('a run that would now delete too many points is cut short, and the rest goes on', () => {
  const [insert, remove] = ['insert', 'delete'].map((verb) => ({ verb, count: 3 }));
  const take = { verb: 'take', key: 1 };
  const shorter = { ...remove, count: 2 };
  expect(continued([insert, remove, insert], 3, take)).toEqual([insert, take, shorter, insert]);
  expect(continued([insert, remove, insert], 3, remove)).toEqual([insert, remove, insert]);
});
