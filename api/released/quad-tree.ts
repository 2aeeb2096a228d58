// Written by api/pin.mjs. Do not edit.
import * as $core from '@dyn/core';
import * as $geometry from '@dyn/geometry';
import * as $quad_tree from '@dyn/quad-tree';
import * as $range_tree from '@dyn/range-tree';

declare function pseudoQuadTree<Item>(options: $quad_tree.PseudoQuadTreeOptions<Item>): $quad_tree.PseudoQuadTree<Item>;
$quad_tree.pseudoQuadTree satisfies typeof pseudoQuadTree;

type PseudoQuadTree<Item> = $core.StaticStructure<Item, $core.PackedRecord<Item>, $quad_tree.QuadBlock<Item>, $geometry.PointQueries<Item, $quad_tree.QuadBlock<Item>>>;
(now: $quad_tree.PseudoQuadTree<any>): PseudoQuadTree<any> => now;
(name: keyof PseudoQuadTree<any>): keyof $quad_tree.PseudoQuadTree<any> => name;

interface PseudoQuadTreeOptions<Item> {
    dimensions: number;
    point: (item: Item) => $range_tree.Point;
    leafSize?: number;
}
(now: $quad_tree.PseudoQuadTreeOptions<any>): PseudoQuadTreeOptions<any> => now;
(then: PseudoQuadTreeOptions<any>): $quad_tree.PseudoQuadTreeOptions<any> => then;
(name: keyof PseudoQuadTreeOptions<any>): keyof $quad_tree.PseudoQuadTreeOptions<any> => name;

declare class QuadBlock<Item> {
    readonly nodeCount: number;
    readonly depth: number;
    readonly numbers: Float64Array;
    readonly ids: Int32Array;
    readonly items: $geometry.ItemSource<Item>;
    readonly boxes: Float64Array;
    readonly live: Int32Array;
    constructor(rows: $core.Rows<Item>, dimensions: number, nodeCount: number, depth: number);
    deleteRow(row: number): void;
}
(now: $quad_tree.QuadBlock<any>): QuadBlock<any> => now;
(name: keyof QuadBlock<any>): keyof $quad_tree.QuadBlock<any> => name;

interface NearestOptions<Item> {
    k?: number;
    maxDistance?: number;
    filter?: (item: Item) => unknown;
}
(now: $quad_tree.NearestOptions<any>): NearestOptions<any> => now;
(then: NearestOptions<any>): $quad_tree.NearestOptions<any> => then;
(name: keyof NearestOptions<any>): keyof $quad_tree.NearestOptions<any> => name;

interface Neighbour<Item> {
    item: Item;
    distance: number;
}
(now: $quad_tree.Neighbour<any>): Neighbour<any> => now;
(name: keyof Neighbour<any>): keyof $quad_tree.Neighbour<any> => name;

type Point = ArrayLike<number>;
(now: $quad_tree.Point): Point => now;
(then: Point): $quad_tree.Point => then;
(name: keyof Point): keyof $quad_tree.Point => name;
