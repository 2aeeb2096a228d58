// Drives the built page in Chromium. `npm run test:browser` runs it.
import assert from 'node:assert/strict';
import { DEFAULT_SCENARIO, openingScene } from '../../src/scene/scenarios';
import { DELETIONS, METHODS, STRUCTURES } from '../../src/scene/scene';
import { assertShowsLibrary, atStep, libraryAt, linkedScene, marksOn, onScreen } from './support';
import { PAGE, pageTest, press, shows } from './support';
import './address';
import './layout';
import './touch';

for (const deletion of ['ghost', 'dummy']) {
  const fragment = `scenario=delete-until-clean-up&deletion=${deletion}`;
  pageTest(
    `steps through a clean-up and back, with ${deletion} deletions`,
    fragment,
    async (page) => {
      const scene = { ...openingScene('delete-until-clean-up'), deletion };
      const stepsInCleanUp = [];
      for (let { step } = scene; step <= 351; step++) {
        await assertShowsLibrary(page, { ...scene, step });
        if (await page.locator('#worst-case .retiring').count()) stepsInCleanUp.push(step);
        await page.keyboard.press('ArrowRight');
      }
      assert.deepEqual([stepsInCleanUp[0], stepsInCleanUp.at(-1)], [300, 349]);
      for (let step = 351; step >= 348; step--) {
        await press(page, 'Back');
        await assertShowsLibrary(page, { ...scene, step });
      }
    },
  );
}

pageTest(
  'inserts and deletes by click, and the link restores it',
  'scenario=empty-plane',
  async (page) => {
    for (const spot of [
      [200, 200],
      [800, 300],
      [500, 700],
      [800, 300],
    ]) {
      await page.mouse.click(...(await onScreen(page, ...spot)));
    }
    await shows(page, '#sentence', 'Deleting point 2');
    const scene = await linkedScene(page, /step=4/);
    assert.deepEqual([...libraryAt(scene, scene.method).keys()].sort(), [1, 3]);
    await assertShowsLibrary(page, scene);
    await page.reload();
    await assertShowsLibrary(page, scene);

    await press(page, 'Insert 25');
    await press(page, 'Delete 25');
    await assertShowsLibrary(page, await linkedScene(page, /step=54/));
  },
);

pageTest(
  'answers a dragged range and a hover as the library does',
  'scenario=dummies',
  async (page) => {
    await page.mouse.move(...(await onScreen(page, 600, 500)));
    await page.mouse.down();
    await page.mouse.move(...(await onScreen(page, 150, 100)));
    await page.mouse.up();
    const scene = await linkedScene(page, /range=/);
    const { query } = libraryAt(scene, scene.method);
    const corner = scene.range.slice(0, 2);
    const count = query.count(corner, scene.range.slice(2));
    assert(count > 50);
    await shows(page, '#range', new RegExp(`^${count} points in the range`));
    await shows(page, '#probe', `Point ${query.nearest(corner)[0].item.key} is nearest`);
    assert.equal(await marksOn(page, 'found'), count + 1);
    await assertShowsLibrary(page, scene);
  },
);

pageTest('shows the stall of the 64th insertion', 'scenario=the-64th-insertion', async (page) => {
  await press(page, 'Step');
  await shows(page, '#sentence', 'built a block of 64 in one go');
  const figure = async (name) => Number(await page.textContent(`.series .${name} strong`));
  assert.equal(await figure('amortized'), 64 * 7);
  assert.equal(await figure('bound'), 7 * 7);
  assert((await figure('worst-case')) <= 7 * 7);
});

pageTest('draws the partition of the chosen block', 'script=i384&step=384', async (page) => {
  const cuts = () => page.$$eval('.partition path', (paths) => paths.length);
  await page.getByRole('button', { name: 'MAIN block of 256' }).click();
  await shows(page, '.plane-card h2', 'Amortized');
  assert.equal(await cuts(), 3);
  await page.locator('#amortized').getByRole('button', { name: 'MAIN block of 128' }).click();
  await shows(page, '[aria-pressed=true]', '128');
  assert.equal(await cuts(), 2);
});

pageTest('works by keyboard alone', 'scenario=empty-plane', async (page) => {
  const keys = async (...names) => {
    for (const name of names) await page.keyboard.press(name);
  };
  for (let i = 0; i < 20 && !(await page.locator('.plane:focus').count()); i++) await keys('Tab');
  await keys('Enter', 'ArrowRight', 'ArrowRight', 'ArrowRight', 'Enter', 'ArrowUp');
  await shows(page, '#probe', 'Point 2 is nearest, 10.0 away');
  await keys('Shift+ArrowDown', 'Shift+ArrowLeft');
  await shows(page, '#range', '1 point in the range');
  await keys('Escape', 'ArrowRight', 'Enter');
  await shows(page, '#sentence', 'Deleting point 2');
  assert.equal(await page.locator('#range').count(), 0);
  await keys('Shift+Tab', 'ArrowLeft');
  await atStep(page, 2);
});

pageTest(
  'plays past 2,000 points, and stops at the end',
  'script=i2100&step=2000&speed=120',
  async (page) => {
    await page.keyboard.press('Space');
    await assertShowsLibrary(page, await linkedScene(page, /step=2100/));
    await shows(page, '.primary', 'Play');
  },
);

