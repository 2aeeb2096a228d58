// What an open view adds to the updates of keys that it has never held.
import { collectGarbage } from '@dyn/conformance';
import { dynamize, viewOf } from '@dyn/core';
import { fill, listStructure } from './structures';

const list = listStructure({ unitsPerStep: Infinity });

test('it keeps no record that came and went after it was taken', async () => {
  let latest;
  const prepare = (item) => (latest = new WeakRef({ ...item })).deref();
  const index = fill(dynamize({ ...list, prepare }), 10);
  const view = viewOf(index);
  fill(index, 1, 10).delete(10);
  await new Promise((resolve) => setTimeout(resolve));
  collectGarbage();
  expect([latest.deref(), view.size]).toEqual([undefined, 10]);
});

test('each new key has it note at most one old key too', () => {
  const index = fill(dynamize(list), 100);
  const view = viewOf(index);
  const [{ directory }] = index.store.feed.watchers;
  let most = 0;
  for (let key = 100; key < 1500; key++) {
    const before = directory.size;
    fill(index, 1, key);
    most = Math.max(most, directory.size - before);
  }
  expect([most, view.size]).toEqual([2, 100]);
});
