// Written by api/pin.mjs. Do not edit.
import * as $core from '@dyn/core';
import * as $geometry from '@dyn/geometry';
import * as $kd_tree from '@dyn/kd-tree';
import * as $range_tree from '@dyn/range-tree';

declare function kdTree<Item>(options: $kd_tree.KdTreeOptions<Item>): $kd_tree.KdTree<Item>;
$kd_tree.kdTree satisfies typeof kdTree;

type KdTree<Item> = $core.StaticStructure<Item, $core.PackedRecord<Item>, $kd_tree.KdBlock<Item>, $geometry.PointQueries<Item, $kd_tree.KdBlock<Item>>>;
(now: $kd_tree.KdTree<{ is: 'Item' }>): KdTree<{ is: 'Item' }> => now;
(name: keyof KdTree<{ is: 'Item' }>): keyof $kd_tree.KdTree<{ is: 'Item' }> => name;

interface KdTreeOptions<Item> {
    dimensions: number;
    point: (item: Item) => $range_tree.Point;
}
(now: $kd_tree.KdTreeOptions<{ is: 'Item' }>): KdTreeOptions<{ is: 'Item' }> => now;
(then: KdTreeOptions<{ is: 'Item' }>): $kd_tree.KdTreeOptions<{ is: 'Item' }> => then;
(name: keyof KdTreeOptions<{ is: 'Item' }>): keyof $kd_tree.KdTreeOptions<{ is: 'Item' }> => name;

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
