import { runSteps } from '@dyn/core';
import { compare } from '../src/model/comparison';
import { EXHIBITS, intervalOf } from '../src/model/exhibits';
import { fatesIn } from '../src/model/frame';
import { pictureOfBags, pictureOfTree } from '../src/model/picture';
import { openingScene } from '../src/scene/scenarios';
import { DELETIONS, METHODS } from '../src/scene/scene';
import { updatesOf } from '../src/scene/script';

const run = (verb, count) => ({ verb, count });
const keysOf = (items) => items.map(({ key }) => key).sort((a, b) => a - b);
const RANGE = [200, 150, 760, 700];

function recorded(setup, script, side = 'shown') {
  const { recording } = compare({ ...openingScene('empty-plane'), ...setup })[side];
  const updates = updatesOf(script);
  recording.follow(updates);
  return { recording, updates, frames: recording.framesUpTo(updates.length) };
}

function liveAfter(updates, step) {
  const live = new Set();
  for (const { type, item } of updates.slice(0, step))
    live[type === 'insert' ? 'add' : 'delete'](item);
  return [...live];
}

/** It runs through several clean-ups, empties the index, and starts again. */
const THERE_AND_BACK = [
  run('insert', 40),
  run('delete', 40),
  run('insert', 30),
  run('delete', 15),
  run('mix', 60),
];

const setups = Object.keys(EXHIBITS).flatMap((structure) =>
  Object.keys(METHODS).flatMap((method) =>
    Object.keys(DELETIONS).map((deletion) => ({ structure, method, deletion })),
  ),
);

test.each(setups)('$structure, $method, $deletion: every frame shows the truth', (setup) => {
  const { frames, updates, recording } = recorded(setup, THERE_AND_BACK);
  frames.forEach((frame, step) => {
    const live = liveAfter(updates, step);
    const fates = [...fatesIn(frame).values()];
    expect({
      live: keysOf(fates.flatMap((one) => one.live)),
      dummies: fates.flatMap((one) => one.dummies).length,
      ghosts: fates.flatMap((one) => one.ghosts).length,
      sentence: frame.sentence,
    }).toEqual({
      live: keysOf(live),
      dummies: frame.stats.dummies,
      ghosts: frame.stats.ghosts,
      sentence: expect.stringMatching(/^(?!.*(undefined|NaN|null))[A-Z][^.]+\.$/),
    });
  });

  for (const step of [130, 65, 0]) {
    const live = liveAfter(updates, step);
    const machine = recording.machineAt(step);
    const { shares, text } = machine.range(RANGE);
    if (setup.structure === 'segment-tree') {
      const stabbed = live.map(intervalOf).filter(([low, high]) => low <= 300 && 300 <= high);
      expect(machine.probe(300, 0).text).toContain(`stabs ${stabbed.length} interval`);
      if (setup.deletion === 'ghost') continue;
    }
    const inside = live.filter((item) =>
      setup.structure === 'segment-tree'
        ? intervalOf(item)[0] <= RANGE[2] && intervalOf(item)[1] >= RANGE[0]
        : item.x >= RANGE[0] && item.y >= RANGE[1] && item.x <= RANGE[2] && item.y <= RANGE[3],
    );
    expect(parseInt(text)).toBe(inside.length);
    expect(shares.reduce((sum, { count }) => sum + count, 0)).toBe(inside.length);
  }
});

test.each(['dummy', 'ghost'])(
  'with %s deletions, only amortized work passes the bound',
  (deletion) => {
    const script = [
      run('insert', 600),
      run('delete', 600),
      run('insert', 200),
      run('delete', 100),
      run('mix', 500),
    ];
    const paced = recorded({ deletion }, script, 'worstCase').frames;
    const amortized = recorded({ deletion }, script, 'amortized').frames;
    expect(paced.filter(({ work, bound }) => work > bound).map(({ sentence }) => sentence)).toEqual(
      [],
    );
    expect(amortized[512].work).toBeGreaterThan(50 * paced[512].bound);
  },
);

test('a block keeps its look, and no other block has it', () => {
  const { frames } = recorded({ deletion: 'rebuild' }, [run('insert', 300), run('delete', 20)]);
  const looks = (frame) => frame.blocks.map(({ look }) => `${look.color} ${look.shape}`);
  for (const frame of frames) expect(new Set(looks(frame)).size).toBe(frame.blocks.length);
  expect(looks(frames[320])).toEqual(looks(frames[300]));
});

test('new updates keep the frames that they share with the old, and replace the rest', () => {
  const { recording, frames } = recorded({}, [run('insert', 20)]);
  const script = [run('insert', 10), run('delete', 3)];
  recording.follow(updatesOf(script));
  expect(recording.framesUpTo(10)[10]).toBe(frames[10]);
  expect(recording.framesUpTo(13)).toEqual(recorded({}, script).frames);
});

