// Written by api/pin.mjs. Do not edit.
import * as $core from '@dyn/core';
import * as $geometry from '@dyn/geometry';
import * as $quad_tree from '@dyn/quad-tree';
import * as $r_tree from '@dyn/r-tree';
import * as $range_tree from '@dyn/range-tree';
import * as $segment_tree from '@dyn/segment-tree';

declare function pseudoQuadTree<Item>(options: $quad_tree.PseudoQuadTreeOptions<Item>): $quad_tree.PseudoQuadTree<Item>;
$quad_tree.pseudoQuadTree satisfies typeof pseudoQuadTree;

type PseudoQuadTree<Item> = $core.StaticStructure<Item, $core.PackedRecord<Item>, $quad_tree.QuadBlock<Item>, $geometry.SpatialQueries<Item, $quad_tree.QuadBlock<Item>>>;
(now: $quad_tree.PseudoQuadTree<{ is: 'Item' }>): PseudoQuadTree<{ is: 'Item' }> => now;
(name: keyof PseudoQuadTree<{ is: 'Item' }>): keyof $quad_tree.PseudoQuadTree<{ is: 'Item' }> => name;

interface PseudoQuadTreeOptions<Item> {
    dimensions: number;
    point: (item: Item) => $range_tree.Point;
    metric?: $r_tree.DistanceMetric;
    leafSize?: number;
}
(now: $quad_tree.PseudoQuadTreeOptions<{ is: 'Item' }>): PseudoQuadTreeOptions<{ is: 'Item' }> => now;
(then: PseudoQuadTreeOptions<{ is: 'Item' }>): $quad_tree.PseudoQuadTreeOptions<{ is: 'Item' }> => then;
(name: keyof PseudoQuadTreeOptions<{ is: 'Item' }>): keyof $quad_tree.PseudoQuadTreeOptions<{ is: 'Item' }> => name;

declare class QuadBlock<Item> {
    readonly nodeCount: number;
    readonly depth: number;
    readonly numbers: Float64Array;
    readonly ids: Int32Array;
    readonly items: $geometry.ItemSource<Item>;
    readonly boxes: Float64Array;
    readonly live: Int32Array;
    constructor(rows: $core.Rows<Item>, dimensions: number, nodeCount: number, depth: number);
    at: (row: number) => Item;
    startOf: (node: number) => number;
    endOf: (node: number) => number;
    deleteRow: (row: number) => void;
    makeRoom: (row: number, point: Float64Array) => boolean;
}
(now: $quad_tree.QuadBlock<{ is: 'Item' }>): QuadBlock<{ is: 'Item' }> => now;
(name: keyof QuadBlock<{ is: 'Item' }>): keyof $quad_tree.QuadBlock<{ is: 'Item' }> => name;

interface Bounds {
    min: number[];
    max: number[];
}
(now: $quad_tree.Bounds): Bounds => now;
(then: Bounds): $quad_tree.Bounds => then;
(name: keyof Bounds): keyof $quad_tree.Bounds => name;

interface DistanceMetric {
    toBox: (point: readonly number[], min: readonly number[], max: readonly number[]) => number;
}
(now: $quad_tree.DistanceMetric): DistanceMetric => now;
(then: DistanceMetric): $quad_tree.DistanceMetric => then;
(name: keyof DistanceMetric): keyof $quad_tree.DistanceMetric => name;

type DistanceTo = (min: readonly number[], max: readonly number[]) => number;
(now: $quad_tree.DistanceTo): DistanceTo => now;
(then: DistanceTo): $quad_tree.DistanceTo => then;
(name: keyof DistanceTo): keyof $quad_tree.DistanceTo => name;

interface FilterOptions<Item> {
    filter?: (item: Item) => unknown;
}
(now: $quad_tree.FilterOptions<{ is: 'Item' }>): FilterOptions<{ is: 'Item' }> => now;
(then: FilterOptions<{ is: 'Item' }>): $quad_tree.FilterOptions<{ is: 'Item' }> => then;
(name: keyof FilterOptions<{ is: 'Item' }>): keyof $quad_tree.FilterOptions<{ is: 'Item' }> => name;

interface ListOptions<Item> extends $segment_tree.FilterOptions<Item> {
    limit?: number;
}
(now: $quad_tree.ListOptions<{ is: 'Item' }>): ListOptions<{ is: 'Item' }> => now;
(then: ListOptions<{ is: 'Item' }>): $quad_tree.ListOptions<{ is: 'Item' }> => then;
(name: keyof ListOptions<{ is: 'Item' }>): keyof $quad_tree.ListOptions<{ is: 'Item' }> => name;

type Meets = (min: readonly number[], max: readonly number[]) => unknown;
(now: $quad_tree.Meets): Meets => now;
(then: Meets): $quad_tree.Meets => then;
(name: keyof Meets): keyof $quad_tree.Meets => name;

interface NearestFirstOptions {
    maxDistance?: number;
}
(now: $quad_tree.NearestFirstOptions): NearestFirstOptions => now;
(then: NearestFirstOptions): $quad_tree.NearestFirstOptions => then;
(name: keyof NearestFirstOptions): keyof $quad_tree.NearestFirstOptions => name;

interface NearestOptions<Item> {
    k?: number;
    maxDistance?: number;
    filter?: (item: Item) => unknown;
}
(now: $quad_tree.NearestOptions<{ is: 'Item' }>): NearestOptions<{ is: 'Item' }> => now;
(then: NearestOptions<{ is: 'Item' }>): $quad_tree.NearestOptions<{ is: 'Item' }> => then;
(name: keyof NearestOptions<{ is: 'Item' }>): keyof $quad_tree.NearestOptions<{ is: 'Item' }> => name;

interface Neighbour<Item> {
    item: Item;
    distance: number;
}
(now: $quad_tree.Neighbour<{ is: 'Item' }>): Neighbour<{ is: 'Item' }> => now;
(name: keyof Neighbour<{ is: 'Item' }>): keyof $quad_tree.Neighbour<{ is: 'Item' }> => name;

type Point = ArrayLike<number>;
(now: $quad_tree.Point): Point => now;
(then: Point): $quad_tree.Point => then;
(name: keyof Point): keyof $quad_tree.Point => name;
