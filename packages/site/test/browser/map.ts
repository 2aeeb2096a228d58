import assert from 'node:assert/strict';
import { LAPTOP, PHONE } from '../../../playground/test/browser/chromium';
import { assertAccessible, figureOn, hydrated, says, siteTest } from './support';

const STILL = { reducedMotion: 'reduce' };

const sentenceOf = (figure) => figure.getByRole('status').textContent();

async function readingOf(figure) {
  const [, zoom, birds] = /Zoom (\d+) shows ([\d,]+) birds/.exec(await sentenceOf(figure));
  return { zoom: Number(zoom), birds: Number(birds.replaceAll(',', '')) };
}

async function mapOn(page) {
  const figure = await figureOn(page, 'map');
  await says(figure, /Zoom \d shows [\d,]+ birds in \d+ markers/);
  await figure.getByRole('group').scrollIntoViewIfNeeded();
  return figure;
}

/** Acts, and waits until the map shows other birds. Returns the readings before and after. */
async function change(figure, act) {
  const before = await readingOf(figure);
  await act();
  const shown = `shows ${before.birds.toLocaleString('en')} birds`;
  await figure.getByRole('status').filter({ hasNotText: shown }).waitFor();
  return [before, await readingOf(figure)];
}

async function assertZoomsIn(figure, act) {
  const [before, after] = await change(figure, act);
  assert(after.zoom > before.zoom && after.birds < before.birds, JSON.stringify([before, after]));
}

async function assertPans(figure, act) {
  const [before, after] = await change(figure, act);
  assert.equal(after.zoom, before.zoom);
}

async function middleOf(figure) {
  const { x, y, width, height } = await figure.getByRole('group').boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

async function middleCluster(figure) {
  const clusters = figure.getByRole('button', { name: /birds$/ });
  const gaps = await clusters.evaluateAll(
    (buttons, { x, y }) =>
      buttons
        .map((button) => button.getBoundingClientRect())
        .map((box) => Math.hypot(box.x - x, box.y - y)),
    await middleOf(figure),
  );
  return clusters.nth(gaps.indexOf(Math.min(...gaps)));
}

siteTest('the front page leads to a map on which the birds move', '', async (page) => {
  await hydrated(page);
  await page.getByRole('main').getByRole('link', { name: 'live map' }).first().click();
  const figure = await mapOn(page);
  await change(figure, () => says(figure, /5,000 moves and the query took/));
  await figure.getByRole('button', { name: 'Pause' }).click();
  await says(figure, /The query took/);

  // Leaving must stop the loop, which would otherwise throw.
  await figure.getByRole('button', { name: 'Start' }).click();
  await page.getByRole('link', { name: 'clustered or counted' }).click();
  await page.getByRole('heading', { name: 'What clusters promise' }).waitFor();
});

siteTest(
  'the map works by mouse, and filters both drawings',
  'map.html',
  async (page) => {
    const figure = await mapOn(page);
    const choose = (name) => figure.getByLabel(name, { exact: true }).check();
    await assertZoomsIn(figure, async () => (await middleCluster(figure)).click());
    await assertPans(figure, async () => {
      const { x, y } = await middleOf(figure);
      await page.mouse.move(x + 150, y);
      await page.mouse.down();
      await page.mouse.move(x - 150, y, { steps: 3 });
      await page.mouse.up();
    });
    const [all, terns] = await change(figure, () => choose('Terns'));
    assert(terns.birds > 0 && terns.birds < all.birds / 2);

    await choose('Heat map');
    await says(figure, /cells, of which the fullest/);
    assert.equal(await figure.getByRole('button', { name: /birds$/ }).count(), 0);
    const painted = await figure.locator('canvas').evaluate((canvas) => {
      const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
      return data.filter((value, i) => i % 4 === 3 && value > 0).length / (data.length / 4);
    });
    assert(painted > 0.02 && painted < 0.9, `${painted} of the map is painted`);
    // Clusters at the edge of the viewport count their birds beyond it, or none.
    const counted = await change(figure, () => choose('All'));
    [terns, all].forEach(({ birds }, i) => assert(Math.abs(counted[i].birds / birds - 1) < 0.15));
  },
  STILL,
);

siteTest(
  'the map works by keyboard',
  'map.html',
  async (page) => {
    const figure = await mapOn(page);
    const press = (key) => () => page.keyboard.press(key);
    await figure.getByLabel('All', { exact: true }).focus();
    await page.keyboard.press('Tab');
    await assertZoomsIn(figure, press('+'));
    await assertPans(figure, press('ArrowLeft'));
    await page.keyboard.press('Tab');
    assert.match(await page.evaluate(() => document.activeElement.ariaLabel), /birds$/);
    await assertZoomsIn(figure, press('Enter'));
    // The cluster has gone, and has left the focus to the map.
    assert.match(await page.evaluate(() => document.activeElement.ariaLabel), /^A map/);
  },
  STILL,
);

siteTest(
  'the map works by touch',
  'map.html',
  async (page) => {
    const figure = await mapOn(page);
    const screen = await page.context().newCDPSession(page);
    /** Each finger is how far right of the middle it starts, and where it ends. */
    async function swipe(...fingers) {
      const { x, y } = await middleOf(figure);
      for (let step = 0; step <= 4; step++) {
        const touchPoints = fingers.map(([from, to], id) => ({
          id,
          x: x + from + ((to - from) * step) / 4,
          y,
        }));
        await screen.send('Input.dispatchTouchEvent', {
          type: step ? 'touchMove' : 'touchStart',
          touchPoints,
        });
      }
      await screen.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    }
    await assertZoomsIn(figure, async () => (await middleCluster(figure)).tap());
    await assertPans(figure, () => swipe([80, -80]));
    await assertZoomsIn(figure, () => swipe([-30, -90], [30, 90]));
  },
  { ...STILL, viewport: PHONE, hasTouch: true, isMobile: true },
);

for (const [viewport, colorScheme] of [
  [LAPTOP, 'light'],
  [PHONE, 'dark'],
]) {
  siteTest(
    `the map is accessible and fits ${viewport.width} pixels, in the ${colorScheme} theme`,
    'map.html',
    async (page) => {
      const figure = await mapOn(page);
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), viewport.width);
      assert((await figure.locator('.figure-body').boundingBox()).height <= viewport.height - 64);
      const land = await figure.locator('.land').evaluate((path) => {
        const pen = document.createElement('canvas').getContext('2d');
        pen.fillStyle = getComputedStyle(path).fill;
        pen.fillRect(0, 0, 1, 1);
        return pen.getImageData(0, 0, 1, 1).data[1];
      });
      assert.equal(land < 128, colorScheme === 'dark');
      const drawing = await figure.locator('.leaflet-pane svg').boundingBox();
      assert(drawing.width > viewport.width / 2, 'the land has no room');
      await figure.getByText('Natural Earth').waitFor();
      await assertAccessible(page);
    },
    { ...STILL, viewport, colorScheme },
  );
}
