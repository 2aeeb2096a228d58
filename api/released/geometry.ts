// Written by api/pin.mjs. Do not edit.
import * as $core from '@dyn/core';
import * as $geometry from '@dyn/geometry';
import * as $r_tree from '@dyn/r-tree';
import * as $range_tree from '@dyn/range-tree';
import * as $segment_tree from '@dyn/segment-tree';

declare function crossSign(a: number, b: number, c: number, d: number, e: number, f: number, g: number, h: number): number;
$geometry.crossSign satisfies typeof crossSign;

declare function toIntegers(values: readonly number[]): bigint[];
$geometry.toIntegers satisfies typeof toIntegers;

declare function metricRule(dimensions: unknown): $core.OptionRule;
$geometry.metricRule satisfies typeof metricRule;

declare abstract class PlainDistance implements $geometry.Metric, $geometry.Region {
    constructor(radius?: number);
    abstract toBox: (boxes: Float64Array, offset: number) => number;
    abstract toPoint: (rows: Float64Array, offset: number) => number;
    measureOf: (distance: number) => number;
    distanceOf: (measure: number) => number;
    relate: (boxes: Float64Array, offset: number) => $geometry.Relation;
    holds: (rows: Float64Array, offset: number) => boolean;
}
$geometry.PlainDistance satisfies typeof PlainDistance;
(now: $geometry.PlainDistance): PlainDistance => now;
(name: keyof PlainDistance): keyof $geometry.PlainDistance => name;

interface DistanceMetric {
    toBox: (point: readonly number[], min: readonly number[], max: readonly number[]) => number;
}
(now: $geometry.DistanceMetric): DistanceMetric => now;
(then: DistanceMetric): $geometry.DistanceMetric => then;
(name: keyof DistanceMetric): keyof $geometry.DistanceMetric => name;

type DistanceTo = (min: readonly number[], max: readonly number[]) => number;
(now: $geometry.DistanceTo): DistanceTo => now;
(then: DistanceTo): $geometry.DistanceTo => then;
(name: keyof DistanceTo): keyof $geometry.DistanceTo => name;

type Meets = (min: readonly number[], max: readonly number[]) => unknown;
(now: $geometry.Meets): Meets => now;
(then: Meets): $geometry.Meets => then;
(name: keyof Meets): keyof $geometry.Meets => name;

interface RowShape {
    readonly dimensions: number;
    readonly maxAt: number;
}
(now: $geometry.RowShape): RowShape => now;
(then: RowShape): $geometry.RowShape => then;
(name: keyof RowShape): keyof $geometry.RowShape => name;

declare const chebyshev: $r_tree.DistanceMetric;
$geometry.chebyshev satisfies typeof chebyshev;

declare const manhattan: $r_tree.DistanceMetric;
$geometry.manhattan satisfies typeof manhattan;

declare function wrapAround(periods: ArrayLike<number>): $r_tree.DistanceMetric;
$geometry.wrapAround satisfies typeof wrapAround;

interface PlaneRows<Item> extends $geometry.ItemSource<Item> {
    readonly numbers: Float64Array;
}
declare function scanDisc<Item>(search: $geometry.RegionSearch<Item>, rows: PlaneRows<Item>, row: number, end: number, _731: $geometry.Ball): void;
$geometry.scanDisc satisfies typeof scanDisc;

declare function scanRectangle<Item>(search: $geometry.RegionSearch<Item>, rows: PlaneRows<Item>, row: number, end: number, ends: $range_tree.Point): void;
$geometry.scanRectangle satisfies typeof scanRectangle;

declare function listingQuery<Item, Block, R extends $geometry.Region, Args extends unknown[]>(walks: $geometry.Walks<Item, Block, R, never>, arity: 1 | 2, regionOf: (...args: Args) => R): $core.Query<Block, [
    ...Args,
    options?: $r_tree.ListOptions<Item>
], Item[]>;
$geometry.listingQuery satisfies typeof listingQuery;

declare function nearestOfBoth<Item>(a: $segment_tree.Neighbour<Item>[], b: $segment_tree.Neighbour<Item>[], _place: unknown, options?: $segment_tree.NearestOptions<Item>): $segment_tree.Neighbour<Item>[];
$geometry.nearestOfBoth satisfies typeof nearestOfBoth;

