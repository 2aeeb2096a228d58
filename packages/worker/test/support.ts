// The worker modules import the built package, so these tests need `npm run build` or `npm test`.
import { once } from 'node:events';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';

export const moduleOf = (name) => join(__dirname, 'workers', `${name}.mjs`);

const running = new Set();
afterEach(() => Promise.all([...running].map((worker) => worker.terminate())));

/** Starts workers on a module, and lists them in its `started`. */
export function starter(name = 'obedient') {
  function start() {
    const worker = new Worker(moduleOf(name));
    running.add(worker.on('exit', () => running.delete(worker)));
    start.started.push(worker);
    return worker;
  }
  start.started = [];
  return start;
}

export const ended = (worker) => running.has(worker) && once(worker, 'exit');

export const nextTurn = () => new Promise((resolve) => setImmediate(resolve));

export async function until(condition) {
  while (!condition()) await new Promise((resolve) => setTimeout(resolve, 2));
}
