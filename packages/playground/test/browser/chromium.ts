// The browser, for the tests of the playground and of the site.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { after } from 'node:test';
import { chromium } from 'playwright-core';

export const LAPTOP = { width: 1280, height: 800 };
export const PHONE = { width: 360, height: 740 };

function findChromium() {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) =>
      ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)),
    );
  const found = process.env.CHROMIUM ?? onPath.find((file) => existsSync(file));
  assert(found, 'Chromium is not on PATH. Install it, or set CHROMIUM to its executable.');
  return found;
}

const browser = chromium.launch({
  executablePath: findChromium(),
  args: ['--disable-gpu', '--disable-quic'],
});
after(async () => (await browser).close());

/**
 * Runs `body` on a new page. An exception, a request outside `home`, or a console error that
 * `isExpected` does not excuse fails it.
 */
export async function withPage(home, { isExpected = () => false, ...options }, body) {
  const page = await (await browser).newPage({ viewport: LAPTOP, ...options });
  const problems = [];
  page.on('console', (message) => {
    if (message.type() === 'error' && !isExpected(message)) problems.push(message.text());
  });
  page.on('pageerror', (error) => problems.push(error.stack));
  page.on('request', (request) => request.url().startsWith(home) || problems.push(request.url()));
  try {
    await body(page);
  } finally {
    await page.close();
    assert.deepEqual(problems, []);
  }
}

/** Whether all of an element is on the screen, with nothing over its corners. */
export const isInView = (locator) =>
  locator.evaluate((element) => {
    const { left, top, right, bottom } = element.getBoundingClientRect();
    return [
      [left + 6, top + 6],
      [right - 6, bottom - 6],
    ].every(([x, y]) => element.contains(document.elementFromPoint(x, y)));
  });
