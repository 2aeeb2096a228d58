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
    nodesFor: (size: number) => number;
    insert: (slot: number) => void;
    remove: (slot: number) => void;
    build: (size: number, reason: BuildReason) => void;
    finishUpdate?: () => void;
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
    get: (key: $core.Key) => Item | undefined;
    has: (key: $core.Key) => boolean;
    keys: () => IterableIterator<$core.Key>;
    set: (key: $core.Key, item: Item) => this;
    delete: (key: $core.Key) => boolean;
    clear: () => void;
    load: (entries: Iterable<readonly [
        $core.Key,
        Item
    ]>) => this;
    compact: () => this;
    stats: () => $local_rebuilding.TreeStats;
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
    cells: () => $local_rebuilding.Cell[];
}
type LocalTree<Item> = PartitionIndex<Item>;
(now: $local_rebuilding.LocalTree<{ is: 'Item' }>): LocalTree<{ is: 'Item' }> => now;
(name: keyof LocalTree<{ is: 'Item' }>): keyof $local_rebuilding.LocalTree<{ is: 'Item' }> => name;

interface LocalTreeOptions<Item> {
    shape: $local_rebuilding.ShapeName;
    dimensions: number;
    point: (item: Item) => $range_tree.Point;
    delta?: number;
    onEvent?: (event: $local_rebuilding.RebuildEvent) => void;
}
(now: $local_rebuilding.LocalTreeOptions<{ is: 'Item' }>): LocalTreeOptions<{ is: 'Item' }> => now;
(then: LocalTreeOptions<{ is: 'Item' }>): $local_rebuilding.LocalTreeOptions<{ is: 'Item' }> => then;
(name: keyof LocalTreeOptions<{ is: 'Item' }>): keyof $local_rebuilding.LocalTreeOptions<{ is: 'Item' }> => name;

declare function boundedBalanceRangeTree<Item, Value = never>(options: $local_rebuilding.BoundedBalanceOptions<Item, Value>): $local_rebuilding.BoundedBalanceRangeTree<Item, Value>;
$local_rebuilding.boundedBalanceRangeTree satisfies typeof boundedBalanceRangeTree;

interface BoundedBalanceOptions<Item, Value = never> {
    dimensions: number;
    point: (item: Item) => $range_tree.Point;
    aggregate?: $range_tree.Aggregate<Item, Value>;
    alpha?: number;
}
(now: $local_rebuilding.BoundedBalanceOptions<{ is: 'Item' }, { is: 'Value' }>): BoundedBalanceOptions<{ is: 'Item' }, { is: 'Value' }> => now;
(then: BoundedBalanceOptions<{ is: 'Item' }, { is: 'Value' }>): $local_rebuilding.BoundedBalanceOptions<{ is: 'Item' }, { is: 'Value' }> => then;
(name: keyof BoundedBalanceOptions<{ is: 'Item' }, { is: 'Value' }>): keyof $local_rebuilding.BoundedBalanceOptions<{ is: 'Item' }, { is: 'Value' }> => name;

interface BoxAnswers<Item> {
    range: (min: $range_tree.Point, max: $range_tree.Point) => Item[];
    count: (min: $range_tree.Point, max: $range_tree.Point) => number;
}
interface AggregateAnswer<Value> {
    aggregate: (min: $range_tree.Point, max: $range_tree.Point) => Value;
}
type BoundedBalanceRangeTree<Item, Value = never> = TreeIndex<Item, BoxAnswers<Item> & ([
    Value
] extends [
    never
] ? unknown : AggregateAnswer<Value>)>;
(now: $local_rebuilding.BoundedBalanceRangeTree<{ is: 'Item' }, { is: 'Value' }>): BoundedBalanceRangeTree<{ is: 'Item' }, { is: 'Value' }> => now;
(name: keyof BoundedBalanceRangeTree<{ is: 'Item' }, { is: 'Value' }>): keyof $local_rebuilding.BoundedBalanceRangeTree<{ is: 'Item' }, { is: 'Value' }> => name;

declare function regionQuadTree<Item>(options: $local_rebuilding.RegionQuadTreeOptions<Item>): $local_rebuilding.RegionQuadTree<Item>;
$local_rebuilding.regionQuadTree satisfies typeof regionQuadTree;

type RegionQuadTree<Item> = PartitionIndex<Item>;
(now: $local_rebuilding.RegionQuadTree<{ is: 'Item' }>): RegionQuadTree<{ is: 'Item' }> => now;
(name: keyof RegionQuadTree<{ is: 'Item' }>): keyof $local_rebuilding.RegionQuadTree<{ is: 'Item' }> => name;

interface RegionQuadTreeOptions<Item> {
    point: (item: Item) => $range_tree.Point;
}
(now: $local_rebuilding.RegionQuadTreeOptions<{ is: 'Item' }>): RegionQuadTreeOptions<{ is: 'Item' }> => now;
(then: RegionQuadTreeOptions<{ is: 'Item' }>): $local_rebuilding.RegionQuadTreeOptions<{ is: 'Item' }> => then;
(name: keyof RegionQuadTreeOptions<{ is: 'Item' }>): keyof $local_rebuilding.RegionQuadTreeOptions<{ is: 'Item' }> => name;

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
    value: (item: Item) => Value;
}
(now: $local_rebuilding.Aggregate<{ is: 'Item' }, { is: 'Value' }>): Aggregate<{ is: 'Item' }, { is: 'Value' }> => now;
(then: Aggregate<{ is: 'Item' }, { is: 'Value' }>): $local_rebuilding.Aggregate<{ is: 'Item' }, { is: 'Value' }> => then;
(name: keyof Aggregate<{ is: 'Item' }, { is: 'Value' }>): keyof $local_rebuilding.Aggregate<{ is: 'Item' }, { is: 'Value' }> => name;

interface NearestOptions<Item> {
    k?: number;
    maxDistance?: number;
    filter?: (item: Item) => unknown;
}
(now: $local_rebuilding.NearestOptions<{ is: 'Item' }>): NearestOptions<{ is: 'Item' }> => now;
(then: NearestOptions<{ is: 'Item' }>): $local_rebuilding.NearestOptions<{ is: 'Item' }> => then;
(name: keyof NearestOptions<{ is: 'Item' }>): keyof $local_rebuilding.NearestOptions<{ is: 'Item' }> => name;

interface Neighbour<Item> {
    item: Item;
    distance: number;
}
(now: $local_rebuilding.Neighbour<{ is: 'Item' }>): Neighbour<{ is: 'Item' }> => now;
(name: keyof Neighbour<{ is: 'Item' }>): keyof $local_rebuilding.Neighbour<{ is: 'Item' }> => name;

type Point = ArrayLike<number>;
(now: $local_rebuilding.Point): Point => now;
(then: Point): $local_rebuilding.Point => then;
(name: keyof Point): keyof $local_rebuilding.Point => name;
