// Written by api/pin.mjs. Do not edit.
import * as $core from '@dyn/core';
import * as $geometry from '@dyn/geometry';
import * as $kd_tree from '@dyn/kd-tree';
import * as $r_tree from '@dyn/r-tree';
import * as $range_tree from '@dyn/range-tree';
import * as $segment_tree from '@dyn/segment-tree';

declare function kdTree<Item>(options: $kd_tree.KdTreeOptions<Item>): $kd_tree.KdTree<Item>;
$kd_tree.kdTree satisfies typeof kdTree;

type KdTree<Item> = $core.StaticStructure<Item, $core.PackedRecord<Item>, $kd_tree.KdBlock<Item>, $geometry.SpatialQueries<Item, $kd_tree.KdBlock<Item>>>;
(now: $kd_tree.KdTree<{ is: 'Item' }>): KdTree<{ is: 'Item' }> => now;
(name: keyof KdTree<{ is: 'Item' }>): keyof $kd_tree.KdTree<{ is: 'Item' }> => name;

interface KdTreeOptions<Item> {
    dimensions: number;
    point: (item: Item) => $range_tree.Point;
    metric?: $r_tree.DistanceMetric;
}
(now: $kd_tree.KdTreeOptions<{ is: 'Item' }>): KdTreeOptions<{ is: 'Item' }> => now;
(then: KdTreeOptions<{ is: 'Item' }>): $kd_tree.KdTreeOptions<{ is: 'Item' }> => then;
(name: keyof KdTreeOptions<{ is: 'Item' }>): keyof $kd_tree.KdTreeOptions<{ is: 'Item' }> => name;

interface Bounds {
    min: number[];
    max: number[];
}
(now: $kd_tree.Bounds): Bounds => now;
(then: Bounds): $kd_tree.Bounds => then;
(name: keyof Bounds): keyof $kd_tree.Bounds => name;

interface DistanceMetric {
    toBox: (point: readonly number[], min: readonly number[], max: readonly number[]) => number;
}
(now: $kd_tree.DistanceMetric): DistanceMetric => now;
(then: DistanceMetric): $kd_tree.DistanceMetric => then;
(name: keyof DistanceMetric): keyof $kd_tree.DistanceMetric => name;

type DistanceTo = (min: readonly number[], max: readonly number[]) => number;
(now: $kd_tree.DistanceTo): DistanceTo => now;
(then: DistanceTo): $kd_tree.DistanceTo => then;
(name: keyof DistanceTo): keyof $kd_tree.DistanceTo => name;

interface FilterOptions<Item> {
    filter?: (item: Item) => unknown;
}
(now: $kd_tree.FilterOptions<{ is: 'Item' }>): FilterOptions<{ is: 'Item' }> => now;
(then: FilterOptions<{ is: 'Item' }>): $kd_tree.FilterOptions<{ is: 'Item' }> => then;
(name: keyof FilterOptions<{ is: 'Item' }>): keyof $kd_tree.FilterOptions<{ is: 'Item' }> => name;

interface ListOptions<Item> extends $segment_tree.FilterOptions<Item> {
    limit?: number;
}
(now: $kd_tree.ListOptions<{ is: 'Item' }>): ListOptions<{ is: 'Item' }> => now;
(then: ListOptions<{ is: 'Item' }>): $kd_tree.ListOptions<{ is: 'Item' }> => then;
(name: keyof ListOptions<{ is: 'Item' }>): keyof $kd_tree.ListOptions<{ is: 'Item' }> => name;

type Meets = (min: readonly number[], max: readonly number[]) => unknown;
(now: $kd_tree.Meets): Meets => now;
(then: Meets): $kd_tree.Meets => then;
(name: keyof Meets): keyof $kd_tree.Meets => name;

interface NearestFirstOptions {
    maxDistance?: number;
}
(now: $kd_tree.NearestFirstOptions): NearestFirstOptions => now;
(then: NearestFirstOptions): $kd_tree.NearestFirstOptions => then;
(name: keyof NearestFirstOptions): keyof $kd_tree.NearestFirstOptions => name;

