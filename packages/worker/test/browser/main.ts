// Web Workers in Chromium, on a page that Vite builds. `npm run test:browser` runs it.
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { chromium } from 'playwright-core';
import { build, preview } from 'vite';
import { findChromium } from '../../../../scripts/chromium.cjs';

const outDir = mkdtempSync(join(tmpdir(), 'dyn-worker-'));
let browser, server;

before(async () => {
  const config = {
    root: __dirname,
    configFile: false,
    logLevel: 'warn',
    build: { outDir, emptyOutDir: true },
  };
  await build(config);
  server = await preview({ ...config, appType: 'mpa', preview: { host: '127.0.0.1', port: 0 } });
  browser = await chromium.launch({ executablePath: findChromium(), args: ['--disable-gpu'] });
});

after(async () => {
  await Promise.all([browser?.close(), server?.close()]);
  rmSync(outDir, { recursive: true });
});

/** Runs `script(app, argument)` in a fresh page. An uncaught error or rejection there fails it. */
async function inPage(script, argument?) {
  const page = await browser.newPage();
  try {
    await page.goto(server.resolvedUrls.local[0]);
    await page.evaluate(() => {
      window.uncaught = [];
      addEventListener('error', (event) => uncaught.push(event.message));
      addEventListener('unhandledrejection', (event) => uncaught.push(String(event.reason)));
    });
    const result = await page.evaluate(`(${script})(app, ${JSON.stringify(argument)})`);
    assert.deepEqual(await page.evaluate(() => uncaught), []);
    return result;
  } finally {
    await page.close();
  }
}

test('records arrive in order, and buffers are moved back', async () => {
  const [echo, numbers, left] = await inPage(async ({ inWorker, workers }) => {
    const build = inWorker(workers.obedient);
    const echo = await build(Array.from({ length: 200 }, (_, i) => ({ i })));
    const numbers = await inWorker(workers.obedient, { width: 2 })([
      [1, 2],
      [3, 4],
    ]);
    await build(['give arrays']);
    return [echo, [...numbers], await build(['count arrays'])];
  });
  assert.deepEqual(
    echo,
    Array.from({ length: 200 }, (_, i) => ({ i })),
  );
  assert.deepEqual(
    [numbers, left],
    [
      [1, 2, 3, 4],
      [0, 4],
    ],
  );
});

for (const [form, lengths] of Object.entries({
  buffer: [65_536],
  view: [65_536],
  fields: [1, 65_536],
  elements: [65_536, 65_536],
})) {
  test(`a WebAssembly memory is copied, and stays the worker's (${form})`, async () => {
    const outcome = await inPage(async ({ inWorker, workers }, form) => {
      const build = inWorker(workers.obedient);
      const first = await build(['give a heap', 1, form]);
      const second = await build(['give a heap', 2, form]);
      return [first, second].map((result) =>
        (result.byteLength === undefined ? Object.values(result) : [result])
          .map((part) => new Uint8Array(part))
          .map((bytes) => [bytes.length, bytes.at(-1)]),
      );
    }, form);
    assert.deepEqual(
      outcome,
      [1, 2].map((mark) => lengths.map((length) => [length, mark])),
    );
  });
}

for (const [act, message] of [
  ['throw', /No such block/],
  ['throw a function', /Odd but true/],
  ['reject', /Too late/],
  ['crash', /Out of the blue/],
  ['quit', /has closed/],
  ['return a function', /could not be cloned/],
]) {
  test(`after "${act}" a build rejects, and the next works`, async () => {
    const [failure, next] = await inPage(async ({ inWorker, workers, failureOf }, act) => {
      const build = inWorker(workers.obedient, { threads: 1 });
      return [await failureOf(build([act])), await build([1, 2])];
    }, act);
    assert.match(failure, message);
    assert.deepEqual(next, [1, 2]);
  });
}

for (const [name, startTimeout, message] of [
  ['broken', 30_000, /Broken on arrival/],
  ['deaf', 200, /within 200 ms/],
  ['/missing.mjs', 30_000, /could not be loaded/],
]) {
  test(`a worker that is ${name} cannot start`, async () => {
    const script = ({ inWorker, workers, failureOf }, [name, startTimeout]) =>
      failureOf(inWorker(workers[name] ?? name, { startTimeout })([1]));
    assert.match(await inPage(script, [name, startTimeout]), message);
  });
}

test('an abort frees the thread of a build that would never end', async () => {
  const outcome = await inPage(async ({ inWorker, workers, failureOf }) => {
    const build = inWorker(workers.obedient, { threads: 1 });
    await build([0]);
    const endless = failureOf(build(['spin'], { signal: AbortSignal.timeout(100) }));
    return Promise.all([endless, build([1, 2])]);
  });
  assert.deepEqual(outcome, ['signal timed out', [1, 2]]);
});

test('serveBuilds refuses to run on a page', async () => {
  await assert.rejects(
    inPage(({ serveBuilds }) => serveBuilds(() => {})),
    /this is not a worker/,
  );
});

test('wrapped kdbush answers as a scan does, while its blocks arrive', async () => {
  const outcome = await inPage(async ({ dynamize, kdbushInWorker, workers }) => {
    const structure = kdbushInWorker(workers.kdbush);
    let [largestHere, wrong] = [0, 0];
    const build = (records) => {
      largestHere = Math.max(largestHere, records.length);
      return structure.build(records);
    };
    const index = dynamize({ ...structure, build });
    const check = () => {
      const found = new Set(index.query.range(0, 0, 99, 99));
      const due = [...index.values()].filter(({ x, y }) => x <= 99 && y <= 99);
      if (found.size !== due.length || !due.every((dot) => found.has(dot))) wrong++;
    };
    for (let i = 1; i <= 80_000; i++) {
      index.set(i % 30_000, { x: (i * 7919) % 1009, y: (i * 104_729) % 997 });
      if (i % 1000 === 0) await new Promise(requestAnimationFrame).then(check);
    }
    await index.settled();
    check();
    return { largestHere, wrong, largest: index.stats().blocks[0].size };
  });
  assert.equal(outcome.wrong, 0);
  assert(outcome.largestHere <= 4096 && outcome.largest > 8192, JSON.stringify(outcome));
});

test('wrapped lunr outlives a worker that cannot start', async () => {
  const outcome = await inPage(async ({ dynamize, lunrIndex, lunrInWorker, workers }) => {
    let start = workers.broken;
    const structure = { ...lunrIndex(['body']), buildAsync: lunrInWorker(() => start()) };
    const index = dynamize(structure, { bufferSize: 8, asyncAbove: 64 });
    for (let id = 0; id < 150; id++) index.set(id, { body: id % 3 ? 'dogs' : 'cats' });
    const cats = () => index.query.search('cat', Infinity).length;
    const [code, during] = [await index.settled().catch((error) => error.code), cats()];
    start = workers.lunr;
    await index.settled();
    return [code, during, cats(), index.stats().blocks[0].size > 64];
  });
  assert.deepEqual(outcome, ['BUILD_FAILED', 50, 50, true]);
});