declare function pointQueries<Item, Block, R extends $geometry.Region, M extends $geometry.Metric>(space: $geometry.Space<R, M>, walks: $geometry.Walks<Item, Block, R, M>): $geometry.AllPointQueries<Item, Block>;
$geometry.pointQueries satisfies typeof pointQueries;

type AllPointQueries<Item, Block> = $geometry.PointQueries<Item, Block, [
    options?: $r_tree.ListOptions<Item>
], [
    options?: $segment_tree.FilterOptions<Item>
]> & {
    countWithin: $core.CountingQuery<Block, [
        center: $range_tree.Point,
        radius: number,
        options?: $segment_tree.FilterOptions<Item>
    ], number>;
    nearestFirst: $core.Query<Block, [
        point: $range_tree.Point,
        options?: $r_tree.NearestFirstOptions
    ], IterableIterator<$segment_tree.Neighbour<Item>>>;
};
(now: $geometry.AllPointQueries<{ is: 'Item' }, { is: 'Block' }>): AllPointQueries<{ is: 'Item' }, { is: 'Block' }> => now;
(name: keyof AllPointQueries<{ is: 'Item' }, { is: 'Block' }>): keyof $geometry.AllPointQueries<{ is: 'Item' }, { is: 'Block' }> => name;

interface NearestFirstOptions {
    maxDistance?: number;
}
(now: $geometry.NearestFirstOptions): NearestFirstOptions => now;
(then: NearestFirstOptions): $geometry.NearestFirstOptions => then;
(name: keyof NearestFirstOptions): keyof $geometry.NearestFirstOptions => name;

type PointQueries<Item, Block, Listing extends unknown[] = [
], Counting extends unknown[] = [
]> = {
    range: $core.Query<Block, [
        min: $range_tree.Point,
        max: $range_tree.Point,
        ...Listing
    ], Item[]>;
    count: $core.CountingQuery<Block, [
        min: $range_tree.Point,
        max: $range_tree.Point,
        ...Counting
    ], number>;
    some: $core.Query<Block, [
        min: $range_tree.Point,
        max: $range_tree.Point,
        ...Counting
    ], boolean>;
    within: $core.Query<Block, [
        center: $range_tree.Point,
        radius: number,
        ...Listing
    ], Item[]>;
    nearest: $core.Query<Block, [
        point: $range_tree.Point,
        options?: $segment_tree.NearestOptions<Item>
    ], $segment_tree.Neighbour<Item>[]>;
};
(now: $geometry.PointQueries<{ is: 'Item' }, { is: 'Block' }, any, any>): PointQueries<{ is: 'Item' }, { is: 'Block' }, any, any> => now;
(name: keyof PointQueries<{ is: 'Item' }, { is: 'Block' }, any, any>): keyof $geometry.PointQueries<{ is: 'Item' }, { is: 'Block' }, any, any> => name;

interface Walks<Item, Block, R extends $geometry.Region, M extends $geometry.Metric> {
    region: (search: $geometry.RegionSearch<Item, R>, block: Block) => void;
    nearest: (search: $geometry.NearestSearch<Item, M>, block: Block) => void;
    readonly stopsEarly?: boolean;
}
(now: $geometry.Walks<{ is: 'Item' }, { is: 'Block' }, any, any>): Walks<{ is: 'Item' }, { is: 'Block' }, any, any> => now;
(then: Walks<{ is: 'Item' }, { is: 'Block' }, any, any>): $geometry.Walks<{ is: 'Item' }, { is: 'Block' }, any, any> => then;
(name: keyof Walks<{ is: 'Item' }, { is: 'Block' }, any, any>): keyof $geometry.Walks<{ is: 'Item' }, { is: 'Block' }, any, any> => name;

