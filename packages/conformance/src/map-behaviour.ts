import { inspect } from 'node:util';
import { expectCode, times } from './helpers';

/** What every index owes as a `Map`. `itemAt(i)` makes a valid item, and `badItems` are refused. */
export function describeMapBehaviour(name, makeIndex, itemAt, badItems) {
  const filled = (size) => {
    const index = makeIndex();
    for (let i = 0; i < size; i++) index.set(i, itemAt(i));
    return index;
  };

  describe(`${name} as a Map`, () => {
    test('keeps unusual keys apart', () => {
      const keys = [0, '', -1, 1.5, 2 ** 53 - 1, '__proto__', 1, '1', NaN, Infinity, 2 ** 32];
      const map = new Map(keys.map((key, i) => [key, itemAt(i)]));
      const index = makeIndex();
      for (const [key, item] of map) index.set(key, item);
      expect(new Map(index)).toEqual(map);
      expect(index.get(-0)).toBe(map.get(0));
      for (const key of keys) {
        expect([index.has(key), index.delete(key), index.has(key)]).toEqual([true, true, false]);
      }
      expect([index.size, index.delete(0), index.get(0)]).toEqual([0, false, undefined]);
    });

    test('refuses keys of other types', () => {
      const index = filled(3);
      for (const key of [null, undefined, {}, 1n, true, Symbol('key')]) {
        expectCode('INVALID_KEY', () => index.set(key, itemAt(9)));
        expectCode('INVALID_KEY', () => index.delete(key));
      }
      expect(index.size).toBe(3);
    });

    test('refuses bad items, and keeps the old one', () => {
      const index = filled(3);
      const before = new Map(index);
      for (const bad of badItems) {
        expect(expectCode('INVALID_ITEM', () => index.set(1, bad), /key 1/).cause).toBeDefined();
        expectCode('INVALID_ITEM', () => index.set('new', bad));
        expectCode('INVALID_ITEM', () =>
          index.load([
            [0, itemAt(7)],
            [8, itemAt(8)],
            [9, bad],
          ]),
        );
      }
      expect(new Map(index)).toEqual(before);
    });

    test('stores a frozen item under two keys', () => {
      const item = Object.freeze(itemAt(1));
      const index = makeIndex().set('a', item).set('b', item);
      index.delete('a');
      expect([...index]).toEqual([['b', item]]);
      expect(index.get('b')).toBe(item);
    });

    test('leaves the array given to load as it is', () => {
      const entries = Object.freeze(times(300, (i) => Object.freeze([i, itemAt((i * 37) % 300)])));
      expect(new Map(makeIndex().load(entries))).toEqual(new Map(entries));
    });

    test('loads items with keyOf', () => {
      const items = times(3, itemAt);
      const index = makeIndex().load(items, (_, position) => `k${position}`);
      expect([index.size, index.get('k2')]).toEqual([3, items[2]]);
      expectCode('INVALID_KEY', () => index.load(items, () => undefined));
      expectCode('INVALID_ITEM', () => index.load(items), /\[key, item\].*keyOf/);
      expect(index.size).toBe(3);
    });

    test('raises its version when its contents change, and only then', () => {
      const index = filled(3);
      const raises = (action) => {
        const { version } = index;
        action();
        return index.version > version;
      };
      const still = [
        () => index.delete('absent'),
        () => index.compact(),
        () => expectCode('INVALID_ITEM', () => index.set(0, badItems[0])),
        () => expectCode('INVALID_ITEM', () => index.load([[0, badItems[0]]])),
      ];
      const changes = [
        () => index.set(0, itemAt(0)),
        () => index.set(5, itemAt(5)),
        () => index.delete(1),
        () => index.load([[6, itemAt(6)]]),
        () => index.clear(),
      ];
      expect(still.filter(raises)).toEqual([]);
      expect(changes.filter(raises)).toEqual(changes);
    });

    test('prints as a Map, and gives its entries as JSON', () => {
      const index = filled(3);
      expect(inspect(index)).toBe(inspect(new Map(index)));
      expect(JSON.stringify(index)).toBe(JSON.stringify([...index]));
    });

    test('visits each key once while the loop deletes and moves', () => {
      const index = filled(2000);
      const seen = [];
      index.forEach((_, key) => {
        seen.push(key);
        if (key % 10 === 0) index.set(key, itemAt(key + 1));
        else index.delete(key);
      });
      expect(seen.sort((a, b) => a - b)).toEqual(times(2000, (i) => i));
      expect([...index.keys()].sort((a, b) => a - b)).toEqual(times(200, (i) => 10 * i));
    });
  });
}
