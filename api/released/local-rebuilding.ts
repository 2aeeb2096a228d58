// Written by api/pin.mjs. Do not edit.
import * as $core from '@dyn/core';
import * as $geometry from '@dyn/geometry';
import * as $local_rebuilding from '@dyn/local-rebuilding';
import * as $range_tree from '@dyn/range-tree';
import * as $segment_tree from '@dyn/segment-tree';

declare function localTree<Item, K extends $core.Key = $core.Key>(options: $local_rebuilding.LocalTreeOptions<Item>): $local_rebuilding.LocalTree<Item, K>;
$local_rebuilding.localTree satisfies typeof localTree;

interface Accessors<Item> {
    point: (item: Item) => $range_tree.Point;
    value?: (item: Item) => unknown;
}
type BuildReason = 'load' | 'compact';
interface Tree<Item = unknown> {
    readonly depth: number;
    readonly pool: any & {
        readonly entries: any;
    };
    readonly tally: any;
    nodesFor: (size: number) => number;
    insert: (slot: number) => void;
    remove: (slot: number) => void;
    build: (size: number, reason: BuildReason) => $core.Steps<void>;
    finishUpdate?: () => void;
    finishAhead?: () => $core.Steps<void>;
}
type Planter<Item, Queries> = (tally: any) => [
    Tree<Item>,
    Queries & object
];
declare class TreeIndex<Item, Queries, K extends $core.Key = $core.Key> extends $core.MapLike<Item, K> {
    readonly query: Queries;
    constructor(accessors: Accessors<Item>, plant: Planter<Item, Queries>, lazy?: readonly string[]);
    get size(): number;
    get depth(): number;
    get: (key: K) => Item | undefined;
    has: (key: K) => boolean;
    keys: () => $core.IteratorOver<K>;
    values: () => $core.IteratorOver<Item>;
    entries: () => $core.IteratorOver<[
        K,
        Item
    ]>;
    forEach: (visit: (item: Item, key: K, index: this) => void, thisArg?: unknown) => void;
    set: (key: K, item: Item) => this;
    delete: (key: K) => boolean;
    clear: () => void;
    load(items: Iterable<Item>, keyOf: (item: Item, position: number) => K): this;
    load(entries: Iterable<readonly [
        K,
        Item
    ]>): this;
    refresh: () => this;
    compact: () => this;
    stats: () => $local_rebuilding.TreeStats;
    [$core.OWN_PORT]: () => $core.Port;
}
interface Bounds {
    min: number[];
    max: number[];
}
interface PartitionTree<Item> extends Tree<Item> {
    readonly pool: any;
    readonly bounds: Bounds;
}
declare class PartitionIndex<Item, K extends $core.Key = $core.Key> extends TreeIndex<Item, $local_rebuilding.PointAnswers<Item>, K> {
    constructor(point: (item: Item) => $range_tree.Point, newTree: (tally: any) => PartitionTree<Item>);
    cells: () => $local_rebuilding.Cell[];
}
type LocalTree<Item, K extends $core.Key = $core.Key> = PartitionIndex<Item, K>;
(now: $local_rebuilding.LocalTree<{ is: 'Item' }, any>): LocalTree<{ is: 'Item' }, any> => now;
(name: keyof LocalTree<{ is: 'Item' }, any>): keyof $local_rebuilding.LocalTree<{ is: 'Item' }, any> => name;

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

declare function boundedBalanceRangeTree<Item, Value = never, K extends $core.Key = $core.Key>(options: $local_rebuilding.BoundedBalanceOptions<Item, Value>): $local_rebuilding.BoundedBalanceRangeTree<Item, Value, K>;
$local_rebuilding.boundedBalanceRangeTree satisfies typeof boundedBalanceRangeTree;

interface AggregateAnswer<Value> {
    aggregate: (min: $range_tree.Point, max: $range_tree.Point) => Value;
}
(now: $local_rebuilding.AggregateAnswer<{ is: 'Value' }>): AggregateAnswer<{ is: 'Value' }> => now;
(then: AggregateAnswer<{ is: 'Value' }>): $local_rebuilding.AggregateAnswer<{ is: 'Value' }> => then;
(name: keyof AggregateAnswer<{ is: 'Value' }>): keyof $local_rebuilding.AggregateAnswer<{ is: 'Value' }> => name;

interface BoundedBalanceOptions<Item, Value = never> {
    dimensions: number;
    point: (item: Item) => $range_tree.Point;
    aggregate?: $range_tree.Aggregate<Item, Value>;
    alpha?: number;
}
(now: $local_rebuilding.BoundedBalanceOptions<{ is: 'Item' }, { is: 'Value' }>): BoundedBalanceOptions<{ is: 'Item' }, { is: 'Value' }> => now;
(then: BoundedBalanceOptions<{ is: 'Item' }, { is: 'Value' }>): $local_rebuilding.BoundedBalanceOptions<{ is: 'Item' }, { is: 'Value' }> => then;
(name: keyof BoundedBalanceOptions<{ is: 'Item' }, { is: 'Value' }>): keyof $local_rebuilding.BoundedBalanceOptions<{ is: 'Item' }, { is: 'Value' }> => name;

