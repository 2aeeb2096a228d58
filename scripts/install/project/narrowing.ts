import { dynamize, type IndexOf } from 'dyn';
import { kdTree } from 'dyn/kd-tree';
import { boundedBalanceRangeTree, localTree, regionQuadTree } from 'dyn/local-rebuilding';
import type { BoundedBalanceRangeTree, LocalTree, RegionQuadTree } from 'dyn/local-rebuilding';

export type Van = { x: number; y: number };
export type VanId = string & { readonly brand: 'van' };
declare const id: VanId;
declare const van: Van;

const point = ({ x, y }: Van) => [x, y];
const plane = { dimensions: 2, point };
export const vans = kdTree(plane);

export const byName: IndexOf<typeof vans, string> = dynamize(vans);
export const byNumber: IndexOf<typeof vans, number> = dynamize(vans, { method: 'logarithmic' });
export const byId: IndexOf<typeof vans, VanId> = dynamize(vans);
export const byEither: IndexOf<typeof vans> = dynamize(vans);
export const counter: IndexOf<typeof vans, VanId, 'ghost'> = dynamize(vans, { deletion: 'ghost' });

export const local: LocalTree<Van, VanId> = localTree({ ...plane, shape: 'pseudo-kd' });
export const regions: RegionQuadTree<Van, VanId> = regionQuadTree({ point });
export const ranges: BoundedBalanceRangeTree<Van, never, VanId> = boundedBalanceRangeTree(plane);

export const names: string[] = [...byName.keys()];
export const numbers: [number, Van][] = [...byNumber];
export const maps: Map<VanId, Van>[] = [byId, counter, local, regions, ranges];
export const views: ReadonlyMap<VanId, Van>[] = [byId, counter, local, regions, ranges];
export const found: Van[] = byId.set(id, van).query.range([0, 0], [1, 1]);

// @ts-expect-error A number is no name.
byName.set(1, van);
// @ts-expect-error A name is no number.
byNumber.get('one');
// @ts-expect-error A plain string lacks the brand.
byId.delete('van-1');
// @ts-expect-error So it does in a batch.
byId.load([['van-1', van]]);
// @ts-expect-error And as the result of keyOf.
byId.load([van], () => 'van-1');
// @ts-expect-error And in a tree that balances itself.
local.set('van-1', van);
// @ts-expect-error An item keeps its type.
byId.set(id, { x: 1 });
// @ts-expect-error Only a query that can subtract is offered.
counter.query.range([0, 0], [1, 1]);
// @ts-expect-error An index without `range` is not one that has it.
export const promisesTooMuch: IndexOf<typeof vans> = dynamize(vans, { deletion: 'ghost' });
// @ts-expect-error An object is no key.
export type ByObject = IndexOf<typeof vans, Van>;
