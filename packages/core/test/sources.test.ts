// `loadAsync` does with a source what `for await` would do at the same place.
import { times } from '@dyn/conformance';
import { dynamize, loadAsync } from '@dyn/core';
import { kdTree } from '@dyn/kd-tree';
import { localTree } from '@dyn/local-rebuilding';
import { restoreAsync, snapshot } from '@dyn/snapshot';
import { spawn } from 'node:child_process';
import { EventEmitter, on } from 'node:events';
import { createReadStream, readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { SUBJECTS } from './mixed/subjects';
import { Watcher } from './mixed/watched';
import { poolOf } from './structures';

const point = (value) => [Number(value)];
const keyOf = (_, position) => position;
const nextTurn = () => new Promise((resolve) => setImmediate(resolve));
const never = () => new Promise(() => {});

describe.each([
  ['an index of blocks', (read = point) => dynamize(kdTree({ dimensions: 1, point: read }))],
  [
    'a self-balancing tree',
    (read = point) => localTree({ dimensions: 1, point: read, shape: 'kd' }),
  ],
])('into %s', (_, make) => {
  test('readline over a pipe gives every line, even those that wait in it', async () => {
    const print = 'process.stdout.write(Array.from({ length: 50000 }, (_, i) => i).join("\\n"))';
    const { stdout } = spawn(process.execPath, ['-e', print]);
    await new Promise((resolve) => stdout.once('readable', resolve));
    const index = await loadAsync(make(), createInterface({ input: stdout }), { keyOf });
    expect([index.size, index.get(49_999)]).toEqual([50_000, '49999']);
  });

  test('a file stream gives every chunk, and one of a missing file rejects', async () => {
    const chunks = createReadStream(__filename, { highWaterMark: 16 });
    const index = await loadAsync(
      make(({ length }) => [length]),
      chunks,
      { keyOf },
    );
    expect(index.size).toBe(Math.ceil(readFileSync(__filename).length / 16));
    const missing = createReadStream(`${__filename}.missing`);
    const loading = loadAsync(make(), missing, { keyOf });
    expect(missing.listenerCount('error')).toBeGreaterThan(0);
    await expect(loading).rejects.toMatchObject({ code: 'ENOENT' });
  });

  test('a web stream is locked at the call, and a bad item cancels it before the rejection', async () => {
    const log = [];
    const streamOf = (values) =>
      new ReadableStream({
        pull: (controller) =>
          values.length > 0 ? controller.enqueue(values.shift()) : controller.close(),
        cancel: () =>
          nextTurn()
            .then(nextTurn)
            .then(() => log.push('cancelled')),
      });
    const stream = streamOf(times(300, (i) => i));
    const loading = loadAsync(make(), stream, { keyOf });
    expect([stream.locked, (await loading).size]).toEqual([true, 300]);
    await loadAsync(make(), streamOf([1, 'x', 3, 4, 5]), { keyOf }).catch(({ code }) =>
      log.push(code),
    );
    expect(log).toEqual(['cancelled', 'INVALID_ITEM']);
  });

  test('events.on gives the events that follow the call at once', async () => {
    const emitter = new EventEmitter();
    const loading = loadAsync(make(), on(emitter, 'row', { close: ['end'] }), { keyOf });
    times(500, (i) => emitter.emit('row', i));
    emitter.emit('end');
    expect((await loading).size).toBe(500);
  });

  test('promises in a list are awaited', async () => {
    const index = await loadAsync(make(), [1, Promise.resolve(2)], { keyOf });
    expect([...index.values()].sort()).toEqual([1, 2]);
  });

  test.each([Symbol.iterator, Symbol.asyncIterator])(
    'with %s, the first error stands',
    async (kind) => {
      const close = jest.fn(() => {
        throw new Error('cannot close');
      });
      const sourceOf = (next) => ({ [kind]: () => ({ next, return: close }) });
      const loadOf = (next, index = make()) => loadAsync(index, sourceOf(next), { keyOf });
      await expect(loadOf(() => ({ value: 'x' }))).rejects.toMatchObject({ code: 'INVALID_ITEM' });
      const index = make();
      const endless = loadOf(() => ({ value: 1 }), index);
      index.clear();
      await expect(endless).rejects.toMatchObject({ code: 'INDEX_CHANGED' });
      // A source that has failed by itself is not closed.
      await expect(loadOf(() => undefined.broken)).rejects.toThrow(/broken/);
      expect(close).toHaveBeenCalledTimes(2);
    },
  );

  test('an update ends the wait for a source that has stalled, and closes it', async () => {
    const iterator = { next: never, return: jest.fn() };
    const index = make();
    const loading = loadAsync(index, { [Symbol.asyncIterator]: () => iterator });
    await nextTurn().then(nextTurn);
    index.set('mine', 1);
    await expect(loading).rejects.toMatchObject({ code: 'INDEX_CHANGED' });
    expect([iterator.return.mock.calls.length, index.size]).toEqual([1, 1]);
  });
});

const entries = times(100, (x) => [x, { id: x, x }]);
const bytes = snapshot(dynamize(SUBJECTS['list without merges'].structure).load(entries));

test.each([
  ['loadAsync', (index) => loadAsync(index, entries)],
  ['restoreAsync', (index) => restoreAsync(index, bytes)],
])(
  'an update ends the wait of %s for a late build, with nothing left running or held',
  async (_, fill) => {
    const watcher = new Watcher(SUBJECTS.list.structure, false);
    const signals = [];
    const buildAsync = (_, { signal }) => never(signals.push(signal));
    const options = { deletion: 'rebuild', bufferSize: 8, asyncAbove: 16 };
    const index = dynamize({ ...watcher.structure, buildAsync }, options);
    const filling = fill(index);
    while (signals.length === 0) await nextTurn();
    let isSettled = false;
    const settling = index.settled().then(() => (isSettled = true));
    await new Promise((resolve) => setTimeout(resolve, 5));
    expect([isSettled, watcher.alive.size > 0]).toEqual([false, true]);
    index.clear();
    await expect(filling).rejects.toMatchObject({ code: 'INDEX_CHANGED' });
    await settling;
    expect([signals[0].aborted, watcher.alive.size, poolOf(index).leasedBytes]).toEqual([
      true,
      0,
      0,
    ]);
  },
);
