// Every sentence agrees with the bags, at every step of every scenario.
import { localTree } from '@dyn/local-rebuilding';
import { compare } from '../src/model/comparison';
import { POINTS } from '../src/model/exhibits';
import { followLink } from '../src/scene/link';
import { SCENARIOS } from '../src/scene/scenarios';
import { DELETIONS, rebuildsLocally } from '../src/scene/scene';
import { updatesOf } from '../src/scene/script';
import { changesIn, OF_A_TREE, OF_BAGS, untruthIn } from './claims';

function framesOf(fragment) {
  const { scene, message } = followLink(fragment);
  expect(message).toBeUndefined();
  const { recording } = compare(scene).shown;
  const updates = updatesOf(scene.script);
  recording.follow(updates);
  return { scene, updates, frames: recording.framesUpTo(updates.length) };
}

/** Counts the deletions since the blocks last retired or gave way to STAY. */
function watchBags() {
  let deletions = 0;
  const deleted = new Set();
  return ({ type, item }, before, after, problems) => {
    if (type === 'delete') deletions++;
    if (type === 'delete') deleted.add(item.key);
    const step = { item, before, after, deletions, deleted, ...changesIn(before, after) };
    const retires = after.blocks.some(
      ({ id, retiring }) => retiring && !before.blocks.find((old) => old.id === id)?.retiring,
    );
    const { method } = after.stats;
    const isRunning = before.stats.cleanUp && after.stats.cleanUp?.progress > 0;
    const isDue = deletions >= after.size && !isRunning;
    if (isDue) deletions = 0;
    if (method === 'full-rebuild' || after.size === 0) return step;
    if (after.spent !== deletions) problems.push(`${after.spent} slots are shown as spent`);
    if (isDue !== /spent slot/.test(after.sentence)) problems.push('the trigger is another');
    if (method === 'worst-case' && isDue && !retires) problems.push('no block retires');
    const ends = before.stats.cleanUp && !isRunning;
    if (ends && !/ended a clean-up|last instalment/.test(after.sentence)) {
      problems.push('the end of a clean-up goes untold');
    }
    const stay = step.made.find(({ role }) => role === 'stay');
    if (ends && stay?.size < before.stats.cleanUp.size && !/STAY holds/.test(after.sentence)) {
      problems.push('STAY is smaller than was announced, for no reason');
    }
    return step;
  };
}

function watchTree({ structure, delta }) {
  const shape = structure === 'local-kd-tree' ? 'pseudo-kd' : 'pseudo-quad';
  const tree = localTree({ ...POINTS, shape, delta });
  let cells = [];
  return ({ type, item }, before, after) => {
    if (type === 'insert') tree.set(item.key, item);
    else tree.delete(item.key);
    const cellsBefore = cells;
    cells = tree.cells();
    return { before, after, cells, cellsBefore, growth: after.size - before.size };
  };
}

const used = new Set();

function problemsIn(fragment) {
  const { scene, updates, frames } = framesOf(fragment);
  const isTree = rebuildsLocally(scene.structure);
  const watch = isTree ? watchTree(scene) : watchBags();
  return updates.flatMap((update, i) => {
    const { sentence } = frames[i + 1];
    const problems = [];
    const step = watch(update, frames[i], frames[i + 1], problems);
    const [, verb, key, predicate] = /^(\w+) \w+ (\d+)(.*)$/.exec(sentence);
    if (
      `${verb} ${key}` !==
      `${update.type === 'insert' ? 'Inserting' : 'Deleting'} ${update.item.key}`
    ) {
      problems.push('it names another update');
    }
    const untruth = untruthIn(predicate, isTree ? OF_A_TREE : OF_BAGS, step, used);
    if (untruth) problems.push(`“${untruth}” does not hold`);
    return problems.map((problem) => `Step ${i + 1}, ${problem}: ${sentence}`);
  });
}

const underEachSetting = (scene) =>
  ['worst-case', 'logarithmic'].flatMap((method) =>
    Object.keys(DELETIONS).map((deletion) => `${scene}&method=${method}&deletion=${deletion}`),
  );

/** Few points and many deletions: empty blocks, and one clean-up on the heels of another. */
const CHURN = ['i4.d2.i4.d3.m40', 'i3.m400', 'i40.d40.i30.d15.m200'].map(
  (script) => `scenario=empty-plane&script=${script}`,
);

test.each([
  ...Object.keys(SCENARIOS).map((name) => `scenario=${name}`),
  ...['scenario=dummies', 'scenario=delete-until-clean-up', ...CHURN].flatMap(underEachSetting),
  ...CHURN.map((scene) => `${scene}&method=full-rebuild`),
  ...['kd', 'quad'].flatMap((kind) =>
    [0.05, 0.5, 0.95].map(
      (delta) =>
        `scenario=empty-plane&script=s3.d3.s90.m60.d70.i3&structure=local-${kind}-tree&delta=${delta}`,
    ),
  ),
])('%s', (fragment) => {
  expect(problemsIn(fragment).slice(0, 3)).toEqual([]);
});

test('those scenes used every clause', () => {
  const clauses = Object.keys({ ...OF_BAGS, ...OF_A_TREE });
  expect(clauses.filter((clause) => !used.has(clause))).toEqual([]);
});

test.each([
  ['scenario=dummies', 910, /ended a clean-up and made .* so the next began/],
  ['scenario=delete-until-clean-up&deletion=rebuild', 300, /100 spent slots for 100 .* 0 dummies/],
  ['scenario=delete-until-clean-up&deletion=dummy', 350, /holds \d+ of the 100 survivors, as/],
  ['scenario=empty-plane&script=i4.d2.i4.d3.m40', 44, /points had all been deleted/],
  ['scenario=local-rebuilding&script=s4', 4, /3 of its 4 points/],
  ['scenario=local-rebuilding&script=i1030.d902', 1932, /memory unused/],
])('%s, at step %i', (fragment, step, expected) => {
  expect(framesOf(fragment).frames[step].sentence).toMatch(expected);
});