pageTest(
  'shows every structure, method and strategy',
  'script=i60.d35&step=95&range=0-0-1000-1000',
  async (page) => {
    for (const structure of Object.keys(STRUCTURES)) {
      await page.selectOption('[name=structure]', structure);
      const isLocal = structure.startsWith('local-');
      for (const method of isLocal ? [undefined] : Object.keys(METHODS)) {
        if (method) await page.selectOption('[name=method]', method);
        for (const deletion of Object.keys(DELETIONS)) {
          await page.selectOption('[name=deletion]', deletion);
          await shows(page, '.shown h3', METHODS[method] ?? 'Local rebuilding');
          const cannotList = structure === 'segment-tree' && deletion === 'ghost';
          await shows(page, '#range', cannotList ? 'only counts' : /^25 \w+ in the range/);
          assert.equal(await marksOn(page, 'live'), 25);
        }
      }
    }
  },
);

pageTest('rebuilds less with a larger δ', 'scenario=local-rebuilding', async (page) => {
  const rebuildsAt = async (delta) => {
    await page.fill('[name=delta]', delta);
    await shows(page, '.settings', `δ = ${delta}`);
    return Number(/(\d+) rebuilds/.exec(await page.textContent('#amortized .summary'))[1]);
  };
  assert((await rebuildsAt('0.15')) > 2 * (await rebuildsAt('0.85')));
});

pageTest('explains a damaged link in plain text', 'method=<img src=x>', async (page) => {
  await shows(page, '[role=alert]', 'This link is damaged: “<img src=x>” is not a valid method');
  await assertShowsLibrary(page, openingScene(DEFAULT_SCENARIO));
  await page.goto(`${PAGE}#scenario=dummies`);
  await assertShowsLibrary(page, openingScene('dummies'));
  assert.equal(await page.locator('[role=alert]').count(), 0);
});

pageTest('refuses to grow past what a link holds', 'script=i10.m5980&step=5990', async (page) => {
  await press(page, 'Insert 25');
  await shows(page, '[role=alert]', 'This scene is full');
  await atStep(page, 5990);
});

pageTest(
  'keeps a scenario going after deletions, and tells what is lost',
  'scenario=dummies',
  async (page) => {
    for (let i = 0; i < 4; i++) await press(page, 'Delete 25');
    await shows(page, '#position', 'Step 580 of 1,040');
    await shows(page, '[role=alert]', 'The scene ends 10 steps sooner');
    await page.selectOption('[name=scenario]', 'empty-plane');
    for (const x of [200, 500]) await page.mouse.click(...(await onScreen(page, x, 300)));
    await press(page, 'Back');
    await press(page, 'Insert 25');
    await shows(page, '[role=alert]', 'This replaces 1 later step');
  },
);

pageTest('the arrows step while a list or a tick box has the focus', '', async (page) => {
  await page.focus('[name=scenario]');
  await page.selectOption('[name=scenario]', 'the-64th-insertion');
  await page.keyboard.press('ArrowRight');
  await shows(page, '#position', 'Step 64 of 130');
  await page.getByLabel('Log scale').press('ArrowRight');
  await atStep(page, 65);
  await page.press('[name=method]', 'ArrowDown');
  await linkedScene(page, /method=full-rebuild.*step=65/);
});

pageTest('opens on an empty index, where Step goes on after a click', '', async (page) => {
  await atStep(page, 0);
  await shows(page, '.welcome', 'blocks');
  await page.mouse.click(...(await onScreen(page, 500, 100)));
  await shows(page, '#sentence', 'Inserting point 1');
  await press(page, 'Step');
  await shows(page, '#sentence', 'Inserting point 2');
});

pageTest('as a file, links to nothing outside itself', 'scenario=dummies', async (page) => {
  const links = await page.$$eval('a', (all) => all.map(({ href }) => href.split('#')[0]));
  assert.deepEqual(links, [PAGE]);
});

pageTest('starts a new range by keyboard after Clear', 'scenario=dummies', async (page) => {
  await shows(page, '#keys', 'Shift');
  await page.locator('.plane').press('Shift+ArrowLeft');
  await page.keyboard.press('Shift+ArrowUp');
  await linkedScene(page, /range=490-490-500-500/);
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('Shift+ArrowLeft');
  await page.keyboard.press('Shift+ArrowUp');
  await linkedScene(page, /range=470-480-480-490/);
  await press(page, 'Clear');
  await page.locator('.plane').press('Shift+ArrowRight');
  await linkedScene(page, /range=500-500-510-500/);
});

pageTest('is dark when the system is', '', async (page) => {
  const paper = () =>
    page.evaluate(() => getComputedStyle(document.documentElement).backgroundColor);
  assert.equal(await paper(), 'rgb(245, 243, 238)');
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.locator('html.dark').waitFor();
  assert.equal(await paper(), 'rgb(18, 18, 21)');
});

pageTest('draws work on a linear scale, unless asked', 'script=i512&step=512', async (page) => {
  const ratioOfPeaks = () =>
    page.$eval('.chart', (chart) => {
      const [spikes, paced] = ['.amortized', '.worst-case'].map((s) =>
        chart.querySelector(s).getBBox(),
      );
      return spikes.height / (spikes.y + spikes.height - paced.y);
    });
  await page.waitForFunction(
    () => document.querySelector('.chart .amortized').getBBox().height > 50,
  );
  assert((await ratioOfPeaks()) > 60);
  await page.getByLabel('Log scale').check();
  await linkedScene(page, /scale=log/);
  await page.reload();
  assert(await page.getByLabel('Log scale').isChecked());
  assert((await ratioOfPeaks()) < 3);
});
