import { dynamize, DynError } from '@dyn/core';
import { seededRandom } from '@dyn/geometry';
import { kdTree } from '@dyn/kd-tree';
import { measureLatency } from '@dyn/latency';
import { countOf } from '../harness/data';
import type { Meter } from '../harness/meter';
import { runSuite } from '../harness/suite';

/** Items are integers, placed by a hash, so that the index is all that takes memory. */
function pointOf(item: number): number[] {
  const random = seededRandom(Math.imul(item, 0x2c9277b5));
  return [random(), random()];
}

const newIndex = () => dynamize(kdTree({ dimensions: 2, point: pointOf }));
const EVERYWHERE = [
  [0, 0],
  [1, 1],
] as const;

async function timeOnce(
  meter: Meter,
  name: string,
  count: number,
  update: (i: number) => void,
): Promise<void> {
  const latency = await measureLatency(count, () => update, 1);
  const total = latency.recurring.reduce((sum, time) => sum + time, 0);
  meter.record(name, (1000 * total) / count, 'µs');
  meter.record('longest update', latency.longest, 'ms');
  meter.record('longest GC pause', latency.longestCollection, 'ms');
  meter.record("collector's share", 100 * latency.collectorShare, '%');
}

async function grow(meter: Meter, n: number): Promise<void> {
  const recordMemory = meter.memory();
  const index = newIndex();
  await timeOnce(meter, 'set', n, (i) => index.set(i, i));
  meter.record('set / log² n', (1000 * meter.readings.figures.set.value) / Math.log2(n) ** 2, 'ns');
  recordMemory('memory per item', n);
  meter.agree('missing items', n - index.query.count(...EVERYWHERE));
}

/** Each update pair deletes a random key and adds a new one. */
async function churn(meter: Meter, n: number, updates: number): Promise<void> {
  const random = seededRandom(1);
  const keys = Int32Array.from({ length: n }, (_, i) => i);
  const recordMemory = meter.memory();
  const index = newIndex();
  for (const key of keys) index.set(key, key);
  let nextKey = n;
  const replaceOne = () => {
    const place = Math.floor(random() * n);
    index.delete(keys[place]);
    keys[place] = nextKey++;
    index.set(keys[place], keys[place]);
  };

  const fifth = updates / 2 / 5;
  await timeOnce(meter, 'delete and set', updates / 2, replaceOne);
  for (let part = 1; part <= 5; part++) {
    for (let i = 0; i < fifth; i++) replaceOne();
    recordMemory(`memory per item after ${countOf(updates + 2 * part * fifth)} updates`, n);
  }
  meter.agree('missing items', n - index.query.count(...EVERYWHERE));
}

function fillUp(meter: Meter): void {
  const index = newIndex();
  try {
    for (let key = 0; ; key++) index.set(key, key);
  } catch (error) {
    if (!(error instanceof DynError && error.code === 'CAPACITY_EXCEEDED')) throw error;
  }
  meter.record('size at the refusal', index.size / 2 ** 20, '× 2^20');
  meter.record(
    'items missing after it',
    index.size - index.set(0, 1).query.count(...EVERYWHERE),
    '',
  );
}

await runSuite(({ size = 2e7 }) => {
  const sizes = [size / 200, size / 20, size].map(Math.ceil);
  return [
    {
      label: 'kdTree: growth',
      contenders: Object.fromEntries(
        sizes.map((n) => [countOf(n), (meter: Meter) => grow(meter, n)]),
      ),
    },
    {
      label: `kdTree: churn at ${countOf(sizes[1])} items`,
      contenders: { kdTree: (meter) => churn(meter, sizes[1], size / 2) },
    },
    { label: 'kdTree: the largest size', contenders: { kdTree: fillUp } },
  ];
});
