import { measureLatency } from '@dyn/latency';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

// The clock moves only when a test says so, and the collector pauses only then.
let now, observers;
const spend = (ms) => void (now += ms);

function collect(duration) {
  for (const { records } of observers) records.push({ startTime: now, duration });
  spend(duration);
}

class Observer {
  records = [];
  observe = () => observers.add(this);
  disconnect = () => observers.delete(this);
  takeRecords = () => this.records.splice(0);
}

beforeEach(() => {
  [now, observers] = [0, new Set()];
  jest.spyOn(performance, 'now').mockImplementation(() => now);
  globalThis.PerformanceObserver = Observer;
});
afterEach(() => jest.restoreAllMocks());

/** Measures runs in which operation i takes `times[i]`. Each set-up is slow, and is collected. */
function measure(...runs) {
  const begin = () => {
    const times = runs.shift();
    collect(1000);
    return (i) => (typeof times[i] === 'number' ? spend(times[i]) : collect(times[i].pause));
  };
  return measureLatency(runs[0].length, begin, runs.length);
}

test('a stall recurs only if it is at the same operation in every run', async () => {
  const latency = await measure([1, 9, 50, 2], [70, 8, 3, 2], [1, 10, 3, 60]);
  expect([...latency.recurring]).toEqual([1, 8, 3, 2]);
  expect(latency).toMatchObject({ longestRecurring: 8, longest: 70 });
});

test("the collector's pauses count within the runs, and not within their set-up", async () => {
  const latency = await measure([{ pause: 3 }, 4], [6, { pause: 7 }]);
  expect(latency).toMatchObject({ longestCollection: 7, collectorShare: 10 / 20 });
});

test('there are three runs by default, and each performs the operations in order', async () => {
  const calls = [];
  await measureLatency(2, () => (calls.push('begin'), (i) => calls.push(i)));
  expect(calls).toEqual(['begin', 0, 1, 'begin', 0, 1, 'begin', 0, 1]);
});

test.each([[[]], [[0, 0]]])('operations that take %j give figures of 0', async (times) => {
  const { recurring, ...figures } = await measure(times);
  expect([...recurring]).toEqual(times);
  expect(Object.values(figures)).toEqual([0, 0, 0, 0]);
});

test('an error of an operation is passed on, and no observer stays behind', async () => {
  const fail = () => {
    throw new Error('No such key');
  };
  await expect(measureLatency(1, () => fail)).rejects.toThrow('No such key');
  await measure([1]);
  expect(observers.size).toBe(0);
});

test.each([
  [[-1, () => spend], /count must be 0 or more, not -1/],
  [[undefined, () => spend], /count must be 0 or more, not undefined/],
  [[1, () => spend, 0], /runs must be 1 or more, not 0/],
  [[1, () => spend, NaN], /runs must be 1 or more, not NaN/],
  [[1, () => {}], /begin must return the function to time/],
])('a wrong call is refused (%#)', async (args, message) => {
  await expect(measureLatency(...args)).rejects.toThrow(message);
});

test('Node reports a real collection, even in the last operation', () => {
  const program = `
    require('./dist/index.cjs')
      .measureLatency(2, () => (i) => i === 1 && gc(), 1)
      .then((latency) => console.log(JSON.stringify(latency)));`;
  const options = { cwd: join(__dirname, '..'), encoding: 'utf8' };
  const output = execFileSync(process.execPath, ['--expose-gc', '-e', program], options);
  const { longestCollection, collectorShare, longest } = JSON.parse(output);
  expect(longestCollection).toBeGreaterThan(0);
  expect(longestCollection).toBeLessThanOrEqual(longest);
  expect(collectorShare).toBeGreaterThan(0);
});
