// The site as a whole: its base path, search, links, layout and accessibility.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { test } from 'node:test';
import { LAPTOP, PHONE } from '../../../playground/test/browser/chromium';
import { assertAccessible, BASE, DIST, figureOn, LESSONS, ORIGIN, siteTest } from './support';
import { heading, hydrated } from './support';

/** The HTML of each page that VitePress made, by its route. */
const PAGES = new Map(
  readdirSync(DIST, { recursive: true })
    .map((file) => file.replaceAll(sep, '/'))
    .filter(
      (file) => file.endsWith('.html') && !['playground/index.html', '404.html'].includes(file),
    )
    .map((route) => [route, readFileSync(join(DIST, route), 'utf8')]),
);

for (const base of ['/', encodeURI('/cs 101/übung/dyn/')]) {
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

  siteTest(
    `a missing page leads home, under ${base}`,
    'course/no/such/page.html',
    async (page) => {
      await heading(page, 'Page not found');
      await page.waitForFunction((home) => document.links[0].href === home, ORIGIN + base);
      await page.getByRole('link').click();
      await heading(page, 'dyn');
    },
    { base, isExpected: (message) => message.text().includes('404') },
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

siteTest(
  'a search for a name leads with its definition and its reference',
  'course/',
  async (page) => {
    await hydrated(page);
    await page.getByRole('button', { name: 'Search' }).click();
    async function resultsFor(query) {
      await page.getByRole('searchbox').fill('');
      await page.locator('.result').first().waitFor({ state: 'detached' });
      await page.getByRole('searchbox').fill(query);
      await page.locator('.result').first().waitFor();
      const links = await page.$$eval('.result', (all) => all.map(({ href }) => href));
      return links.map((link) => link.slice((ORIGIN + BASE).length));
    }
    for (const [name, definition, reference] of [
      ['nearestFirst', 'queries.html#the-point-queries', 'geometry.html#'],
      ['forEachPair', 'pairs.html#', 'join.html#foreachpair'],
      ['INVALID_ITEM', 'api.html#errors', 'core.html#dynerrorcode'],
      ['kdtree', 'structures/kd-tree.html#', 'kd-tree.html#kdtree'],
    ]) {
      const [first, second] = await resultsFor(name);
      assert(
        first.startsWith(definition) && second.startsWith(`reference/${reference}`),
        `${name}: ${first}, ${second}`,
      );
      assert(PAGES.get(first.split('#')[0]).includes(`${second}"><code>`), `${name} has no link`);
    }
    assert.match((await resultsFor('range tree'))[0], /^structures\/range-tree/);
  },
);

siteTest('the playground is as dark as the site', '', async (page) => {
  await hydrated(page);
  await page.getByRole('switch').first().click();
  await page.getByRole('link', { name: 'Playground', exact: true }).first().click();
  await page.locator('html.dark #sentence').waitFor();
});

test('the reference has no empty stubs, and its plumbing stands apart', () => {
  const has = (route, name) => PAGES.get(`reference/${route}.html`).includes(`<h3 id="${name}"`);
  assert(has('geometry', 'inpolygon') && has('core', 'dynamizeoptions'));
  assert(!has('geometry', 'sortkeyed') && has('geometry/plumbing', 'sortkeyed'));
  assert.deepEqual(
    [...PAGES.keys()].filter((route) => /^reference.*(internal)/.test(route)),
    [],
  );
  assert(!PAGES.get('reference/kd-tree.html').includes('Re-exports'));
});

test('no exponent is left as a caret', () => {
  const carets = [...PAGES].flatMap(([route, html]) => {
    const prose = html.replace(/<(script|pre|code)\b[^]*?<\/\1>|<[^>]*>/g, '');
    return (prose.match(/.{0,9}\^.{0,9}/g) ?? []).map((text) => `${route}: ${text}`);
  });
  assert.deepEqual(carets, []);
});

siteTest('forwards a released link to the playground', '#scenario=dummies&step=7', (page) =>
  page.getByText('Step 7 of 950').waitFor(),
);

test('every link leads to a file of the site, and to a heading that is there', () => {
  const broken = [...PAGES].flatMap(([route, html]) =>
    [...html.matchAll(/<(\w+) [^>]*?\b(?:href|src)="([^"]*)"/g)]
      .filter(([, tag, link]) => {
        const url = new URL(link, ORIGIN + BASE + route);
        if (url.origin !== ORIGIN) return tag !== 'a' && url.protocol !== 'data:';
        const target = url.pathname.slice(BASE.length).replace(/(^|\/)$/, '$1index.html');
        if (!url.pathname.startsWith(BASE) || !existsSync(join(DIST, target))) return true;
        const id = decodeURIComponent(url.hash.slice(1));
        return id !== '' && PAGES.has(target) && !PAGES.get(target).includes(` id="${id}"`);
      })
      .map(([, , link]) => `${route}: ${link}`),
  );
  assert(PAGES.has('api.html'));
  assert.deepEqual([...new Set(broken)], []);
});

const OTHER_PAGES = ['', 'api.html', 'playground/index.html', 'playground/index.html#step=1000'];
const RACE = { route: 'race.html', figures: ['race'] };
const NAVIGATION_HEIGHT = 64;

for (const [viewport, colorScheme] of [
  [LAPTOP, 'light'],
  [PHONE, 'dark'],
]) {
  for (const { route, figures = [] } of [
    ...LESSONS,
    RACE,
    ...OTHER_PAGES.map((route) => ({ route })),
  ]) {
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
