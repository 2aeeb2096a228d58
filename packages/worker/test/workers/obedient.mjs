// Does what its first record says. It runs in Node and in a browser.
import { serveBuilds } from '@dyn/worker';

const id = Math.random();
const kept = { whole: new Int32Array(4), pool: new Int32Array(4) };

const ACTS = {
  id: () => id,
  throw() {
    throw new RangeError('No such block');
  },
  'throw a function'() {
    throw Object.assign(() => {}, { message: 'Odd but true' });
  },
  reject: () => Promise.reject(new Error('Too late')),
  crash: () =>
    new Promise(() =>
      setTimeout(() => {
        throw new Error('Out of the blue');
      }),
    ),
  quit: () => new Promise(() => (globalThis.process ? process.exit(3) : close())),
  'quit later'() {
    setTimeout(() => process.exit(3));
    return id;
  },
  'return a function': () => () => {},
  spin([, counter]) {
    for (;;) if (counter) Atomics.add(counter, 0, 1);
  },
  'give arrays': () => ({ whole: kept.whole, again: kept.whole, part: kept.pool.subarray(1) }),
  'count arrays': () => [kept.whole.length, kept.pool.length],
};

serveBuilds((input) => (Object.hasOwn(ACTS, input[0]) ? ACTS[input[0]](input) : input));
