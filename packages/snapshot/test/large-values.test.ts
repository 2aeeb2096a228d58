import { expectCode, times } from '@dyn/conformance';
import { restore, snapshot } from '@dyn/snapshot';
import { ValueWriter } from '../src/values/encode';
import { anyItems } from './plain-data';

const save = (item) => snapshot(anyItems().set('k', item));
const copyOf = (item) => restore(anyItems(), save(item)).get('k');

afterEach(() => jest.restoreAllMocks());

test('text with a lone surrogate is not put together from a string for each letter', () => {
  const text = `${'letters '.repeat(10_000)}\ud800${'😀.'.repeat(10_000)}`;
  const pieces = jest.spyOn(String, 'fromCharCode');
  expect(copyOf(text) === text).toBe(true);
  expect(pieces.mock.calls.length).toBeLessThan(text.length / 100);
});

describe('small parts count as copies', () => {
  const row = () => new Array(200).fill(0);
  const pool = times(1000, row);
  const name = 'n'.repeat(2 ** 20);
  test.each([
    ['one array', () => new Array(500_000).fill(row())],
    ['many arrays in turn', () => times(500_000, (i) => pool[i % pool.length])],
    ['text', () => new Array(500_000).fill('a'.repeat(200))],
    ['the name of a property', () => times(100, (i) => ({ [name]: i }))],
  ])('%s', (_, make) => {
    expectCode('INVALID_ITEM', () => save(make()), /key "k".* the same data so often/);
  });

  test('and under the limit they come back, each as an object of its own', () => {
    const shared = [[], { a: [1, 'b'.repeat(60)] }, new Date(5), 'c'.repeat(50), null];
    const item = times(6000, (i) => (i % 7 === 0 ? [shared[i % 5]] : shared[i % 5]));
    const copy = copyOf(item);
    expect(JSON.stringify(copy)).toBe(JSON.stringify(item));
    expect(copy[5991]).not.toBe(copy[5996]);
  });

  test('without a note being kept of each', () => {
    const writer = new ValueWriter();
    writer.add(times(50_000, (i) => [i, i]));
    expect(writer.written.size).toBeLessThanOrEqual(writer.out.length / 256 + 1);
  });
});
