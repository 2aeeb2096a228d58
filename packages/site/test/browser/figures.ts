// What each figure must show when it is worked. The numbers come from the papers, or from a scan.
import assert from 'node:assert/strict';
import { keysFrom, pointAt } from '../../src/figures/model/points';
import { keyboard, pointer } from './hands';
import { figureOn, LESSONS, says, siteTest } from './support';

const countOf = (figure, selector) => figure.locator(selector).count();
const drawing = (figure) => figure.locator('.board').getAttribute('aria-label');
const litLine = async (figure) =>
  (await figure.locator('[aria-current=step]').textContent()).trim();
const numbersIn = async (locator) =>
  (await locator.textContent())
    .replaceAll(',', '')
    .match(/\d+(\.\d+)?/g)
    .map(Number);

const scan = (keys, minX, minY, maxX, maxY) =>
  keys.map(pointAt).filter(({ x, y }) => minX <= x && x <= maxX && minY <= y && y <= maxY).length;

const textBeside = (figure) => figure.locator('..').textContent();

/** The marks that a figure cannot explain itself, and the words that its text must then have. */
const MARKS = { '.range': /rectangle/, '.rebuilt': /yellow/, 'path.line': /dashed line/ };

async function linesLit(figure, hand, count) {
  const lines = [];
  for (let i = 0; i < count; i++) {
    await hand.press('Next line');
    lines.push((await litLine(figure)).split(/[ (]/)[0]);
  }
  return lines.join(' ');
}

const STORIES = {
  async 'static-tree'(figure, hand) {
    await hand.press('Insert a point', 2);
    await says(figure, 'from 8 points. That makes 36');
    const cuts = await figure
      .locator('.cuts path')
      .evaluateAll((paths) => paths.map((path) => path.getAttribute('d')).join(''));
    assert.equal(cuts.match(/M/g).length, 7);
    await hand.slideToEnd();
    await hand.press('Start again');
    assert.equal(await countOf(figure, '.point'), 0);
  },

  async 'many-blocks'(figure, hand) {
    await hand.slideToEnd();
    const counts = [keysFrom(1, 8), keysFrom(9, 12), keysFrom(13, 14), keysFrom(1, 14)].map(
      (keys) => scan(keys, 550, 230, 1000, 900),
    );
    await says(figure, `${counts.slice(0, 3).join(' + ')} = ${counts[3]} points`);
  },

  async 'binary-counter'(figure, hand) {
    await hand.press('Insert a point');
    await says(figure, /1000 in binary.* block of 8 in one go/);
    assert.equal(await drawing(figure), 'Blocks: 1 × 8, 0 × 4, 0 × 2, 0 × 1.');
  },

  async 'times-built'(figure, hand) {
    await says(figure, 'Point 5 was in 5 builds, of 1, then 2, then 8, then 16, then 32');
    await hand.slideToEnd();
    await says(figure, 'Point 32 was in 1 build, of 32');
  },

  async 'work-per-insertion'(figure, hand) {
    await hand.press('Insert a point');
    await says(figure, `amortized index ${64 * 7} units`);
    await hand.slideToEnd();
    await says(figure, 'amortized index 5,120 units');
    const [, most] = await numbersIn(figure.locator('.summary').last());
    const [tall, short] = await figure
      .locator('.values')
      .evaluateAll((paths) => paths.map((path) => path.getBBox().height));
    assert(Math.abs(tall / short / (5120 / most) - 1) < 0.01, 'the scale is linear, and shared');
  },

  async 'moving-scene'(figure, hand) {
    await hand.press('Run amortized');
    await says(figure, 'Amortized: 600,000 points', { timeout: 180_000 });
    await hand.press('Run worst-case');
    await says(figure, 'Worst-case: 600,000 points', { timeout: 180_000 });
    const [, amortized, , worstCase] = await numbersIn(figure.getByRole('status'));
    assert(amortized > 5 * worstCase, `${amortized} and ${worstCase} units`);
    const [count] = await numbersIn(figure.locator('.scene text').first());
    assert(Math.abs(count / (600_000 * 0.16 ** 2) - 1) < 0.05);
    await hand.press('Run amortized');
    await hand.press('Stop');
    await says(figure, /Amortized: \d/);
  },

  async bags(figure, hand) {
    assert.equal(await countOf(figure, '.tile.block'), 3 + 3);
    await hand.slideToEnd();
    await says(figure, 'paid off a block of 8');
    assert.equal(await countOf(figure, '.tile.block'), 2 + 2 + 2 + 1);
    assert.equal(await countOf(figure, '.point'), 22);
  },

  async 'insert-procedure'(figure, hand) {
    assert.equal(await linesLit(figure, hand, 7), 'pay use pay use put start start');
    assert.match(await drawing(figure), /^bag 0: 1 point, 1 point, 0% paid. .* bag 2: 4 points\./);
  },

  async ghost(figure, hand) {
    await hand.press('Delete a point');
    const [all, dead] = [keysFrom(1, 8), [2, 3, 6]].map((keys) => scan(keys, 40, 40, 620, 960));
    await says(figure, `${all} in MAIN − ${dead} in GHOST = ${all - dead} points`);
  },

  async 'delete-procedure'(figure, hand) {
    assert.match(await litLine(figure), /^start/);
    assert.match(await drawing(figure), /^old MAIN.* old GHOST.* STAY: 0%/);
    assert.equal(await linesLit(figure, hand, 10), `${'DELETE INSERT pay '.repeat(3)}use`);
    assert.match(await drawing(figure), /^MAIN: empty. GHOST: 1, 1, 1. STAY: 7\./);
  },

  async dummies(figure, hand) {
    await hand.press('Delete the nearest', 2);
    await says(figure, 'left a dummy');
    assert.equal(await countOf(figure, '.dummies'), 7);
    await hand.press('Delete the nearest');
    await says(figure, 'from the 8 survivors at once');
    assert.equal(await countOf(figure, '.dummies'), 0);
  },

  async 'pending-deletions'(figure, hand) {
    assert.match(await drawing(figure), /1 live of 2.* 1 pending/);
    await hand.slideToEnd();
    assert.match(await drawing(figure), /bag 2: 3 live of 4/);
  },

  async 'local-rebuilding'(figure, hand) {
    await hand.press('Insert a point', 8);
    const [depth, limit, rebuilds] = await numbersIn(figure.locator('.note'));
    await hand.slideToEnd();
    const [laxDepth, laxLimit, laxRebuilds] = await numbersIn(figure.locator('.note'));
    assert(depth <= limit && laxDepth <= laxLimit && limit < laxLimit && laxRebuilds < rebuilds);
  },

  async 'level-budget'(figure, hand) {
    const read = async () => {
      const [[, busiest], [blocks]] = await Promise.all(
        (await figure.locator('.summary').all()).map(numbersIn),
      );
      return { busiest, blocks };
    };
    const paper = await read();
    const [burst] = await numbersIn(figure.getByRole('status'));
    assert.equal(/comes in waves/.test(await textBeside(figure)), burst > 2);
    await hand.chooseNext('pace: 8');
    const hasty = await read();
    await hand.chooseNext('Level budget');
    const level = await read();
    const all = JSON.stringify({ paper, hasty, level });
    assert(2 * level.busiest < hasty.busiest && 2 * level.blocks < paper.blocks, all);
  },

  async garbage(figure, hand) {
    const [fresh] = await numbersIn(figure.getByRole('status'));
    await hand.chooseNext('Reused arrays');
    const [reused] = await numbersIn(figure.getByRole('status'));
    assert(reused > 0 && 3 * reused < fresh, `${reused} and ${fresh} kB`);
  },

  async 'background-builds'(figure, hand) {
    await hand.press('Insert a point', 3);
    await says(figure, /finds 12 points in [67] blocks. The worker has [1-9]/);
    while (!/has 0/.test(await figure.getByRole('status').textContent())) {
      const before = await figure.getByRole('status').textContent();
      await figure.locator('[aria-disabled=false]').waitFor();
      await hand.press('Finish the builds');
      await figure.getByRole('status').filter({ hasNotText: before }).waitFor();
    }
    await says(figure, /finds 12 points in [1-3] block/);
  },
};

for (const { route, figures } of LESSONS) {
  for (const handOn of [pointer, keyboard]) {
    siteTest(`${figures.join(', ')}: by ${handOn.name}`, route, async (page) => {
      for (const name of figures) {
        const figure = await figureOn(page, name);
        if (await countOf(figure, '.board'))
          assert(await countOf(figure, '.point'), `${name} opens empty`);
        for (const [mark, words] of Object.entries(MARKS)) {
          if (await countOf(figure, mark)) assert.match(await textBeside(figure), words, name);
        }
        await STORIES[name](figure, handOn(figure));
      }
    });
  }
}

for (const reducedMotion of ['no-preference', 'reduce']) {
  const moves = reducedMotion !== 'reduce';
  siteTest(
    `a merge ${moves ? 'slides its points' : 'is still under reduced motion'}`,
    'course/2-binary-counter.html',
    async (page) => {
      const figure = await figureOn(page, 'binary-counter');
      const sliding = await figure.evaluate(async (element) => {
        const animations = () => element.getAnimations({ subtree: true });
        for (const animation of animations()) animation.finish();
        element.querySelector('button').click();
        await Promise.resolve();
        return animations()
          .filter(
            ({ transitionProperty }) => !transitionProperty || transitionProperty === 'transform',
          )
          .map(({ effect, transitionProperty }) => transitionProperty && effect.target.dataset.key);
      });
      assert.deepEqual(
        moves ? sliding.filter(Boolean).sort() : sliding,
        moves ? keysFrom(1, 7).map(String) : [],
      );
    },
    { reducedMotion },
  );
}
