// Snapshots in chromium, under a content security policy that forbids `eval`.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { dynamize } from '@dyn/core';
import { kdTree } from '@dyn/kd-tree';
import { snapshot } from '@dyn/snapshot';
import { buildSync } from 'esbuild';
import { withPage } from '../../../playground/test/browser/chromium';

const items = Array.from({ length: 1500 }, (_, id) => ({
  id,
  x: (id * 37) % 101,
  y: (id * 53) % 103,
  more: [Infinity, -0, undefined, new Date(id), BigInt(id), 'é😀', Float64Array.of(id)],
}));
const expected = {
  size: items.length,
  builds: 0,
  found: items.filter(({ x, y }) => x >= 10 && x <= 20 && y >= 10 && y <= 20),
};

const entryPoints = [join(__dirname, 'page.ts')];
const bundle = buildSync({
  entryPoints,
  bundle: true,
  format: 'esm',
  write: false,
  tsconfigRaw: {},
});
const fromNode = dynamize(kdTree({ dimensions: 2, point: ({ x, y }) => [x, y] }));
const FILES = {
  '/page.js': ['text/javascript', bundle.outputFiles[0].text],
  '/fleet.dyn': ['application/octet-stream', snapshot(fromNode.load(items.entries()).compact())],
};

const server = createServer(({ url }, response) => {
  const [type, body] = FILES[url] ?? ['text/html', '<!doctype html><title>Snapshots</title>'];
  response.writeHead(200, {
    'content-type': type,
    'content-security-policy': "default-src 'self'",
  });
  response.end(body);
});

before(() => once(server.listen(0, '127.0.0.1'), 'listening'));
after(() => server.close());

/** `body` is given the page, and a way to call what page.ts exports. */
function pageTest(name, body) {
  test(name, () => {
    const home = `http://127.0.0.1:${server.address().port}/`;
    return withPage(home, {}, async (page) => {
      await page.goto(home);
      await body(page, async (...call) => {
        const module = await page.evaluateHandle("import('/page.js')");
        return module.evaluate((exports, [name, argument]) => exports[name](argument), call);
      });
    });
  });
}

pageTest('an index in IndexedDB outlives its page', async (page, call) => {
  await call('store', items);
  await page.reload();
  assert.deepEqual(await call('fetchStored'), expected);
});

pageTest('an index is transferred to a Web Worker', async (_, call) => {
  assert.deepEqual(await call('askWorker', items), { left: 0, ...expected });
});

pageTest('a page opens what Node wrote', async (_, call) => {
  assert.deepEqual(await call('open', '/fleet.dyn'), expected);
});

pageTest('a page loads, saves and restores without a stall', async (_, call) => {
  assert.deepEqual(await call('withoutStalls', items), expected);
});

pageTest('text beyond ASCII opens from a resizable buffer', async (_, call) => {
  assert.deepEqual(await call('openResizable', items), expected);
});
