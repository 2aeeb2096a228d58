// Run by memory.test.ts in a process of its own. In one of jest's, the heap also holds megabytes
// of earlier test files, which go at some later collection.
import { dynamize } from '@dyn/core';
import { kdTree } from '@dyn/kd-tree';
import assert from 'node:assert/strict';
import { collectGarbage } from '../../conformance/src/memory';

function bytesInUse() {
  collectGarbage();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

const newIndex = (options) =>
  dynamize(kdTree({ dimensions: 2, point: (i) => [i % 997, i % 991] }), options);

function growthWithRestlessKey(options) {
  const index = newIndex(options);
  for (let key = 0; key < 1000; key++) index.set(key, key);
  const before = bytesInUse();
  for (let i = 0; i < 1e6; i++) index.set('restless', i).delete('restless');
  const growth = bytesInUse() - before;
  assert.equal(index.query.count([0, 0], [999, 999]), 1000);
  return growth;
}

function fullAndThinned() {
  const before = bytesInUse();
  const index = newIndex();
  for (let key = 0; key < 400_000; key++) index.set(key, key);
  const full = bytesInUse() - before;
  for (let key = 0; key < 400_000; key++) if (key % 50 !== 0) index.delete(key);
  const thinned = bytesInUse() - before;
  assert.equal(index.size, 8000);
  return { full, thinned };
}

/** The bytes of a compacted index of every 100th key, which once had every `stride`th. */
function bytesOfEvery100th(stride) {
  const indexes = Array.from({ length: 4 }, () => {
    const index = newIndex();
    for (let key = 0; key < 2 ** 19; key += stride) index.set(key, key);
    for (let key = 0; key < 2 ** 19; key++) if (key % 100 > 0) index.delete(key);
    return index.compact();
  });
  // What dropping them frees leaves out the code that was compiled while they were made.
  const held = bytesInUse();
  indexes.fill(undefined);
  return (held - bytesInUse()) / indexes.length;
}

console.log(
  JSON.stringify({
    ...fullAndThinned(),
    leftFromMany: bytesOfEvery100th(1),
    fresh: bytesOfEvery100th(100),
    restless: {
      'worst-case': growthWithRestlessKey({}),
      logarithmic: growthWithRestlessKey({ method: 'logarithmic' }),
      'full-rebuild': growthWithRestlessKey({ method: 'full-rebuild' }),
      ghost: growthWithRestlessKey({ deletion: 'ghost' }),
    },
  }),
);
