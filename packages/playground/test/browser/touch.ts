// The page on a phone, worked by a finger alone.
import assert from 'node:assert/strict';
import { SCENARIOS } from '../../src/scene/scenarios';
import { isInView, PHONE } from './chromium';
import { assertShowsLibrary, atStep, libraryAt, linkedScene, onScreen } from './support';
import { pageTest, shows } from './support';

const touchTest = (name, fragment, body) =>
  pageTest(name, fragment, body, { viewport: PHONE, hasTouch: true, isMobile: true });

const tapButton = (page, name) => page.getByRole('button', { name, exact: true }).tap();
const tapAt = async (page, x, y) => page.touchscreen.tap(...(await onScreen(page, x, y)));

async function chooseTool(page, name) {
  await tapButton(page, name);
  await page.getByRole('button', { name, exact: true, pressed: true }).waitFor();
}

async function drag(page, from, to) {
  const session = await page.context().newCDPSession(page);
  const touch = async (type, spot) => {
    const [x, y] = spot ? await onScreen(page, ...spot) : [];
    await session.send('Input.dispatchTouchEvent', { type, touchPoints: spot ? [{ x, y }] : [] });
  };
  await touch('touchStart', from);
  await touch('touchMove', to);
  // A finger that leaves at speed starts a fling, and Chromium takes the next tap for its end.
  await page.waitForTimeout(200);
  await touch('touchEnd');
}

touchTest('every scenario fits a phone, with all of its plane in view', '', async (page) => {
  for (const [name, { hint }] of Object.entries(SCENARIOS)) {
    await page.selectOption('[name=scenario]', name);
    await shows(page, '.hint', hint);
    assert.equal(
      await page.evaluate(() => document.documentElement.scrollWidth),
      PHONE.width,
      name,
    );
    for (const part of ['.plane', '.tools', '#probe']) {
      assert(await isInView(page.locator(part)), `${part} in ${name}`);
    }
  }
});

touchTest(
  'a finger inserts, asks for the nearest and deletes',
  'scenario=empty-plane',
  async (page) => {
    await tapAt(page, 200, 200);
    await tapAt(page, 800, 300);
    await tapAt(page, 810, 310);
    await shows(page, '#sentence', 'Inserting point 3');

    await chooseTool(page, 'Nearest');
    await tapAt(page, 300, 400);
    await shows(page, '#probe', 'Point 1 is nearest');
    await atStep(page, 3);

    await chooseTool(page, 'Delete');
    await tapAt(page, 720, 230);
    await shows(page, '#sentence', 'Deleting point 2');
    await assertShowsLibrary(page, await linkedScene(page, /step=4/));
    await tapButton(page, 'Back');
    await atStep(page, 3);
  },
);

touchTest('a finger drags a range, and stabs intervals', 'scenario=dummies', async (page) => {
  await drag(page, [150, 100], [600, 500]);
  const scene = await linkedScene(page, /range=/);
  const { range, step } = scene;
  const count = libraryAt(scene, scene.method).query.count(range.slice(0, 2), range.slice(2));
  assert(count > 50 && step === 480);
  await shows(page, '#range', new RegExp(`^${count} points in the range`));

  await page.selectOption('[name=scenario]', 'intervals');
  await chooseTool(page, 'Stab');
  await tapAt(page, 300, 500);
  await shows(page, '#probe', /stabs [1-9]/);
});
