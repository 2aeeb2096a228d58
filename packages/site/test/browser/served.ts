// The site behind the `serve` package, which hides `.html` and leaves the slash off a folder.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import serve from 'serve-handler';
import { withPage } from '../../../playground/test/browser/chromium';
import { DIST, figureOn, heading, hydrated } from './support';

test('works behind the serve package', async (context) => {
  const folder = mkdtempSync(join(tmpdir(), 'dyn-served-'));
  cpSync(DIST, join(folder, 'teach', 'dyn'), { recursive: true });
  const server = createServer((request, response) => serve(request, response, { public: folder }));
  context.after(() => {
    server.close();
    rmSync(folder, { recursive: true });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;

  // The browser asks for a page's files before it runs the script that adds the slash.
  const isExpected = (message) =>
    /^\/(teach\/)?(assets|vp-icons)/.test(message.location().url.slice(origin.length));
  await withPage(origin, { isExpected }, async (page) => {
    const follow = (name) => page.getByRole('link', { name, exact: true }).first().click();
    await page.goto(`${origin}/teach/dyn`);
    await hydrated(page);
    assert.equal(await page.$eval('.VPNav', (bar) => getComputedStyle(bar).position), 'fixed');

    await follow('The playground');
    await heading(page, 'The playground');
    await page.reload();
    await heading(page, 'The playground');

    await page.goto(`${origin}/teach/dyn/playground/index.html#scenario=dummies`);
    await page.waitForURL(/playground\/#scenario=dummies/);
    await follow('Read lesson 6.');
    await figureOn(page, 'dummies');
    await page.goto(`${origin}/teach/dyn/course/index.html`);
    await hydrated(page);
    await heading(page, 'A short course');
  });
});
