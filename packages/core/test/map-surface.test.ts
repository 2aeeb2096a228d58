import { expectCode, times } from '@dyn/conformance';
import { DynError, dynamize } from '@dyn/core';
import { inspect } from 'node:util';
import { fill, itemOf, listStructure } from './structures';

test.each([0, 2, 100, 101, 102, 500])('an index of %i items prints as a Map does', (size) => {
  const index = fill(dynamize(listStructure()), size);
  expect(inspect(index)).toBe(inspect(new Map(index)));
  expect(inspect({ a: { b: { index } } })).toBe(inspect({ a: { b: { index: new Map(index) } } }));
});

test('its JSON is its entries', () => {
  const index = dynamize(listStructure()).set('a', itemOf(1));
  expect(JSON.stringify(index)).toBe('[["a",{"id":1,"value":1}]]');
});

test('an error is a DynError to every copy of the package, and subclasses stay apart', () => {
  let other;
  jest.isolateModules(() => (other = jest.requireActual('@dyn/core')));
  class Own extends DynError {}
  const error = new other.DynError('INVALID_KEY', '');
  expect(other.DynError).not.toBe(DynError);
  expect([error, new Error(), null, 1].map((value) => value instanceof DynError)).toEqual([
    true,
    false,
    false,
    false,
  ]);
  expect([error instanceof Own, new Own('INVALID_KEY', '') instanceof Own]).toEqual([false, true]);
});

describe.each(['worst-case', 'logarithmic', 'full-rebuild'])('under %s', (method) => {
  const each = {
    *query(block) {
      for (const cell of block) if (!cell.isDummy) yield cell.id;
    },
    empty: () => [].values(),
    *combine(a, b) {
      yield* a;
      yield* b;
    },
    lazy: true,
  };
  const filled = () => fill(dynamize({ ...listStructure(), queries: { each } }, { method }), 200);

  test.each([
    ['set', [0, itemOf(0)]],
    ['delete', [0]],
    ['load', [[[0, itemOf(0)]]]],
    ['clear', []],
  ])('%s raises the version, and ends a lazy answer', (name, args) => {
    const index = filled();
    const { version } = index;
    const [begun, fresh] = [index.query.each(), index.query.each()];
    begun.next();
    index[name](...args);
    expect(index.version).toBeGreaterThan(version);
    for (const answer of [begun, fresh]) expectCode('INDEX_CHANGED', () => answer.next());
  });

  test('calls that change no content leave both as they are', () => {
    const index = filled();
    const { version } = index;
    const answer = index.query.each();
    const first = answer.next().value;
    index.delete(-1);
    expectCode('INVALID_KEY', () => index.set({}, itemOf(0)));
    index.idle(0);
    index.compact();
    expect([index.version, new Set([first, ...answer]).size]).toEqual([version, 200]);
  });
});

describe('load', () => {
  const items = times(3, (id) => itemOf(10 + id));

  test('takes items and keyOf', () => {
    expect(
      dynamize(listStructure())
        .load(items, ({ id }) => id)
        .get(11),
    ).toBe(items[1]);
    expect(
      dynamize(listStructure())
        .load(items, (_, i) => i)
        .get(2),
    ).toBe(items[2]);
  });

  test('still serves as a callback of forEach', () => {
    const index = dynamize(listStructure());
    [[[1, items[0]]], [[2, items[1]]]].forEach(index.load, index);
    expect(index.size).toBe(2);
  });

  test('names the remedy when the keys are forgotten or wrong, and adds nothing', () => {
    const index = dynamize({ ...listStructure(), prepare: ([low, high]) => ({ low, high }) });
    const remedy = /\[key, item\].*keyOf/;
    expectCode('INVALID_ITEM', () => index.load([[1, 5]]), remedy);
    expectCode('INVALID_KEY', () => index.load([[new Date(), new Date()]]), remedy);
    expectCode('INVALID_ITEM', () => index.load([[1, 5]], 'id'), remedy);
    expectCode('INVALID_KEY', () => index.load([[1, 5], null], (pair) => pair[0]), /item 1/);
    expect(index.size).toBe(0);
  });
});

describe.each(['values', 'entries', 'forEach'])('%s', (name) => {
  const keys = times(3000, (i) => (i % 2 ? `key ${i}` : i));
  const filled = () => dynamize(listStructure()).load(keys.map((key, i) => [key, itemOf(i)]));
  function each(index, visit) {
    if (name === 'forEach') return index.forEach(visit);
    for (const value of index[name]()) visit(name === 'values' ? value : value[1]);
  }

  test('looks no key up', () => {
    const index = filled();
    const get = jest.spyOn(index.store.contents.directory, 'get');
    let sum = 0;
    each(index, ({ id }) => (sum += id));
    expect([sum, get.mock.calls.length]).toEqual([(2999 * 3000) / 2, 0]);
  });

  test.each(['set', 'compact', 'clear'])(
    'gives what the index holds after a %s meanwhile',
    (update) => {
      const index = filled();
      const seen = [];
      each(index, (item) => {
        if (seen.push(item.value) !== 1700) return;
        if (update === 'clear') return index.clear();
        keys.forEach((key, id) => index.set(key, { id, value: -1 }));
        if (update === 'compact') index.compact();
      });
      expect(seen.slice(1700)).toEqual(update === 'clear' ? [] : times(1300, () => -1));
    },
  );
});
