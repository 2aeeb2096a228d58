// Written by api/pin.mjs. Do not edit.
import * as $core from '@dyn/core';
import * as $geometry from '@dyn/geometry';
import * as $quad_tree from '@dyn/quad-tree';
import * as $range_tree from '@dyn/range-tree';

declare function pseudoQuadTree<Item>(options: $quad_tree.PseudoQuadTreeOptions<Item>): $quad_tree.PseudoQuadTree<Item>;
$quad_tree.pseudoQuadTree satisfies typeof pseudoQuadTree;

type PseudoQuadTree<Item> = $core.StaticStructure<Item, $core.PackedRecord<Item>, $quad_tree.QuadBlock<Item>, $geometry.PointQueries<Item, $quad_tree.QuadBlock<Item>>>;
(now: $quad_tree.PseudoQuadTree<{ is: 'Item' }>): PseudoQuadTree<{ is: 'Item' }> => now;
(name: keyof PseudoQuadTree<{ is: 'Item' }>): keyof $quad_tree.PseudoQuadTree<{ is: 'Item' }> => name;

interface PseudoQuadTreeOptions<Item> {
    dimensions: number;
    point: (item: Item) => $range_tree.Point;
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
    deleteRow: (row: number) => void;
}
(now: $quad_tree.QuadBlock<{ is: 'Item' }>): QuadBlock<{ is: 'Item' }> => now;
(name: keyof QuadBlock<{ is: 'Item' }>): keyof $quad_tree.QuadBlock<{ is: 'Item' }> => name;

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
