import { expectCode } from '@dyn/conformance';
import { dynamize } from '@dyn/core';
import { segmentTree } from '@dyn/segment-tree';
import { restore, snapshot } from '@dyn/snapshot';
import { once } from 'node:events';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { CATALOGUE, entriesOf, expectAnswers } from './catalogue';

const kind = CATALOGUE.kdTree;

test('an interval without an end goes through a file', async () => {
  const make = () => dynamize(segmentTree({ interval: (ends) => ends }));
  const folder = await mkdtemp(join(tmpdir(), 'dyn-snapshot-'));
  try {
    const file = join(folder, 'bookings.dyn');
    await writeFile(file, snapshot(make().set('open', [3, Infinity])));
    expect(restore(make(), await readFile(file)).query.stab(1e300)).toEqual([[3, Infinity]]);
  } finally {
    await rm(folder, { recursive: true });
  }
});

test('an index is transferred to a worker, and back', async () => {
  const model = new Map(entriesOf(1024));
  const index = kind.make().load(model);
  const bytes = snapshot(index);
  const worker = new Worker(join(__dirname, 'worker.mjs'));
  worker.postMessage(bytes, [bytes.buffer]);
  const [[{ builds, rest }]] = await Promise.all([once(worker, 'message'), once(worker, 'exit')]);

  expect(builds).toBe(0);
  expectAnswers(kind, index, model);
  expectCode('INVALID_SNAPSHOT', () => restore(kind.make(), bytes), /transferred/);
  model.delete(1);
  expectAnswers(kind, restore(kind.make(), rest), model);
});
