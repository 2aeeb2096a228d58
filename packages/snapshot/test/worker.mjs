// Restores a snapshot with the built packages, deletes a key, and sends the rest back.
import { restore, snapshot } from '@dyn/snapshot';
import { createRequire } from 'node:module';
import { parentPort } from 'node:worker_threads';

// The index comes from the CommonJS copy of core, and `restore` uses the other.
const require = createRequire(import.meta.url);
const { dynamize } = require('@dyn/core');
const { kdTree } = require('@dyn/kd-tree');

parentPort.once('message', (bytes) => {
  const index = restore(dynamize(kdTree({ dimensions: 2, point: ({ x, y }) => [x, y] })), bytes);
  const { builds } = index.stats();
  index.delete(1);
  const rest = snapshot(index);
  parentPort.postMessage({ builds, rest }, [rest.buffer]);
});