declare class RegionSearch<Item, R = $geometry.Region> {
    readonly region: R;
    readonly items: Item[] | undefined;
    readonly stopsAtFirst: boolean;
    count: number;
    readonly filter: $segment_tree.FilterOptions<Item>['filter'];
    readonly limit: number;
    constructor(region: R, items: Item[] | undefined, stopsAtFirst: boolean, options?: $r_tree.ListOptions<Item>);
    get isDone(): boolean;
    get onlyCounts(): boolean;
    take: (source: $geometry.ItemSource<Item>, id: number) => void;
    takeSubtree: (tree: $geometry.Subtrees<Item>, node: number) => boolean;
}
$geometry.RegionSearch satisfies typeof RegionSearch;
(now: $geometry.RegionSearch<{ is: 'Item' }, { is: 'R' }>): RegionSearch<{ is: 'Item' }, { is: 'R' }> => now;
(name: keyof RegionSearch<{ is: 'Item' }, { is: 'R' }>): keyof $geometry.RegionSearch<{ is: 'Item' }, { is: 'R' }> => name;

interface FilterOptions<Item> {
    filter?: (item: Item) => unknown;
}
(now: $geometry.FilterOptions<{ is: 'Item' }>): FilterOptions<{ is: 'Item' }> => now;
(then: FilterOptions<{ is: 'Item' }>): $geometry.FilterOptions<{ is: 'Item' }> => then;
(name: keyof FilterOptions<{ is: 'Item' }>): keyof $geometry.FilterOptions<{ is: 'Item' }> => name;

interface ListOptions<Item> extends $segment_tree.FilterOptions<Item> {
    limit?: number;
}
(now: $geometry.ListOptions<{ is: 'Item' }>): ListOptions<{ is: 'Item' }> => now;
(then: ListOptions<{ is: 'Item' }>): $geometry.ListOptions<{ is: 'Item' }> => then;
(name: keyof ListOptions<{ is: 'Item' }>): keyof $geometry.ListOptions<{ is: 'Item' }> => name;

interface Subtrees<Item> extends $geometry.ItemSource<Item> {
    readonly live: Int32Array;
    startOf: (node: number) => number;
    endOf: (node: number) => number;
}
(now: $geometry.Subtrees<{ is: 'Item' }>): Subtrees<{ is: 'Item' }> => now;
(then: Subtrees<{ is: 'Item' }>): $geometry.Subtrees<{ is: 'Item' }> => then;
(name: keyof Subtrees<{ is: 'Item' }>): keyof $geometry.Subtrees<{ is: 'Item' }> => name;

declare const NO_LIMIT = 1073741823;
$geometry.NO_LIMIT satisfies typeof NO_LIMIT;

declare function alongRay(origin: $range_tree.Point, direction: $range_tree.Point): $r_tree.DistanceTo;
$geometry.alongRay satisfies typeof alongRay;

declare function fromBox(min: $range_tree.Point, max: $range_tree.Point): $r_tree.DistanceTo;
$geometry.fromBox satisfies typeof fromBox;

declare function fromSegment(a: $range_tree.Point, b: $range_tree.Point): $r_tree.DistanceTo;
$geometry.fromSegment satisfies typeof fromSegment;

declare function alongSegment(a: $range_tree.Point, b: $range_tree.Point, radius: number): $r_tree.Meets;
$geometry.alongSegment satisfies typeof alongSegment;

declare function inPolygon(rings: readonly (readonly $range_tree.Point[])[]): $r_tree.Meets;
$geometry.inPolygon satisfies typeof inPolygon;

declare function gapTo(x: number, min: number, max: number): number;
$geometry.gapTo satisfies typeof gapTo;

declare const SELECTION_COST: number;
$geometry.SELECTION_COST satisfies typeof SELECTION_COST;

declare class Selector {
    done: boolean;
    boundary: number;
    pivot: number;
    constructor(numbers: Float64Array, ids: Int32Array, width: number);
    start: (axis: number, low: number, high: number, target: number, tolerance?: number, guess?: number) => void;
    advance: () => number;
}
$geometry.Selector satisfies typeof Selector;
(now: $geometry.Selector): Selector => now;
(name: keyof Selector): keyof $geometry.Selector => name;

declare function newKeyed(length: number, arrays?: $core.ArraySource): $geometry.Keyed;
$geometry.newKeyed satisfies typeof newKeyed;

