// Runs in the page, where main.ts calls these functions, and in the worker that the page starts.
import { dynamize, loadAsync } from '@dyn/core';
import { kdTree } from '@dyn/kd-tree';
import { restore, restoreAsync, snapshot, snapshotAsync } from '@dyn/snapshot';

const newIndex = () => dynamize(kdTree({ dimensions: 2, point: ({ x, y }) => [x, y] }));
const filled = (items) =>
  newIndex()
    .load(items, ({ id }) => id)
    .compact();

const report = (bytes) => reportOn(restore(newIndex(), bytes));

function reportOn(index) {
  const found = index.query.range([10, 10], [20, 20]).sort((a, b) => a.id - b.id);
  return { size: index.size, builds: index.stats().builds, found };
}

const outcomeOf = (target, event, read) =>
  new Promise((resolve, reject) => {
    target.addEventListener(event, (happened) => resolve(read(happened)));
    target.addEventListener('error', ({ message }) => reject(target.error ?? new Error(message)));
  });

async function inStore(use) {
  const opening = indexedDB.open('maps');
  opening.onupgradeneeded = () => opening.result.createObjectStore('indexes');
  const database = await outcomeOf(opening, 'success', () => opening.result);
  const transaction = database.transaction('indexes', 'readwrite');
  const request = use(transaction.objectStore('indexes'));
  return outcomeOf(transaction, 'complete', () => request.result);
}

export const store = (items) => inStore((indexes) => indexes.put(snapshot(filled(items)), 'fleet'));
export const fetchStored = async () => report(await inStore((indexes) => indexes.get('fleet')));
export const open = async (url) => report(await (await fetch(url)).arrayBuffer());

export async function withoutStalls(items) {
  const index = await loadAsync(newIndex(), items, { keyOf: ({ id }) => id });
  return reportOn(await restoreAsync(newIndex(), await snapshotAsync(index)));
}

export function openResizable(items) {
  const saved = snapshot(filled(items));
  const buffer = new ArrayBuffer(saved.length, { maxByteLength: 2 * saved.length });
  new Uint8Array(buffer).set(saved);
  return report(buffer);
}

export async function askWorker(items) {
  const bytes = snapshot(filled(items));
  const worker = new Worker('/page.js', { type: 'module' });
  worker.postMessage(bytes, [bytes.buffer]);
  return { left: bytes.length, ...(await outcomeOf(worker, 'message', ({ data }) => data)) };
}

if (typeof document === 'undefined') onmessage = ({ data }) => postMessage(report(data));
