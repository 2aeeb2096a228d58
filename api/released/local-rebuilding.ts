// Written by api/pin.mjs. Do not edit.
import * as $core from '@dyn/core';
import * as $geometry from '@dyn/geometry';
import * as $local_rebuilding from '@dyn/local-rebuilding';
import * as $range_tree from '@dyn/range-tree';

declare function localTree<Item>(options: $local_rebuilding.LocalTreeOptions<Item>): $local_rebuilding.LocalTree<Item>;
$local_rebuilding.localTree satisfies typeof localTree;

type BuildReason = 'load' | 'compact';
interface Tree {
    readonly depth: number;
    readonly pool: any;
    readonly tally: any;
    nodesFor(size: number): number;
    insert(slot: number): void;
    remove(slot: number): void;
    build(size: number, reason: BuildReason): void;
    finishUpdate?(): void;
}
interface Accessors<Item> {
    point: (item: Item) => $range_tree.Point;
    value?: (item: Item) => unknown;
}
declare class TreeIndex<Item, Queries> extends $core.MapLike<Item> {
    readonly query: Queries;
    constructor(table: any, tree: Tree, accessors: Accessors<Item>, queries: Queries & object);
    get size(): number;
    get depth(): number;
    get(key: $core.Key): Item | undefined;
    has(key: $core.Key): boolean;
    keys(): IterableIterator<$core.Key>;
    set(key: $core.Key, item: Item): this;
    delete(key: $core.Key): boolean;
    clear(): void;
    load(entries: Iterable<readonly [
        $core.Key,
        Item
    ]>): this;
    compact(): this;
    stats(): $local_rebuilding.TreeStats;
}
type PointAnswers<Item> = {
    [Name in keyof $geometry.PointQueries<Item, never>]: $geometry.PointQueries<Item, never>[Name]['empty'];
};
interface Bounds {
    min: number[];
    max: number[];
}
interface PartitionTree<Item> extends Tree {
    readonly pool: any;
    readonly bounds: Bounds;
}
declare class PartitionIndex<Item> extends TreeIndex<Item, PointAnswers<Item>> {
    constructor(partition: PartitionTree<Item>, point: (item: Item) => $range_tree.Point);
    cells(): $local_rebuilding.Cell[];
}
type LocalTree<Item> = PartitionIndex<Item>;
(now: $local_rebuilding.LocalTree<any>): LocalTree<any> => now;
(name: keyof LocalTree<any>): keyof $local_rebuilding.LocalTree<any> => name;

interface LocalTreeOptions<Item> {
    shape: $local_rebuilding.ShapeName;
    dimensions: number;
    point: (item: Item) => $range_tree.Point;
    delta?: number;
    onEvent?: (event: $local_rebuilding.RebuildEvent) => void;
}
(now: $local_rebuilding.LocalTreeOptions<any>): LocalTreeOptions<any> => now;
(then: LocalTreeOptions<any>): $local_rebuilding.LocalTreeOptions<any> => then;
(name: keyof LocalTreeOptions<any>): keyof $local_rebuilding.LocalTreeOptions<any> => name;

declare function boundedBalanceRangeTree<Item, Value = never>(options: $local_rebuilding.BoundedBalanceOptions<Item, Value>): $local_rebuilding.BoundedBalanceRangeTree<Item, Value>;
$local_rebuilding.boundedBalanceRangeTree satisfies typeof boundedBalanceRangeTree;

interface BoundedBalanceOptions<Item, Value = never> {
    dimensions: number;
    point: (item: Item) => $range_tree.Point;
    aggregate?: $range_tree.Aggregate<Item, Value>;
    alpha?: number;
}
(now: $local_rebuilding.BoundedBalanceOptions<any, any>): BoundedBalanceOptions<any, any> => now;
(then: BoundedBalanceOptions<any, any>): $local_rebuilding.BoundedBalanceOptions<any, any> => then;
(name: keyof BoundedBalanceOptions<any, any>): keyof $local_rebuilding.BoundedBalanceOptions<any, any> => name;

