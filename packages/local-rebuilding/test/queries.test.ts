import { countReads, expectCode, times } from '@dyn/conformance';
import { boundedBalanceRangeTree, localTree, regionQuadTree } from '@dyn/local-rebuilding';
import { atOf, itemsOf, SHAPES } from './support';

const SIZE = 4000;
const makers = [
  ...SHAPES.map((shape) => [shape, () => localTree({ shape, dimensions: 2, point: atOf })]),
  ['regionQuadTree', () => regionQuadTree({ point: atOf })],
];

describe.each(makers)('%s', (_, make) => {
  test.each(['random', 'one point'])('reads little to give a few of many: %s', (input) => {
    const index = make().load(itemsOf(input, SIZE, 2).entries());
    const counter = countReads(index.tree.pool, 'words');
    countReads(index.tree.pool, 'ties', counter);
    const expectFewReads = (count, find) => {
      counter.reads = 0;
      expect(find()).toHaveLength(count);
      expect(counter.reads).toBeLessThan(SIZE / 4);
    };
    expectFewReads(5, () => index.query.range([0.1, 0.1], [9, 9], { limit: 5 }));
    expectFewReads(40, () => {
      const neighbours = index.query.nearestFirst([0.5, 0.5]);
      return times(40, () => neighbours.next().value.item);
    });
  });

  test('compact ends an iterator', () => {
    const index = make().load(itemsOf('random', 50, 2).entries());
    const neighbours = index.query.nearestFirst([0, 0]);
    neighbours.next();
    index.compact();
    expectCode('INDEX_CHANGED', () => neighbours.next(), /compacted/);
  });
});

test('boundedBalanceRangeTree refuses the options that it would ignore', () => {
  const aggregate = { value: () => 1, empty: () => 0, combine: Math.max };
  const { query } = boundedBalanceRangeTree({ dimensions: 1, point: atOf, aggregate });
  for (const ask of Object.values(query)) {
    expectCode('INVALID_QUERY', () => ask([0], [1], { limit: 1 }), /takes no options/);
  }
});