describe('the sentence', () => {
  const sentenceAt = (scenario, step, changes = {}) => {
    const scene = { ...openingScene(scenario), ...changes };
    return recorded(scene, scene.script).frames[step].sentence;
  };

  test.each([
    ['the-64th-insertion', 64, {}, /point 64 found bags 0 to 5 taken.* block of 64 in one go/],
    ['the-64th-insertion', 65, {}, /bag 0 was empty/],
    ['bags-and-blocks', 30, {}, /paid off a block of 8.* pair in bag 3.* 16 insertions/],
    ['bags-and-blocks', 22, {}, /paid off a block of 8.* waits in bag 3/],
    ['bags-and-blocks', 23, {}, /instalment on 3 merges/],
    ['delete-until-clean-up', 299, {}, /into GHOST/],
    ['delete-until-clean-up', 300, {}, /a clean-up began.* 100 survivors/],
    ['delete-until-clean-up', 300, { method: 'logarithmic' }, /100 survivors at once/],
    ['delete-until-clean-up', 325, {}, /STAY, now 50% done/],
    ['delete-until-clean-up', 350, {}, /STAY replaced the old blocks/],
  ])('of %s at step %i, %j', (scenario, step, changes, expected) => {
    expect(sentenceAt(scenario, step, changes)).toMatch(expected);
  });
});

describe('the partition', () => {
  const items = updatesOf([run('insert', 256)]).map(({ item }) => item);

  function built(name, from = items) {
    const { structure, cutsOf } = EXHIBITS[name];
    const block = runSteps(structure.buildSteps(from.map(structure.prepare)));
    return { block, cuts: cutsOf(block) };
  }

  /** Whether a cut passes through the inside of a box. */
  const crosses = ({ line }, box) =>
    line[0] < box[2] && line[2] > box[0] && line[1] < box[3] && line[3] > box[1];

  test.each([
    [
      'kd-tree',
      ({ firstLeaf }) => Array.from({ length: firstLeaf }, (_, i) => firstLeaf + i),
      (leaves) => leaves - 1,
    ],
    [
      'quad-tree',
      ({ firstChild }) => [...firstChild.keys()].filter((node) => firstChild[node] === 0),
      (leaves) => (2 * (leaves - 1)) / 3,
    ],
  ])('of a %s separates its leaves, and cuts none', (name, leavesOf, cutsFor) => {
    const { block, cuts } = built(name);
    const boxes = leavesOf(block).map((leaf) => block.boxes.subarray(4 * leaf, 4 * leaf + 4));
    expect(boxes.length).toBeGreaterThanOrEqual(8);
    expect(cuts).toHaveLength(cutsFor(boxes.length));
    expect(cuts.filter((cut) => boxes.some((box) => crosses(cut, box)))).toEqual([]);
  });

  test.each([
    ['x', 1],
    ['y', 0],
  ])('of a k-d tree whose points share one %s cuts only the other axis', (flat, axis) => {
    const { cuts } = built(
      'kd-tree',
      items.map((item) => ({ ...item, [flat]: 500 })),
    );
    const spans = cuts.map(({ line }) => [
      line[2 + axis] - line[axis],
      line[3 - axis] - line[1 - axis],
    ]);
    expect(spans).toEqual(Array(7).fill([0, 1000]));
  });

  test('of a segment tree has one line between each two leaves', () => {
    const { block, cuts } = built('segment-tree');
    expect(cuts).toHaveLength(block.reach.firstLeaf - 1);
  });

  test('is that of the chosen block, or else of the largest', () => {
    const frame = recorded({ method: 'logarithmic' }, [run('insert', 192)]).frames[192];
    const [large, small] = frame.blocks;
    expect(pictureOfBags(frame, small.id).cuts).toBe(small.contents.cuts);
    expect(pictureOfBags(frame, 1).cuts).toBe(large.contents.cuts);
  });
});

test.each(['local-kd-tree', 'local-quad-tree'])('%s: δ trades depth for rebuilds', (structure) => {
  const script = [run('sweep', 200), run('delete', 120)];
  const [tight, slack] = [0.05, 0.95].map((delta) => recorded({ structure, delta }, script));
  for (const { frames, recording, updates } of [tight, slack]) {
    expect(frames.filter(({ depth, depthLimit }) => depth > depthLimit)).toEqual([]);
    expect(frames.filter(({ rebuilt }) => rebuilt.length > 0)).toHaveLength(frames.at(-1).rebuilds);
    const { layers, cuts } = pictureOfTree(frames[250], recording.machineAt(250).cells());
    expect(keysOf(layers[0].live)).toEqual(keysOf(liveAfter(updates, 250)));
    expect(cuts.length).toBeGreaterThanOrEqual(149);
  }
  expect(tight.frames.at(-1).rebuilds).toBeGreaterThan(slack.frames.at(-1).rebuilds);
});