declare function releaseKeyed(_545: $geometry.Keyed, arrays: $core.ArraySource): void;
$geometry.releaseKeyed satisfies typeof releaseKeyed;

declare function sortCost(n: number): number;
$geometry.sortCost satisfies typeof sortCost;

declare function sortKeyed(input: $geometry.Keyed, breakTie?: $geometry.TieBreak, arrays?: $core.ArraySource): $core.Steps<$geometry.Keyed>;
$geometry.sortKeyed satisfies typeof sortKeyed;

interface Keyed {
    readonly keys: Float64Array;
    readonly values: Int32Array;
}
(now: $geometry.Keyed): Keyed => now;
(then: Keyed): $geometry.Keyed => then;
(name: keyof Keyed): keyof $geometry.Keyed => name;

type TieBreak = (a: number, b: number) => number;
(now: $geometry.TieBreak): TieBreak => now;
(then: TieBreak): $geometry.TieBreak => then;
(name: keyof TieBreak): keyof $geometry.TieBreak => name;

declare class Ball implements $geometry.Region {
    readonly metric: $geometry.SquaredDistance;
    readonly limit: number;
    constructor(metric: $geometry.SquaredDistance, radius: number);
    relate: (boxes: Float64Array, offset: number) => $geometry.Relation;
    holds: (points: Float64Array, offset: number) => boolean;
}
$geometry.Ball satisfies typeof Ball;
(now: $geometry.Ball): Ball => now;
(name: keyof Ball): keyof $geometry.Ball => name;

declare class Box implements $geometry.Region {
    readonly dimensions: number;
    readonly ends: ArrayLike<number>;
    constructor(dimensions: number, ends: ArrayLike<number>);
    get bounds(): Float64Array;
    relate: (boxes: Float64Array, offset: number) => $geometry.Relation;
    holds: (points: Float64Array, offset: number) => boolean;
}
$geometry.Box satisfies typeof Box;
(now: $geometry.Box): Box => now;
(name: keyof Box): keyof $geometry.Box => name;

declare const CROSSING = 1;
$geometry.CROSSING satisfies typeof CROSSING;

declare function euclideanSpace(dimensions: number): $geometry.EuclideanSpace;
$geometry.euclideanSpace satisfies typeof euclideanSpace;

declare const INSIDE = 2;
$geometry.INSIDE satisfies typeof INSIDE;

declare const OUTSIDE = 0;
$geometry.OUTSIDE satisfies typeof OUTSIDE;

declare class SquaredDistance implements $geometry.PlaneMetric {
    readonly from: ArrayLike<number>;
    constructor(from: ArrayLike<number>);
    get center(): Float64Array;
    toBox: (boxes: Float64Array, offset: number) => number;
    toFarthestCorner: (boxes: Float64Array, offset: number) => number;
    toPoint: (points: Float64Array, offset: number) => number;
    ofGaps: (dx: number, dy: number) => number;
    pastLine: (gap: number) => number;
    measureOf: (distance: number) => number;
    distanceOf: (measure: number) => number;
}
$geometry.SquaredDistance satisfies typeof SquaredDistance;
(now: $geometry.SquaredDistance): SquaredDistance => now;
(name: keyof SquaredDistance): keyof $geometry.SquaredDistance => name;

interface EuclideanSpace extends $geometry.Space<$geometry.Box | $geometry.Ball, $geometry.SquaredDistance> {
    box: (min: $range_tree.Point, max: $range_tree.Point) => $geometry.Box;
}
(now: $geometry.EuclideanSpace): EuclideanSpace => now;
(name: keyof EuclideanSpace): keyof $geometry.EuclideanSpace => name;

interface Metric {
    toBox: (boxes: Float64Array, offset: number) => number;
    toPoint: (points: Float64Array, offset: number) => number;
    measureOf: (distance: number) => number;
    distanceOf: (measure: number) => number;
}
(now: $geometry.Metric): Metric => now;
(then: Metric): $geometry.Metric => then;
(name: keyof Metric): keyof $geometry.Metric => name;

