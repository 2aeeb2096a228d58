import assert from 'node:assert/strict';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import axe from 'axe-core';
import { withPage } from '../../../playground/test/browser/chromium';

export const DIST = join(__dirname, '..', '..', 'dist');
const COURSE = join(__dirname, '..', '..', '..', '..', 'docs', 'course');

/** No server listens here: the tests answer each request from `dist`. */
export const ORIGIN = 'http://localhost';
export const BASE = '/some/deep/path/';

export const LESSONS = readdirSync(COURSE)
  .filter((file) => /^\d/.test(file))
  .map((file) => ({
    route: `course/${file.replace(/md$/, 'html')}`,
    figures: [...readFileSync(join(COURSE, file), 'utf8').matchAll(/<!-- figure: ([\w-]+)/g)].map(
      ([, name]) => name,
    ),
  }));

function serve(route, base) {
  const { pathname } = new URL(route.request().url());
  const path = join(DIST, pathname.slice(base.length), pathname.endsWith('/') ? 'index.html' : '');
  const isServed = pathname.startsWith(base) && statSync(path, { throwIfNoEntry: false })?.isFile();
  return route.fulfill(isServed ? { path } : { status: 404, path: join(DIST, '404.html') });
}

/** A test on a page of the built site. */
export function siteTest(name, route, body, { base = BASE, ...options } = {}) {
  test(name, () =>
    withPage(ORIGIN + base, options, async (page) => {
      await page.route('**/*', (request) => serve(request, base));
      await page.goto(ORIGIN + base + route);
      await body(page);
    }),
  );
}

export const heading = (page, name) => page.getByRole('heading', { level: 1, name }).waitFor();

/** Until then, a click on a link loads a whole page. */
export const hydrated = (page) =>
  page.waitForFunction(() => document.querySelector('#app')?.__vue_app__);

export async function figureOn(page, name) {
  const figure = page.locator(`[data-figure=${name}]`);
  await figure.getByRole('status').waitFor();
  return figure;
}

export const says = (figure, text, options) =>
  figure.getByRole('status').filter({ hasText: text }).waitFor(options);

/** Checks WCAG 2.1 at levels A and AA. */
export async function assertAccessible(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() =>
    window.axe.run({
      runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa'],
      resultTypes: ['violations'],
    }),
  );
  assert.deepEqual(
    violations.flatMap(({ id, nodes }) =>
      nodes.slice(0, 3).map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
    ),
    [],
  );
}
