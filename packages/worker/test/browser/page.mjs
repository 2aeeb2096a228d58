// What a user's page would import and start. The tests in main.ts reach it as `window.app`.
import { dynamize } from '@dyn/core';
import { inWorker, serveBuilds } from '@dyn/worker';
import { kdbushInWorker } from '../../../../examples/structures/kdbush-in-worker';
import { lunrIndex } from '../../../../examples/structures/lunr';
import { lunrInWorker } from '../../../../examples/structures/lunr-in-worker';

// Vite finds a worker only in an expression of this very form.
const workers = {
  obedient: () =>
    new Worker(new URL('../workers/obedient.mjs', import.meta.url), { type: 'module' }),
  broken: () => new Worker(new URL('../workers/broken.mjs', import.meta.url), { type: 'module' }),
  deaf: () => new Worker(new URL('../workers/deaf.mjs', import.meta.url), { type: 'module' }),
  kdbush: () =>
    new Worker(new URL('../../../../examples/structures/kdbush.worker.mjs', import.meta.url), {
      type: 'module',
    }),
  lunr: () =>
    new Worker(new URL('../../../../examples/structures/lunr.worker.mjs', import.meta.url), {
      type: 'module',
    }),
};

const failureOf = (promise) =>
  promise.then(
    () => 'no failure',
    (error) => error.message,
  );

window.app = {
  dynamize,
  inWorker,
  serveBuilds,
  kdbushInWorker,
  lunrIndex,
  lunrInWorker,
  workers,
  failureOf,
};