interface PlaneMetric extends $geometry.Metric {
    readonly from: $range_tree.Point;
    ofGaps: (dx: number, dy: number) => number;
    pastLine: (gap: number) => number;
}
(now: $geometry.PlaneMetric): PlaneMetric => now;
(then: PlaneMetric): $geometry.PlaneMetric => then;
(name: keyof PlaneMetric): keyof $geometry.PlaneMetric => name;

interface Region {
    relate: (boxes: Float64Array, offset: number) => $geometry.Relation;
    holds: (points: Float64Array, offset: number) => boolean;
}
(now: $geometry.Region): Region => now;
(then: Region): $geometry.Region => then;
(name: keyof Region): keyof $geometry.Region => name;

type Relation = typeof $geometry.OUTSIDE | typeof $geometry.CROSSING | typeof $geometry.INSIDE;
(then: Relation): $geometry.Relation => then;

interface Space<R extends $geometry.Region = $geometry.Region, M extends $geometry.Metric = $geometry.Metric> {
    box: (min: $range_tree.Point, max: $range_tree.Point) => R;
    ball: (center: $range_tree.Point, radius: number) => R;
    metric: (point: $range_tree.Point) => M;
}
(now: $geometry.Space<any, any>): Space<any, any> => now;
(then: Space<any, any>): $geometry.Space<any, any> => then;
(name: keyof Space<any, any>): keyof $geometry.Space<any, any> => name;

declare function startHalving(selector: $geometry.Selector, numbers: Float64Array, width: number, axis: number, start: number, end: number, guess?: number): number;
$geometry.startHalving satisfies typeof startHalving;

declare function largestThat(fits: (n: number) => boolean): number;
$geometry.largestThat satisfies typeof largestThat;

declare function seededRandom(seed: number): $geometry.Random;
$geometry.seededRandom satisfies typeof seededRandom;

declare function shuffled<T>(list: readonly T[], random: $geometry.Random): T[];
$geometry.shuffled satisfies typeof shuffled;

type Random = () => number;
(now: $geometry.Random): Random => now;
(then: Random): $geometry.Random => then;
(name: keyof Random): keyof $geometry.Random => name;

declare function copyItemPoint(point: unknown, dimensions: number, into: Float64Array): void;
$geometry.copyItemPoint satisfies typeof copyItemPoint;

declare function copyItemBox(box: unknown, dimensions: number, into: Float64Array): void;
$geometry.copyItemBox satisfies typeof copyItemBox;

declare function refuseQuery(name: string, expected: string, value: unknown, culprit?: unknown): never;
$geometry.refuseQuery satisfies typeof refuseQuery;

declare function readQueryPoint(name: string, point: unknown, dimensions: number, into?: number[], offset?: number): number[];
$geometry.readQueryPoint satisfies typeof readQueryPoint;

declare function copyQueryPoint(name: string, point: unknown, dimensions: number, into?: Float64Array<ArrayBuffer>, offset?: number): Float64Array;
$geometry.copyQueryPoint satisfies typeof copyQueryPoint;

declare function readQueryBox(min: unknown, max: unknown, dimensions: number): number[];
$geometry.readQueryBox satisfies typeof readQueryBox;

declare function withoutAltitude(position: unknown): unknown;
$geometry.withoutAltitude satisfies typeof withoutAltitude;

declare function checkQueryNumber(name: string, value: unknown): number;
$geometry.checkQueryNumber satisfies typeof checkQueryNumber;

declare function checkDistance(name: string, value: unknown): number;
$geometry.checkDistance satisfies typeof checkDistance;

declare function checkCount(name: string, value: number): number;
$geometry.checkCount satisfies typeof checkCount;

declare function checkFunction<Callback>(name: string, value: Callback): Callback;
$geometry.checkFunction satisfies typeof checkFunction;

declare function checkQueryOptions<Options>(options: Options, names: readonly string[]): Options;
$geometry.checkQueryOptions satisfies typeof checkQueryOptions;

declare function checkNoOptions(query: string, extra: unknown, remedy: string): void;
$geometry.checkNoOptions satisfies typeof checkNoOptions;

