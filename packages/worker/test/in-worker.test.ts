import { expectCode, times } from '@dyn/conformance';
import { inWorker, serveBuilds } from '@dyn/worker';
import { execFileSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { ended, moduleOf, nextTurn, starter, until } from './support';

const saying = (text) => ({ message: expect.stringMatching(text) });

describe('records and results', () => {
  test('arrive whole and in order, build after build', async () => {
    const start = starter();
    const build = inWorker(start, {
      send: ({ text }) => [text],
      receive: (result, records) => ({ result, records }),
    });
    for (const length of [1, 64, 65, 1000]) {
      const records = times(length, (i) => ({ text: `a${i}`, uncloneable() {} }));
      const block = await build(records);
      expect(block.records).toBe(records);
      expect(block.result).toEqual(records.map(({ text }) => [text]));
    }
    expect(start.started).toHaveLength(1);
  });

  test('numbers arrive as one typed array', async () => {
    const records = times(10_000, (i) => [i, -i / 3, Infinity]);
    const numbers = await inWorker(starter(), { width: 3 })(records);
    expect(numbers.constructor.name).toBe('Float64Array');
    expect([...numbers]).toEqual(records.flat());
  });

  test('whole buffers are moved back, and parts of buffers are copied', async () => {
    const build = inWorker(starter());
    const { whole, part } = await build(['give arrays']);
    expect([whole.length, part.length]).toEqual([4, 3]);
    expect(await build(['count arrays'])).toEqual([0, 4]);
  });

  test.each([
    ['buffer', (buffer) => [buffer]],
    ['view', (view) => [view]],
    ['fields', Object.values],
    ['elements', Object.values],
  ])("a WebAssembly memory is copied, and stays the worker's (%s)", async (form, partsOf) => {
    const build = inWorker(starter());
    const results = [await build(['give a heap', 1, form]), await build(['give a heap', 2, form])];
    const marksOf = (result) => new Set(partsOf(result).map((part) => new Uint8Array(part).at(-1)));
    expect(results.map(marksOf)).toEqual([new Set([1]), new Set([2])]);
  });

  test("the pool behind Node's small Buffers is copied", async () => {
    const { own, pool } = await inWorker(starter())(['give a pool']);
    expect([own[0], Buffer.from(pool).includes('pooled')]).toEqual([7, true]);
  });

  test('a SharedArrayBuffer stays shared, on its way there and back', async () => {
    const sent = new Int32Array(new SharedArrayBuffer(4));
    const { own, shared } = await inWorker(starter())(['give it back', sent]);
    sent[0] = 5;
    expect([own[0], shared[0]]).toEqual([7, 5]);
  });

  test('a module may be a path or a URL, and may get ready in its own time', async () => {
    const url = pathToFileURL(moduleOf('late'));
    for (const module of [moduleOf('late'), url, url.href]) {
      expect(await inWorker(module, { idleTimeout: 1 })([5, 6])).toBe(2);
    }
  });

  test('sending and receiving leave the event loop its turns', async () => {
    // Each call costs 1/128 ms on this clock, so 128 fit in a turn.
    let [calls, seen, most, isDone] = [0, 0, 0, false];
    const clock = jest.spyOn(performance, 'now').mockImplementation(() => calls / 128);
    const build = inWorker(starter(), {
      send: () => calls++,
      *receive(result) {
        for (let i = 0; i < result.length; i++) yield calls++;
        return 'the block';
      },
    });
    const block = build(times(2000, String)).finally(() => (isDone = true));
    expect(calls).toBe(0);
    while (!isDone) {
      await nextTurn();
      [most, seen] = [Math.max(most, calls - seen), calls];
    }
    clock.mockRestore();
    expect([await block, calls]).toEqual(['the block', 4000]);
    // A reply from the worker and a resumed step can fall between two looks.
    expect(most).toBeLessThanOrEqual(2 * 128);
  });
});

describe('a failure rejects with its cause, and the next build works', () => {
  const refuse = (value) => {
    if (value === 'bad') throw new Error('Not that one');
    return value;
  };
  const afterManyRecords = (last) => [...times(200, String), last];

  test.each([
    ['the build throws', ['throw'], /No such block/],
    ['it throws what cannot be cloned', ['throw a function'], /Odd but true/],
    ['it rejects', ['reject'], /Too late/],
    ['the worker crashes', ['crash'], /Out of the blue/],
    ['the worker exits', ['quit'], /exit code 3/],
    ['the result cannot be cloned', ['return a function'], /could not be cloned/],
    ['a record cannot be cloned', afterManyRecords(() => {}), /could not be cloned/],
    ['send throws', afterManyRecords('bad'), /Not that one/],
  ])('%s', async (_, records, message) => {
    const build = inWorker(starter(), { send: refuse, threads: 1 });
    const [failing, next] = [build(records), build([1, 2])];
    await expect(failing).rejects.toMatchObject(saying(message));
    expect(await next).toEqual([1, 2]);
  });

  test('a worker that died while idle is replaced', async () => {
    const start = starter();
    const build = inWorker(start);
    await build(['quit later']);
    await ended(start.started[0]);
    expect(await build([1])).toEqual([1]);
  });

  test.each([[[1]], [[1, '2']], [undefined]])('with a width of 2, %j is refused', async (row) => {
    const build = inWorker(starter(), { width: 2 });
    await expect(build([[1, 2], row])).rejects.toThrow(/send must return a list of 2 numbers/);
  });
});

describe('a worker that cannot start', () => {
  const [used, start] = [[], starter('broken')];
  const sameWorker = () => (used[0] ??= start());

  test.each([
    ['is missing', moduleOf('missing'), /Cannot find module/],
    ['has a path that Node refuses', 'obedient.mjs', /absolute path/],
    ['throws as it loads', moduleOf('broken'), /Broken on arrival/],
    ['ends without serving', new URL('data:text/javascript,'), /must call serveBuilds/],
    ['is no worker', () => ({}), /must return a new Worker/],
  ])('%s', async (_, source, message) => {
    const build = inWorker(source, { threads: 1 });
    for (let i = 0; i < 2; i++) await expect(build([1])).rejects.toMatchObject(saying(message));
  });

  test('never serves', async () => {
    const deaf = starter('deaf');
    await expect(inWorker(deaf, { startTimeout: 50 })([1])).rejects.toThrow(/within 50 ms/);
    await ended(deaf.started[0]);
  });

  test('is the one that has failed already', async () => {
    const build = inWorker(sameWorker);
    await expect(build([1])).rejects.toMatchObject(saying(/Broken/));
    await expect(build([1])).rejects.toThrow(/not the same one again/);
  });
});

describe('an aborted build', () => {
  function begin(build, records) {
    const controller = new AbortController();
    const block = build(records, { signal: controller.signal });
    return () => (controller.abort('unwanted'), expect(block).rejects.toBe('unwanted'));
  }

  test('starts no worker, if it is aborted at once', async () => {
    const start = starter();
    await begin(inWorker(start), [1])();
    expect(start.started).toEqual([]);
  });

  test('leaves the queue, or ends its busy worker', async () => {
    const start = starter();
    const build = inWorker(start, { threads: 1 });
    const counter = new Int32Array(new SharedArrayBuffer(4));
    const [abortRunning, abortQueued] = [begin(build, ['spin', counter]), begin(build, [1])];
    await until(() => Atomics.load(counter, 0) !== 0);
    await abortQueued();
    await abortRunning();
    await ended(start.started[0]);
    expect(await build([2])).toEqual([2]);
  });

  test.each(['send', 'receive'])('stops in the middle of %s', async (stage) => {
    const controller = new AbortController();
    const endless = {
      send: (record) => (controller.abort('unwanted'), record),
      *receive() {
        for (;;) yield controller.abort('unwanted');
      },
    };
    const build = inWorker(starter(), { [stage]: endless[stage] });
    await expect(build(times(500, String), controller)).rejects.toBe('unwanted');
  });

  test('closes a receive that is halfway', async () => {
    const controller = new AbortController();
    const tidyUp = jest.fn();
    function* receive() {
      try {
        for (;;) yield controller.abort('unwanted');
      } finally {
        tidyUp();
      }
    }
    await expect(inWorker(starter(), { receive })(['one'], controller)).rejects.toBe('unwanted');
    expect(tidyUp).toHaveBeenCalledTimes(1);
  });

  test('that has ended does not disturb the next on its worker', async () => {
    const build = inWorker(starter());
    const controller = new AbortController();
    const id = await build(['id'], controller);
    controller.abort();
    expect(await build(['id'])).toBe(id);
  });
});

describe('threads', () => {
  test('a long build does not hold up the others, which share what is left', async () => {
    const start = starter();
    const build = inWorker(start);
    const controller = new AbortController();
    const long = build(['spin', new Int32Array(new SharedArrayBuffer(4))], controller);
    const order = [];
    await Promise.all([9, 7, 3, 5].map((n) => build(times(n, String)).then(() => order.push(n))));
    controller.abort('enough');
    await expect(long).rejects.toBe('enough');
    expect([order, start.started.length]).toEqual([[9, 3, 5, 7], 2]);
  });

  test('an idle worker is ended in time', async () => {
    const start = starter();
    const build = inWorker(start, { idleTimeout: 1 });
    const id = await build(['id']);
    await ended(start.started[0]);
    expect(await build(['id'])).not.toBe(id);
  });

  test('Node waits for a busy worker, and not for an idle one', () => {
    const program = `
      const build = require('@dyn/worker').inWorker(process.argv[1], { idleTimeout: 2e9 });
      build([1]).then(() => build([1, 2])).then(console.log);`;
    const options = { cwd: __dirname, encoding: 'utf8', timeout: 60_000 };
    const output = execFileSync(process.execPath, ['-e', program, moduleOf('late')], options);
    expect(output).toMatch(/^\S*2\S*\n$/);
  });
});

test.each([
  [() => inWorker({ postMessage() {}, terminate() {} }), /a function that starts a new Worker/],
  [() => inWorker('/a.mjs', { thread: 2 }), /no option "thread"/],
  [() => inWorker('/a.mjs', { threads: 0 }), /threads must be a positive integer/],
  [() => inWorker('/a.mjs', { idleTimeout: Infinity }), /idleTimeout must be an integer/],
  [() => serveBuilds({ build() {} }), /pass a function/],
  [() => serveBuilds(() => {}), /this is not a worker/],
])('a wrong call is refused at once (%#)', (call, message) => {
  expectCode('INVALID_OPTIONS', call, message);
});
