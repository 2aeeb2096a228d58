import { typeErrors } from '../../../test/support';

const source = `
import { defineStructure, dynamize } from '@dyn/core';
import { kdTree } from '@dyn/kd-tree';
import { rangeTree, withRange } from '@dyn/range-tree';
type Same<A, B> = 0 extends 1 & A ? false : [A, B] extends [B, A] ? true : false;
declare function typeOf<A>(value: A): { is<B>(...proof: Same<A, B> extends true ? [] : [never]): void };
interface Sale { x: number; time: number; shop: string }

const counted = dynamize(rangeTree({ dimensions: 1, point: (sale: Sale) => [sale.x] }));
typeOf(counted.query.range([0], [1])).is<Sale[]>();
// @ts-expect-error it has no operator
counted.query.aggregate([0], [1]);

const tree = rangeTree({
  dimensions: 1,
  point: (sale: Sale) => [sale.x],
  aggregate: { value: (sale) => sale.x > 0, empty: () => false, combine: (a, b) => a || b },
});
typeOf(dynamize(tree).query.aggregate([0], [1])).is<boolean>();
typeOf(dynamize(withRange(tree, (sale) => sale.time)).query.aggregate([0, 1], [0], [1])).is<boolean>();

const optional = rangeTree({
  dimensions: 1,
  point: (sale: Sale) => [sale.x],
  aggregate: { value: (sale): Sale | null => sale, empty: () => null, combine: (a, b) => a ?? b },
});
typeOf(dynamize(optional).query.aggregate([0], [1])).is<Sale | null>();

const timed = withRange(kdTree({ dimensions: 1, point: (sale: Sale) => [sale.x] }), (sale) => sale.time);
const { query } = dynamize(timed);
typeOf(query.nearest([0, 1], [2], { filter: (sale) => sale.shop > 'a' })[0].item).is<Sale>();
// @ts-expect-error the range is missing
query.nearest([2]);
// @ts-expect-error not a Sale
dynamize(timed).set(1, { x: 1 });
const ghostly = dynamize(withRange(timed, (sale) => sale.x), { deletion: 'ghost' });
typeOf(ghostly.query.count([0, 1], [0, 1], [2], [3])).is<number>();
// @ts-expect-error range has no subtract
ghostly.query.range([0, 1], [0, 1], [2], [3]);

const shops = defineStructure({
  build: (sales: readonly Sale[]) => new Set(sales.map((sale) => sale.shop)),
  queries: {
    has: { query: (set, shop: string) => set.has(shop), empty: () => false, combine: (a, b) => a || b },
  },
});
const recent = dynamize(withRange(shops, (sale) => sale.time));
typeOf(recent.query.has([0, 1], 'a')).is<boolean>();
// @ts-expect-error not a shop
recent.query.has([0, 1], 2);
`;

test('item, argument and answer types are inferred', () => {
  expect(typeErrors({ 'range-types.ts': source })).toEqual([]);
});