type BoundedBalanceRangeTree<Item, Value = never, K extends $core.Key = $core.Key> = TreeIndex<Item, $local_rebuilding.BoxAnswers<Item> & ([
    Value
] extends [
    never
] ? unknown : $local_rebuilding.AggregateAnswer<Value>), K>;
(now: $local_rebuilding.BoundedBalanceRangeTree<{ is: 'Item' }, { is: 'Value' }, any>): BoundedBalanceRangeTree<{ is: 'Item' }, { is: 'Value' }, any> => now;
(name: keyof BoundedBalanceRangeTree<{ is: 'Item' }, { is: 'Value' }, any>): keyof $local_rebuilding.BoundedBalanceRangeTree<{ is: 'Item' }, { is: 'Value' }, any> => name;

interface BoxAnswers<Item> {
    range: (min: $range_tree.Point, max: $range_tree.Point) => Item[];
    count: (min: $range_tree.Point, max: $range_tree.Point) => number;
}
(now: $local_rebuilding.BoxAnswers<{ is: 'Item' }>): BoxAnswers<{ is: 'Item' }> => now;
(then: BoxAnswers<{ is: 'Item' }>): $local_rebuilding.BoxAnswers<{ is: 'Item' }> => then;
(name: keyof BoxAnswers<{ is: 'Item' }>): keyof $local_rebuilding.BoxAnswers<{ is: 'Item' }> => name;

declare function regionQuadTree<Item, K extends $core.Key = $core.Key>(options: $local_rebuilding.RegionQuadTreeOptions<Item>): $local_rebuilding.RegionQuadTree<Item, K>;
$local_rebuilding.regionQuadTree satisfies typeof regionQuadTree;

type RegionQuadTree<Item, K extends $core.Key = $core.Key> = PartitionIndex<Item, K>;
(now: $local_rebuilding.RegionQuadTree<{ is: 'Item' }, any>): RegionQuadTree<{ is: 'Item' }, any> => now;
(name: keyof RegionQuadTree<{ is: 'Item' }, any>): keyof $local_rebuilding.RegionQuadTree<{ is: 'Item' }, any> => name;

interface RegionQuadTreeOptions<Item> {
    point: (item: Item) => $range_tree.Point;
}
(now: $local_rebuilding.RegionQuadTreeOptions<{ is: 'Item' }>): RegionQuadTreeOptions<{ is: 'Item' }> => now;
(then: RegionQuadTreeOptions<{ is: 'Item' }>): $local_rebuilding.RegionQuadTreeOptions<{ is: 'Item' }> => then;
(name: keyof RegionQuadTreeOptions<{ is: 'Item' }>): keyof $local_rebuilding.RegionQuadTreeOptions<{ is: 'Item' }> => name;

type PointAnswers<Item> = {
    [Name in keyof $geometry.AllPointQueries<Item, never>]: $geometry.AllPointQueries<Item, never>[Name]['empty'];
};
(now: $local_rebuilding.PointAnswers<{ is: 'Item' }>): PointAnswers<{ is: 'Item' }> => now;
(then: PointAnswers<{ is: 'Item' }>): $local_rebuilding.PointAnswers<{ is: 'Item' }> => then;
(name: keyof PointAnswers<{ is: 'Item' }>): keyof $local_rebuilding.PointAnswers<{ is: 'Item' }> => name;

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

interface FilterOptions<Item> {
    filter?: (item: Item) => unknown;
}
(now: $local_rebuilding.FilterOptions<{ is: 'Item' }>): FilterOptions<{ is: 'Item' }> => now;
(then: FilterOptions<{ is: 'Item' }>): $local_rebuilding.FilterOptions<{ is: 'Item' }> => then;
(name: keyof FilterOptions<{ is: 'Item' }>): keyof $local_rebuilding.FilterOptions<{ is: 'Item' }> => name;

interface ListOptions<Item> extends $segment_tree.FilterOptions<Item> {
    limit?: number;
}
(now: $local_rebuilding.ListOptions<{ is: 'Item' }>): ListOptions<{ is: 'Item' }> => now;
(then: ListOptions<{ is: 'Item' }>): $local_rebuilding.ListOptions<{ is: 'Item' }> => then;
(name: keyof ListOptions<{ is: 'Item' }>): keyof $local_rebuilding.ListOptions<{ is: 'Item' }> => name;

interface NearestFirstOptions {
    maxDistance?: number;
}
(now: $local_rebuilding.NearestFirstOptions): NearestFirstOptions => now;
(then: NearestFirstOptions): $local_rebuilding.NearestFirstOptions => then;
(name: keyof NearestFirstOptions): keyof $local_rebuilding.NearestFirstOptions => name;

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
