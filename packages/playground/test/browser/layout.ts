// What is on the screen, and that it holds still.
import assert from 'node:assert/strict';
import { SCENARIOS } from '../../src/scene/scenarios';
import { isInView, LAPTOP, PHONE } from './chromium';
import { atStep, PAGE, pageTest, shows } from './support';

for (const viewport of [LAPTOP, PHONE]) {
  pageTest(
    `shows the sentence with the bags that it tells of, at ${viewport.width} pixels`,
    '',
    async (page) => {
      const scenes = [...Object.keys(SCENARIOS), 'delete-until-clean-up&step=320'];
      for (const scene of scenes) {
        await page.goto(`${PAGE}#scenario=${scene}`);
        await shows(page, '.hint', SCENARIOS[scene.split('&')[0]].hint);
        // On a phone, the introduction or a clean-up's rows take some scrolling.
        if (viewport === PHONE)
          await page.$eval('.side.shown', (side) => side.scrollIntoView(false));
        for (const part of ['#sentence', '.side.shown', '.primary']) {
          assert(await isInView(page.locator(part)), `${part} in ${scene}`);
        }
      }
    },
    { viewport },
  );
}

for (const viewport of [
  { width: 390, height: 720 },
  { width: 844, height: 340 },
  { width: 932, height: 370 },
]) {
  pageTest(
    `opens with the introduction and a usable plane, at ${viewport.width} × ${viewport.height}`,
    '',
    async (page) => {
      for (const part of ['.welcome p >> nth=0', '.plane', '.tools', '.primary']) {
        assert(await isInView(page.locator(part)), part);
      }
      assert((await page.locator('.plane').boundingBox()).width >= 250);
    },
    { viewport, hasTouch: true, isMobile: true },
  );
}

for (const viewport of [LAPTOP, { width: 900, height: 700 }, { width: 390, height: 720 }]) {
  for (const deletion of ['ghost', 'dummy']) {
    pageTest(
      `holds still through a clean-up with ${deletion} deletions, at ${viewport.width} pixels`,
      `scenario=delete-until-clean-up&deletion=${deletion}`,
      async (page) => {
        const tops = () =>
          page.$$eval('.plane, .shown .shelf:not(.retiring)', (parts) =>
            parts.map((part) => Math.round(part.getBoundingClientRect().top)),
          );
        const first = await tops();
        for (let step = 297; step <= 352; step++) {
          await page.keyboard.press('ArrowRight');
          await atStep(page, step);
          assert.deepEqual(await tops(), first, `step ${step}`);
        }
      },
      { viewport },
    );
  }
}
