import { buildSync } from 'esbuild';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import type { Browser, Page } from 'playwright-core';

/** Opens an empty page in Chromium, which can import a built program as `/program.js`. */
export async function inPage<Result>(
  executablePath: string | undefined,
  program: URL,
  use: (page: Page, browser: Browser) => Promise<Result>,
): Promise<Result> {
  const { chromium } = await import('playwright-core');
  const server = serve(program);
  let browser: Browser | undefined;
  try {
    await once(server, 'listening');
    const args = ['--disable-gpu', '--js-flags=--expose-gc'];
    browser = await chromium.launch({ executablePath, args });
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
    return await use(page, browser);
  } finally {
    await browser?.close();
    server.close();
  }
}

/** Only an isolated page has a clock finer than 0.1 ms. */
function serve(program: URL) {
  const [bundle] = buildSync({
    entryPoints: [fileURLToPath(program)],
    bundle: true,
    format: 'esm',
    write: false,
    // box-intersect expects this of a bundler, and the package `buffer`.
    define: { global: 'globalThis' },
    // The repository's own would lead from the built packages back to their sources.
    tsconfigRaw: {},
  }).outputFiles;
  return createServer(({ url }, response) => {
    const isScript = url === '/program.js';
    response.writeHead(200, {
      'Content-Type': isScript ? 'text/javascript' : 'text/html',
      'Cross-Origin-Opener-Policy': 'same-origin',
      'Cross-Origin-Embedder-Policy': 'require-corp',
    });
    response.end(isScript ? bundle.contents : '<!doctype html><title>Benchmark</title>');
  }).listen(0, '127.0.0.1');
}