interface NearestOptions<Item> {
    k?: number;
    maxDistance?: number;
    filter?: (item: Item) => unknown;
}
(now: $kd_tree.NearestOptions<{ is: 'Item' }>): NearestOptions<{ is: 'Item' }> => now;
(then: NearestOptions<{ is: 'Item' }>): $kd_tree.NearestOptions<{ is: 'Item' }> => then;
(name: keyof NearestOptions<{ is: 'Item' }>): keyof $kd_tree.NearestOptions<{ is: 'Item' }> => name;

interface Neighbour<Item> {
    item: Item;
    distance: number;
}
(now: $kd_tree.Neighbour<{ is: 'Item' }>): Neighbour<{ is: 'Item' }> => now;
(name: keyof Neighbour<{ is: 'Item' }>): keyof $kd_tree.Neighbour<{ is: 'Item' }> => name;

type Point = ArrayLike<number>;
(now: $kd_tree.Point): Point => now;
(then: Point): $kd_tree.Point => then;
(name: keyof Point): keyof $kd_tree.Point => name;

declare function buildKdBlock<Item>(rows: $core.Rows<Item>, dimensions: number, width?: number): $core.Steps<$kd_tree.KdBlock<Item>>;
$kd_tree.buildKdBlock satisfies typeof buildKdBlock;

declare function kdBuildCost(n: number): number;
$kd_tree.kdBuildCost satisfies typeof kdBuildCost;

declare function scanKdBlock<Item>(rows: $core.Rows<Item>, dimensions: number, width?: number): $kd_tree.KdBlock<Item>;
$kd_tree.scanKdBlock satisfies typeof scanKdBlock;

declare function kdConstruction<Item>(name: string, dimensions: number, width?: number): {
    width: number;
    buildSteps: (rows: $core.Rows<Item>) => $core.Steps<$kd_tree.KdBlock<Item>>;
    buildCost: typeof $kd_tree.kdBuildCost;
    scan: (rows: $core.Rows<Item>) => $kd_tree.KdBlock<Item>;
    deleteAsDummy: (tree: $kd_tree.KdBlock<Item>, row: number) => void;
    moveInPlace: (tree: $kd_tree.KdBlock<Item>, row: number, point: Float64Array, item: Item) => boolean;
    reusesArrays: boolean;
    keepsRowsWhole: boolean;
    layout: $core.Layout<$core.Rows<Item>, $kd_tree.KdBlock<Item>>;
};
$kd_tree.kdConstruction satisfies typeof kdConstruction;

declare function searchKdNearest<Item>(search: $geometry.NearestSearch<Item>, tree: $kd_tree.KdBlock<Item>): void;
$kd_tree.searchKdNearest satisfies typeof searchKdNearest;

declare function searchKdRegion<Item>(search: $geometry.RegionSearch<Item>, tree: $kd_tree.KdBlock<Item>): void;
$kd_tree.searchKdRegion satisfies typeof searchKdRegion;

declare class KdBlock<Item> {
    readonly dimensions: number;
    readonly width: number;
    readonly depth: number;
    readonly numbers: Float64Array;
    readonly ids: Int32Array;
    readonly items: $geometry.ItemSource<Item>;
    itemsByRow: $core.PagedArray<Item | undefined> | undefined;
    readonly firstLeaf: number;
    readonly leafStarts: Int32Array;
    readonly boxes: Float64Array;
    readonly splits: Float64Array;
    readonly live: Int32Array;
    constructor(rows: $core.Rows<Item>, dimensions: number, width: number, depth: number);
    at: (row: number) => Item;
    heightOf: (node: number) => number;
    startOf: (node: number) => number;
    endOf: (node: number) => number;
    deleteRow: (row: number) => void;
}
(now: $kd_tree.KdBlock<{ is: 'Item' }>): KdBlock<{ is: 'Item' }> => now;
(name: keyof KdBlock<{ is: 'Item' }>): keyof $kd_tree.KdBlock<{ is: 'Item' }> => name;
