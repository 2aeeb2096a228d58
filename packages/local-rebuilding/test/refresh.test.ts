import { expectCode, idsOf } from '@dyn/conformance';
import { boundedBalanceRangeTree, localTree, regionQuadTree } from '@dyn/local-rebuilding';
import { atOf, itemsOf, SHAPES } from './support';

const plane = { dimensions: 2, point: atOf };
const aggregate = {
  value: ({ at }) => Math.round(9 * at[0]),
  empty: () => 0,
  combine: (a, b) => a + b,
};
const BOX = [
  [0.2, 0.1],
  [0.7, 0.6],
];
const isInBox = ({ at }) => at.every((x, axis) => BOX[0][axis] <= x && x <= BOX[1][axis]);

describe.each([
  ...SHAPES.map((shape) => [shape, () => localTree({ ...plane, shape })]),
  ['regionQuadTree', () => regionQuadTree({ point: atOf })],
  ['boundedBalanceRangeTree', () => boundedBalanceRangeTree({ ...plane, aggregate })],
])('%s', (_, make) => {
  /** An index with free slots, whose items have all been changed in place. */
  function displaced() {
    const index = make().load(itemsOf('random', 200, 2), ({ id }) => `k${id}`);
    for (let id = 0; id < 200; id += 3) index.delete(`k${id}`);
    const asSet = [...index.values()].map(({ id, at }) => ({ id, at }));
    for (const item of index.values()) item.at = [1 - item.at[1], item.at[0]];
    return { index, asSet };
  }

  function expectAnswers({ query }, items) {
    const found = items.filter(isInBox);
    expect(idsOf(query.range(...BOX))).toEqual(idsOf(found));
    if (!query.aggregate) return;
    expect(query.aggregate(...BOX)).toBe(found.map(aggregate.value).reduce(aggregate.combine));
  }

  test('refresh finds every item where it is now, in one build', () => {
    const { index } = displaced();
    const [{ version }, { rebuilds }] = [index, index.stats()];
    expect(index.refresh()).toBe(index);
    expect([index.version, index.stats().rebuilds]).toEqual([version + 1, rebuilds + 1]);
    expectAnswers(index, [...index.values()]);
    for (let id = 0; id < 200; id += 2) index.delete(`k${id}`);
    expectAnswers(index, [...index.values()]);
    expect(make().refresh().size).toBe(0);
  });

  test('refresh changes nothing if an item is refused', () => {
    const { index, asSet } = displaced();
    const { version } = index;
    index.get('k190').at = [NaN, 0];
    expectCode('INVALID_ITEM', () => index.refresh(), /key "k190"/);
    expect(index.version).toBe(version);
    expectAnswers(index, asSet);
    expectAnswers(index.compact(), asSet);
  });

  test('values, entries and forEach look no key up', () => {
    const { index } = displaced();
    const expected = [...index.keys()].map((key) => [key, index.get(key)]);
    const lookUp = jest.spyOn(index.table.directory, 'get');
    const visited = [];
    index.forEach((item, key) => visited.push([key, item]));
    expect([visited, [...index]]).toEqual([expected, expected]);
    expect([...index.values()]).toEqual(expected.map(([, item]) => item));
    expect(lookUp).not.toHaveBeenCalled();
  });

  test('iteration pairs each key with its item while the entries change slots', () => {
    const { index } = displaced();
    for (const [key, item] of index) {
      expect(key).toBe(`k${item.id}`);
      index.delete(key);
      if (index.size % 16 === 0) index.refresh();
    }
    expect(index.size).toBe(0);
  });
});
