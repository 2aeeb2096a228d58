import { runExample } from '../../../test/support';

let bytes;
beforeAll(() => {
  bytes = JSON.parse(runExample('packages/kd-tree/test/memory-scenes.ts'));
});

test.each(['worst-case', 'logarithmic', 'full-rebuild', 'ghost'])(
  'one key set and deleted a million times leaves memory flat: %s',
  (option) => expect(bytes.restless[option]).toBeLessThan(3e6),
);

test('memory shrinks after deletions', () => {
  expect(bytes.thinned).toBeLessThan(bytes.full / 5);
});

test('a few keys left from many take the memory of a fresh index', () => {
  expect(bytes.leftFromMany).toBeLessThan(2 * bytes.fresh);
});