declare function dimensionsRule(most?: number): $core.OptionRule;
$geometry.dimensionsRule satisfies typeof dimensionsRule;

declare function accessorRule(returns: string): $core.OptionRule;
$geometry.accessorRule satisfies typeof accessorRule;

type Point = ArrayLike<number>;
(now: $geometry.Point): Point => now;
(then: Point): $geometry.Point => then;
(name: keyof Point): keyof $geometry.Point => name;

interface Neighbour<Item> {
    item: Item;
    distance: number;
}
(now: $geometry.Neighbour<{ is: 'Item' }>): Neighbour<{ is: 'Item' }> => now;
(name: keyof Neighbour<{ is: 'Item' }>): keyof $geometry.Neighbour<{ is: 'Item' }> => name;

interface NearestOptions<Item> {
    k?: number;
    maxDistance?: number;
    filter?: (item: Item) => unknown;
}
(now: $geometry.NearestOptions<{ is: 'Item' }>): NearestOptions<{ is: 'Item' }> => now;
(then: NearestOptions<{ is: 'Item' }>): $geometry.NearestOptions<{ is: 'Item' }> => then;
(name: keyof NearestOptions<{ is: 'Item' }>): keyof $geometry.NearestOptions<{ is: 'Item' }> => name;

interface ItemSource<Item> {
    at: (id: number) => Item;
}
(now: $geometry.ItemSource<{ is: 'Item' }>): ItemSource<{ is: 'Item' }> => now;
(then: ItemSource<{ is: 'Item' }>): $geometry.ItemSource<{ is: 'Item' }> => then;
(name: keyof ItemSource<{ is: 'Item' }>): keyof $geometry.ItemSource<{ is: 'Item' }> => name;

type Resume<Search, Tree> = (search: Search, tree: Tree, node: number) => void;
(now: $geometry.Resume<{ is: 'Search' }, { is: 'Tree' }>): Resume<{ is: 'Search' }, { is: 'Tree' }> => now;
(then: Resume<{ is: 'Search' }, { is: 'Tree' }>): $geometry.Resume<{ is: 'Search' }, { is: 'Tree' }> => then;
(name: keyof Resume<{ is: 'Search' }, { is: 'Tree' }>): keyof $geometry.Resume<{ is: 'Search' }, { is: 'Tree' }> => name;

declare class NearestSearch<Item, M extends $geometry.Metric = $geometry.Metric> {
    readonly metric: M;
    bound: number;
    constructor(metric: M, options?: $segment_tree.NearestOptions<Item>);
    offer: (measure: number, source: $geometry.ItemSource<Item>, id: number) => void;
    postpone: <Tree>(measure: number, resume: $geometry.Resume<this, Tree>, tree: Tree, node: number) => boolean;
    finish: () => $segment_tree.Neighbour<Item>[];
}
$geometry.NearestSearch satisfies typeof NearestSearch;
(now: $geometry.NearestSearch<{ is: 'Item' }, any>): NearestSearch<{ is: 'Item' }, any> => now;
abstract class NearestSearchHeir extends $geometry.NearestSearch<{ is: 'Item' }, any> { uses = [this.size, this.measures, this.places, this.ids, this.sources, this.rise, this.sink]; }
(name: keyof NearestSearch<{ is: 'Item' }, any>): keyof $geometry.NearestSearch<{ is: 'Item' }, any> => name;

declare function withMetric(space: $geometry.Space, shape: $geometry.RowShape, metric?: $r_tree.DistanceMetric): $geometry.Space;
$geometry.withMetric satisfies typeof withMetric;

declare function spatialQueries<Item, Block>(space: $geometry.Space, shape: $geometry.RowShape, walks: $geometry.Walks<Item, Block, $geometry.Region, $geometry.Metric>): $geometry.SpatialQueries<Item, Block>;
$geometry.spatialQueries satisfies typeof spatialQueries;

interface Bounds {
    min: number[];
    max: number[];
}
(now: $geometry.Bounds): Bounds => now;
(then: Bounds): $geometry.Bounds => then;
(name: keyof Bounds): keyof $geometry.Bounds => name;

