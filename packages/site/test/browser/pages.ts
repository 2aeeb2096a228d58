// The site as a whole: its base path, search, links, layout and accessibility.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { test } from 'node:test';
import { LAPTOP, PHONE } from '../../../playground/test/browser/chromium';
import { assertAccessible, BASE, DIST, figureOn, LESSONS, ORIGIN, siteTest } from './support';

const heading = (page, name) => page.getByRole('heading', { level: 1, name }).waitFor();

/** Until then, a click on a link loads a whole page. */
const hydrated = (page) => page.waitForFunction(() => document.querySelector('#app').__vue_app__);

for (const base of ['/', BASE]) {
  siteTest(
    `goes from the manual to a lesson, the playground and back, under ${base}`,
    '',
    async (page) => {
      const follow = (name) => page.getByRole('link', { name, exact: true }).first().click();
      await hydrated(page);
      await follow('Course');
      await heading(page, 'A short course');
      await follow('4. Bags and blocks');
      await figureOn(page, 'bags');
      await follow('Bags and blocks');
      await page.getByText('Step 20 of 100').waitFor();
      await follow('Read lesson 4.');
      await figureOn(page, 'bags');
      await follow('worst-case.ts');
      await heading(page, 'worst-case.ts');
    },
    { base },
  );
}

siteTest('searches the manual and the reference', 'course/', async (page) => {
  await hydrated(page);
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('searchbox').fill('defineStructure');
  await page.locator('.result[href*="reference/core"]').first().click();
  await heading(page, 'dyn/core');
  assert(page.url().startsWith(`${ORIGIN}${BASE}reference/core.html#`));
});

siteTest('forwards a released link to the playground', '#scenario=dummies&step=7', (page) =>
  page.getByText('Step 7 of 950').waitFor(),
);

test('every link leads to a file of the site, and to a heading that is there', () => {
  const routes = readdirSync(DIST, { recursive: true })
    .map((file) => file.replaceAll(sep, '/'))
    .filter((file) => file.endsWith('.html') && file !== 'playground/index.html');
  const pages = new Map(routes.map((route) => [route, readFileSync(join(DIST, route), 'utf8')]));
  const broken = [...pages].flatMap(([route, html]) =>
    [...html.matchAll(/<(\w+) [^>]*?\b(?:href|src)="([^"]*)"/g)]
      .filter(([, tag, link]) => {
        const url = new URL(link, ORIGIN + BASE + route);
        if (url.origin !== ORIGIN) return tag !== 'a' && url.protocol !== 'data:';
        const target = url.pathname.slice(BASE.length).replace(/(^|\/)$/, '$1index.html');
        if (!url.pathname.startsWith(BASE) || !existsSync(join(DIST, target))) return true;
        const id = decodeURIComponent(url.hash.slice(1));
        return id !== '' && pages.has(target) && !pages.get(target).includes(` id="${id}"`);
      })
      .map(([, , link]) => `${route}: ${link}`),
  );
  assert(pages.has('api.html'));
  assert.deepEqual([...new Set(broken)], []);
});

const OTHER_PAGES = ['', 'api.html', 'playground/index.html', 'playground/index.html#step=1000'];
const NAVIGATION_HEIGHT = 64;

for (const [viewport, colorScheme] of [
  [LAPTOP, 'light'],
  [PHONE, 'dark'],
]) {
  for (const { route, figures = [] } of [...LESSONS, ...OTHER_PAGES.map((route) => ({ route }))]) {
    siteTest(
      `/${route} is accessible and fits ${viewport.width} pixels, in the ${colorScheme} theme`,
      route,
      async (page) => {
        if (route.startsWith('playground')) await page.locator('#sentence').waitFor();
        else await hydrated(page);
        for (const name of figures) {
          const figure = await figureOn(page, name);
          if (await figure.getByRole('slider').count()) {
            await figure.getByRole('slider').press('PageUp');
          }
          const { height } = await figure.locator('.figure-body').boundingBox();
          assert(height <= viewport.height - NAVIGATION_HEIGHT, `${name} is ${height} high`);
        }
        assert.equal(
          await page.evaluate(() => document.documentElement.scrollWidth),
          viewport.width,
        );
        await assertAccessible(page);
      },
      { viewport, colorScheme, reducedMotion: 'reduce' },
    );
  }
}
