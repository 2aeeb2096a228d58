// Does what its first record says. It runs in Node and in a browser.
import { serveBuilds } from '@dyn/worker';

const id = Math.random();
const memory = new WebAssembly.Memory({ initial: 1 });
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
  // The buffer that can be moved comes first: a browser empties it before it refuses the other.
  'give a heap'([, mark, form]) {
    new Uint8Array(memory.buffer).fill(mark);
    const forms = {
      buffer: () => memory.buffer,
      view: () => new Uint8Array(memory.buffer),
      fields: () => ({ own: Uint8Array.of(mark), heap: memory.buffer }),
      elements: () => [new Uint8Array(65_536).fill(mark), new Uint8Array(memory.buffer)],
    };
    return forms[form]();
  },
  'give a pool': () => ({ own: Uint8Array.of(7), pool: Buffer.from('pooled').buffer }),
  'give it back': ([, shared]) => ({ own: Uint8Array.of(7), shared }),
  'count arrays': () => [kept.whole.length, kept.pool.length],
};

serveBuilds((input) => (Object.hasOwn(ACTS, input[0]) ? ACTS[input[0]](input) : input));
