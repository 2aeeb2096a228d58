import { seededRandom, shuffled, times } from '@dyn/conformance';
import { KeyDirectory } from '@dyn/core';
import assert from 'node:assert/strict';

const kinds = {
  'dense integers': (i) => i,
  'scattered integers': (i) => i * 997,
  'large and negative integers': (i) => (i % 2 ? -i : 2 ** 40 + i * 2 ** 32),
  fractions: (i) => i / 7,
  strings: (i) => `key-${i}`,
  'a mixture': (i) => [i, `${i}`, i + 0.5][i % 3],
};

describe.each(Object.entries(kinds))('with %s', (_, keyAt) => {
  const keys = times(30_000, keyAt);
  const newDirectory = () => new KeyDirectory((handle) => keys[handle % keys.length]);

  test('it agrees with a Map while it grows, churns and shrinks', () => {
    const random = seededRandom(1);
    const directory = newDirectory();
    const map = new Map();
    for (const growth of [0.95, 0.5, 0.01, 0.9]) {
      for (let step = 0; step < 100_000; step++) {
        const i = Math.floor(random() * keys.length);
        const previous = map.get(keys[i]) ?? -1;
        const handle = i + (step % 2) * keys.length;
        assert.equal(directory.get(keys[i]), previous);
        const isSet = random() < growth;
        assert.equal(isSet ? directory.set(keys[i], handle) : directory.delete(keys[i]), previous);
        if (isSet) map.set(keys[i], handle);
        else map.delete(keys[i]);
      }
      const listed = [...directory.keys()];
      assert.deepEqual(
        [directory.size, listed.length, new Set(listed)],
        [map.size, map.size, new Set(map.keys())],
      );
    }
  });

  test.each(['grows', 'shrinks'])('iteration gives each lasting key once while it %s', (change) => {
    const directory = newDirectory();
    const handles = [...keys.keys()];
    const lasting = handles.filter((i) => i % 100 === 0);
    const others = shuffled(
      handles.filter((i) => i % 100 !== 0),
      seededRandom(2),
    );
    for (const i of change === 'grows' ? lasting : handles) directory.set(keys[i], i);

    const seen = [];
    for (const key of directory.keys()) {
      seen.push(directory.get(key));
      for (const i of others.splice(-100)) {
        if (change === 'grows') directory.set(keys[i], i);
        else directory.delete(keys[i]);
      }
    }
    expect(seen).not.toContain(-1);
    expect(seen.filter((i) => i % 100 === 0).sort((a, b) => a - b)).toEqual(lasting);
  });

  test('no shard grows with the directory', () => {
    const directory = newDirectory();
    keys.forEach((key, i) => directory.set(key, i));
    const { shards, shardCount } = directory.hashed;
    expect(Math.max(...times(shardCount, (i) => shards.at(i).count))).toBeLessThan(800);
  });
});
