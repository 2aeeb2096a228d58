// Both sides of a background build: this module is also its own worker.
import assert from 'node:assert/strict';
import { isMainThread } from 'node:worker_threads';
import { inWorker, serveBuilds } from 'dyn/worker';

if (isMainThread) {
  const buildAsync = inWorker(new URL(import.meta.url));
  const block = await buildAsync([3, 1, 2], { signal: new AbortController().signal });
  assert.deepEqual(block, { sorted: Float64Array.of(1, 2, 3), isMainThread: false });
} else {
  serveBuilds((numbers) => ({ sorted: Float64Array.from(numbers).sort(), isMainThread }));
}