interface BoxAnswers<Item> {
    range(min: $range_tree.Point, max: $range_tree.Point): Item[];
    count(min: $range_tree.Point, max: $range_tree.Point): number;
}
interface AggregateAnswer<Value> {
    aggregate(min: $range_tree.Point, max: $range_tree.Point): Value;
}
type BoundedBalanceRangeTree<Item, Value = never> = TreeIndex<Item, BoxAnswers<Item> & ([
    Value
] extends [
    never
] ? unknown : AggregateAnswer<Value>)>;
(now: $local_rebuilding.BoundedBalanceRangeTree<any, any>): BoundedBalanceRangeTree<any, any> => now;
(name: keyof BoundedBalanceRangeTree<any, any>): keyof $local_rebuilding.BoundedBalanceRangeTree<any, any> => name;

declare function regionQuadTree<Item>(options: $local_rebuilding.RegionQuadTreeOptions<Item>): $local_rebuilding.RegionQuadTree<Item>;
$local_rebuilding.regionQuadTree satisfies typeof regionQuadTree;

type RegionQuadTree<Item> = PartitionIndex<Item>;
(now: $local_rebuilding.RegionQuadTree<any>): RegionQuadTree<any> => now;
(name: keyof RegionQuadTree<any>): keyof $local_rebuilding.RegionQuadTree<any> => name;

interface RegionQuadTreeOptions<Item> {
    point: (item: Item) => $range_tree.Point;
}
(now: $local_rebuilding.RegionQuadTreeOptions<any>): RegionQuadTreeOptions<any> => now;
(then: RegionQuadTreeOptions<any>): $local_rebuilding.RegionQuadTreeOptions<any> => then;
(name: keyof RegionQuadTreeOptions<any>): keyof $local_rebuilding.RegionQuadTreeOptions<any> => name;

interface TreeStats {
    size: number;
    depth: number;
    nodes: number;
    rebuilds: number;
    rebuiltItems: number;
    largestRebuild: number;
    work: number;
}
(now: $local_rebuilding.TreeStats): TreeStats => now;
(name: keyof TreeStats): keyof $local_rebuilding.TreeStats => name;

interface RebuildEvent extends Bounds {
    type: 'rebuild';
    reason: 'unbalanced' | 'splitting-point' | BuildReason;
    size: number;
    depth: number;
}
(now: $local_rebuilding.RebuildEvent): RebuildEvent => now;
(then: RebuildEvent): $local_rebuilding.RebuildEvent => then;
(name: keyof RebuildEvent): keyof $local_rebuilding.RebuildEvent => name;

type ShapeName = 'quad' | 'pseudo-quad' | 'epq' | 'kd' | 'pseudo-kd' | 'extended-pseudo-kd';
(then: ShapeName): $local_rebuilding.ShapeName => then;

interface Cell extends Bounds {
    depth: number;
    size: number;
    keys: $core.Key[];
}
(now: $local_rebuilding.Cell): Cell => now;
(name: keyof Cell): keyof $local_rebuilding.Cell => name;

interface Aggregate<Item, Value> extends $geometry.Operator<Value> {
    value(item: Item): Value;
}
(now: $local_rebuilding.Aggregate<any, any>): Aggregate<any, any> => now;
(then: Aggregate<any, any>): $local_rebuilding.Aggregate<any, any> => then;
(name: keyof Aggregate<any, any>): keyof $local_rebuilding.Aggregate<any, any> => name;

interface NearestOptions<Item> {
    k?: number;
    maxDistance?: number;
    filter?: (item: Item) => unknown;
}
(now: $local_rebuilding.NearestOptions<any>): NearestOptions<any> => now;
(then: NearestOptions<any>): $local_rebuilding.NearestOptions<any> => then;
(name: keyof NearestOptions<any>): keyof $local_rebuilding.NearestOptions<any> => name;

interface Neighbour<Item> {
    item: Item;
    distance: number;
}
(now: $local_rebuilding.Neighbour<any>): Neighbour<any> => now;
(name: keyof Neighbour<any>): keyof $local_rebuilding.Neighbour<any> => name;

type Point = ArrayLike<number>;
(now: $local_rebuilding.Point): Point => now;
(then: Point): $local_rebuilding.Point => then;
(name: keyof Point): keyof $local_rebuilding.Point => name;
