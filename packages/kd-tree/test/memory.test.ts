import { bytesInUse } from '@dyn/conformance';
import { dynamize } from '@dyn/core';
import { kdTree } from '@dyn/kd-tree';

const newIndex = (options) =>
  dynamize(kdTree({ dimensions: 2, point: (i) => [i % 997, i % 991] }), options);

test.each([{}, { method: 'logarithmic' }, { method: 'full-rebuild' }, { deletion: 'ghost' }])(
  'one key set and deleted a million times leaves memory flat, with %j',
  (options) => {
    const index = newIndex(options);
    for (let key = 0; key < 1000; key++) index.set(key, key);
    const before = bytesInUse();
    for (let i = 0; i < 1e6; i++) index.set('restless', i).delete('restless');
    expect(bytesInUse() - before).toBeLessThan(3e6);
    expect(index.query.count([0, 0], [999, 999])).toBe(1000);
  },
);

test('memory shrinks after deletions', () => {
  const before = bytesInUse();
  const index = newIndex();
  for (let key = 0; key < 400_000; key++) index.set(key, key);
  const full = bytesInUse() - before;
  for (let key = 0; key < 400_000; key++) if (key % 50 !== 0) index.delete(key);
  expect(bytesInUse() - before).toBeLessThan(full / 5);
  expect(index.size).toBe(8000);
});
