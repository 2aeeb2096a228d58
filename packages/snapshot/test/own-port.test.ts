// An index that is not from `dyn` is saved and filled through the `Port` that it gives.
import { times } from '@dyn/conformance';
import { dynamize, loadAsync, MapLike, OWN_PORT, portOf } from '@dyn/core';
import { kdTree } from '@dyn/kd-tree';
import { restore, restoreAsync, snapshot, snapshotAsync } from '@dyn/snapshot';

class RowPort {
  #rows;
  #width = 1;
  hasRecords = false;
  constructor(rows) {
    this.#rows = rows;
  }
  get width() {
    return this.#width;
  }
  prepare(item, numbers) {
    numbers[this.#width - 1] = item.x;
    return item;
  }
  read(use) {
    const rows = [...this.#rows.values()];
    const numbers = Float64Array.from(rows, ({ x }) => x);
    return use([{ keys: [...this.#rows.keys()], items: rows.map(({ item }) => item), numbers }]);
  }
  fill(make) {
    for (const { keys, items, numbers } of make()) {
      for (let i = 0; i < keys.length; i++)
        this.#rows.set(keys[i], { item: items[i], x: numbers[i] });
    }
  }
}

class Rows extends MapLike {
  rows = new Map();
  get size() {
    return this.rows.size;
  }
  [OWN_PORT]() {
    return new RowPort(this.rows);
  }
}

const entries = times(3000, (i) => [`key ${i}`, { x: i / 2 }]);
const expected = new Map(entries.map(([key, item]) => [key, { item, x: item.x }]));
const newLine = () => dynamize(kdTree({ dimensions: 1, point: ({ x }) => [x] }));

test('loadAsync fills it, and the last item of a repeated key stands', async () => {
  const index = await loadAsync(new Rows(), [['key 7', { x: -1 }], ...entries]);
  expect(index.rows).toEqual(expected);
});

test.each([
  ['that block', snapshot, restore],
  ['that do not stall', snapshotAsync, restoreAsync],
])(
  'the calls %s carry its entries to itself, and to and from another index',
  async (_, save, open) => {
    const bytes = await save(await open(new Rows(), snapshot(newLine().load(entries))));
    expect((await open(new Rows(), bytes)).rows).toEqual(expected);
    expect((await open(newLine(), bytes)).query.count([0], [49.5])).toBe(100);
  },
);

test("a port that copies an index's own, and replaces a member, has that member called", () => {
  const inner = newLine();
  const calls = [];
  const port = portOf(inner);
  const wrapper = {
    size: 0,
    [OWN_PORT]: () => ({
      ...port,
      read: (use) => (calls.push('read'), port.read(use)),
      fill: (make) => (calls.push('fill'), port.fill(make)),
    }),
  };
  restore(wrapper, snapshot(newLine().load(entries)));
  const copy = restore(newLine(), snapshot(wrapper));
  expect([calls, new Map(copy)]).toEqual([['fill', 'read'], new Map(entries)]);
});
