// Written by api/pin.mjs. Do not edit.
import * as $core from '@dyn/core';
import * as $geometry from '@dyn/geometry';
import * as $r_tree from '@dyn/r-tree';
import * as $range_tree from '@dyn/range-tree';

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
    readonly bounds: Float64Array;
    constructor(dimensions: number, bounds: Float64Array);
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

declare class SquaredDistance implements $geometry.Metric {
    readonly center: Float64Array;
    constructor(center: Float64Array);
    toBox: (boxes: Float64Array, offset: number) => number;
    toFarthestCorner: (boxes: Float64Array, offset: number) => number;
    toPoint: (points: Float64Array, offset: number) => number;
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

declare function startHalving(selector: $geometry.Selector, numbers: Float64Array, width: number, axis: number, start: number, end: number): number;
$geometry.startHalving satisfies typeof startHalving;

declare function largestThat(fits: (n: number) => boolean): number;
$geometry.largestThat satisfies typeof largestThat;

declare function copyItemPoint(point: unknown, dimensions: number, into: Float64Array): void;
$geometry.copyItemPoint satisfies typeof copyItemPoint;

declare function copyItemBox(box: unknown, dimensions: number, into: Float64Array): void;
$geometry.copyItemBox satisfies typeof copyItemBox;

declare function refuseQuery(name: string, expected: string, value: unknown): never;
$geometry.refuseQuery satisfies typeof refuseQuery;

declare function copyQueryPoint(name: string, point: unknown, dimensions: number, into?: Float64Array<ArrayBuffer>, offset?: number): Float64Array;
$geometry.copyQueryPoint satisfies typeof copyQueryPoint;

declare function checkQueryNumber(name: string, value: unknown): number;
$geometry.checkQueryNumber satisfies typeof checkQueryNumber;

declare function checkDistance(name: string, value: unknown): number;
$geometry.checkDistance satisfies typeof checkDistance;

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

declare class NearestSearch<Item, M extends $geometry.Metric = $geometry.Metric> {
    readonly metric: M;
    bound: number;
    constructor(metric: M, options?: $r_tree.NearestOptions<Item>);
    offer: (measure: number, source: $geometry.ItemSource<Item>, id: number) => void;
    finish: () => $r_tree.Neighbour<Item>[];
}
$geometry.NearestSearch satisfies typeof NearestSearch;
(now: $geometry.NearestSearch<{ is: 'Item' }, any>): NearestSearch<{ is: 'Item' }, any> => now;
(name: keyof NearestSearch<{ is: 'Item' }, any>): keyof $geometry.NearestSearch<{ is: 'Item' }, any> => name;

declare function pointQueries<Item, Block, R extends $geometry.Region, M extends $geometry.Metric>(space: $geometry.Space<R, M>, walks: $geometry.Walks<Item, Block, R, M>): $geometry.PointQueries<Item, Block>;
$geometry.pointQueries satisfies typeof pointQueries;

declare class RegionSearch<Item, R extends $geometry.Region = $geometry.Region> {
    readonly region: R;
    readonly items: Item[] | undefined;
    readonly stopsAtFirst: boolean;
    count: number;
    constructor(region: R, items: Item[] | undefined, stopsAtFirst: boolean);
}
$geometry.RegionSearch satisfies typeof RegionSearch;
(now: $geometry.RegionSearch<{ is: 'Item' }, any>): RegionSearch<{ is: 'Item' }, any> => now;
(name: keyof RegionSearch<{ is: 'Item' }, any>): keyof $geometry.RegionSearch<{ is: 'Item' }, any> => name;

interface Walks<Item, Block, R extends $geometry.Region, M extends $geometry.Metric> {
    region: (search: $geometry.RegionSearch<Item, R>, block: Block) => void;
    nearest: (search: $geometry.NearestSearch<Item, M>, block: Block) => void;
}
(now: $geometry.Walks<{ is: 'Item' }, { is: 'Block' }, any, any>): Walks<{ is: 'Item' }, { is: 'Block' }, any, any> => now;
(then: Walks<{ is: 'Item' }, { is: 'Block' }, any, any>): $geometry.Walks<{ is: 'Item' }, { is: 'Block' }, any, any> => then;
(name: keyof Walks<{ is: 'Item' }, { is: 'Block' }, any, any>): keyof $geometry.Walks<{ is: 'Item' }, { is: 'Block' }, any, any> => name;

type PointQueries<Item, Block> = {
    range: $core.Query<Block, [
        min: $range_tree.Point,
        max: $range_tree.Point
    ], Item[]>;
    count: $core.CountingQuery<Block, [
        min: $range_tree.Point,
        max: $range_tree.Point
    ], number>;
    some: $core.Query<Block, [
        min: $range_tree.Point,
        max: $range_tree.Point
    ], boolean>;
    within: $core.Query<Block, [
        center: $range_tree.Point,
        radius: number
    ], Item[]>;
    nearest: $core.Query<Block, [
        point: $range_tree.Point,
        options?: $r_tree.NearestOptions<Item>
    ], $r_tree.Neighbour<Item>[]>;
};
(now: $geometry.PointQueries<{ is: 'Item' }, { is: 'Block' }>): PointQueries<{ is: 'Item' }, { is: 'Block' }> => now;
(name: keyof PointQueries<{ is: 'Item' }, { is: 'Block' }>): keyof $geometry.PointQueries<{ is: 'Item' }, { is: 'Block' }> => name;

declare function sortCost(n: number): number;
$geometry.sortCost satisfies typeof sortCost;

declare function sortKeyed(input: $geometry.Keyed): $core.Steps<$geometry.Keyed>;
$geometry.sortKeyed satisfies typeof sortKeyed;

interface Keyed {
    readonly keys: Float64Array;
    readonly values: Int32Array;
}
(now: $geometry.Keyed): Keyed => now;
(then: Keyed): $geometry.Keyed => then;
(name: keyof Keyed): keyof $geometry.Keyed => name;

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

declare function invert(values: Int32Array, first?: number): $core.Steps<Int32Array>;
$geometry.invert satisfies typeof invert;