type SpatialQueries<Item, Block> = $geometry.AllPointQueries<Item, Block> & {
    search: $core.Query<Block, [
        meets: $r_tree.Meets,
        options?: $r_tree.ListOptions<Item>
    ], Item[]>;
    nearestTo: $core.Query<Block, [
        distance: $r_tree.DistanceTo,
        options?: $segment_tree.NearestOptions<Item>
    ], $segment_tree.Neighbour<Item>[]>;
    bounds: $core.Query<Block, [
    ], $r_tree.Bounds | undefined>;
};
(now: $geometry.SpatialQueries<{ is: 'Item' }, { is: 'Block' }>): SpatialQueries<{ is: 'Item' }, { is: 'Block' }> => now;
(name: keyof SpatialQueries<{ is: 'Item' }, { is: 'Block' }>): keyof $geometry.SpatialQueries<{ is: 'Item' }, { is: 'Block' }> => name;

declare function byColumn(_677: $core.Rows<unknown>, width: number, column: number): $geometry.RowOrdering;
$geometry.byColumn satisfies typeof byColumn;

declare function sortRowsCost(n: number): number;
$geometry.sortRowsCost satisfies typeof sortRowsCost;

declare function sortRows(length: number, _973: $geometry.RowOrdering, arrays?: $core.ArraySource): $core.Steps<$geometry.Keyed>;
$geometry.sortRows satisfies typeof sortRows;

declare function mergeRowsCost(n: number, parts: number): number;
$geometry.mergeRowsCost satisfies typeof mergeRowsCost;

declare function mergeRows(length: number, ordering: $geometry.RowOrdering, parts: readonly $geometry.OrderedPart[], arrays?: $core.ArraySource): $core.Steps<$geometry.Keyed>;
$geometry.mergeRows satisfies typeof mergeRows;

declare function rowsInOrder<Stored>(rows: $core.Rows<Stored>, order: Int32Array, width: number, kept?: number): $core.Steps<$core.Rows<Stored>>;
$geometry.rowsInOrder satisfies typeof rowsInOrder;

interface RowOrdering {
    keyOf: (row: number) => number;
    readonly breakTie?: $geometry.TieBreak;
}
(now: $geometry.RowOrdering): RowOrdering => now;
(then: RowOrdering): $geometry.RowOrdering => then;
(name: keyof RowOrdering): keyof $geometry.RowOrdering => name;

interface OrderedPart {
    readonly positions: Int32Array;
    readonly order?: $geometry.Keyed;
}
(now: $geometry.OrderedPart): OrderedPart => now;
(then: OrderedPart): $geometry.OrderedPart => then;
(name: keyof OrderedPart): keyof $geometry.OrderedPart => name;

declare function aggregateRule(): $core.OptionRule;
$geometry.aggregateRule satisfies typeof aggregateRule;

interface Operator<Value> {
    empty: () => Value;
    combine: (a: Value, b: Value) => Value;
}
(now: $geometry.Operator<{ is: 'Value' }>): Operator<{ is: 'Value' }> => now;
(then: Operator<{ is: 'Value' }>): $geometry.Operator<{ is: 'Value' }> => then;
(name: keyof Operator<{ is: 'Value' }>): keyof $geometry.Operator<{ is: 'Value' }> => name;

interface Aggregate<Item, Value> extends $geometry.Operator<Value> {
    value: (item: Item) => Value;
}
(now: $geometry.Aggregate<{ is: 'Item' }, { is: 'Value' }>): Aggregate<{ is: 'Item' }, { is: 'Value' }> => now;
(then: Aggregate<{ is: 'Item' }, { is: 'Value' }>): $geometry.Aggregate<{ is: 'Item' }, { is: 'Value' }> => then;
(name: keyof Aggregate<{ is: 'Item' }, { is: 'Value' }>): keyof $geometry.Aggregate<{ is: 'Item' }, { is: 'Value' }> => name;

declare function touch(array: Int32Array | Float64Array): $core.Steps<void>;
$geometry.touch satisfies typeof touch;

declare function invert(values: Int32Array, first?: number, arrays?: $core.ArraySource): $core.Steps<Int32Array>;
$geometry.invert satisfies typeof invert;
