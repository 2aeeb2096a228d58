// Written by api/pin.mjs. Do not edit.
import * as $core from '@dyn/core';
import * as $geometry from '@dyn/geometry';
import * as $r_tree from '@dyn/r-tree';

declare function rTree<Item>(options: $r_tree.RTreeOptions<Item>): $r_tree.RTree<Item>;
$r_tree.rTree satisfies typeof rTree;

type RTree<Item> = $core.StaticStructure<Item, $core.PackedRecord<Item>, $r_tree.RBlock<Item>, $geometry.PointQueries<Item, $r_tree.RBlock<Item>>>;
(now: $r_tree.RTree<{ is: 'Item' }>): RTree<{ is: 'Item' }> => now;
(name: keyof RTree<{ is: 'Item' }>): keyof $r_tree.RTree<{ is: 'Item' }> => name;

interface RTreeOptions<Item> {
    box: (item: Item) => ArrayLike<number>;
}
(now: $r_tree.RTreeOptions<{ is: 'Item' }>): RTreeOptions<{ is: 'Item' }> => now;
(then: RTreeOptions<{ is: 'Item' }>): $r_tree.RTreeOptions<{ is: 'Item' }> => then;
(name: keyof RTreeOptions<{ is: 'Item' }>): keyof $r_tree.RTreeOptions<{ is: 'Item' }> => name;

declare class RBlock<Item> {
    readonly leaves: number;
    readonly rowBoxes: Float64Array;
    readonly ids: Int32Array;
    readonly items: $geometry.ItemSource<Item>;
    readonly topNodes: number;
    readonly firstLeaf: number;
    readonly leafStarts: Int32Array;
    readonly nodeBoxes: Float64Array;
    readonly live: Int32Array;
    constructor(rows: $core.Rows<Item>, leaves: number);
    firstChildOf: (node: number) => number;
    startOf: (node: number) => number;
    endOf: (node: number) => number;
    deleteRow: (row: number) => void;
}
(now: $r_tree.RBlock<{ is: 'Item' }>): RBlock<{ is: 'Item' }> => now;
(name: keyof RBlock<{ is: 'Item' }>): keyof $r_tree.RBlock<{ is: 'Item' }> => name;

interface NearestOptions<Item> {
    k?: number;
    maxDistance?: number;
    filter?: (item: Item) => unknown;
}
(now: $r_tree.NearestOptions<{ is: 'Item' }>): NearestOptions<{ is: 'Item' }> => now;
(then: NearestOptions<{ is: 'Item' }>): $r_tree.NearestOptions<{ is: 'Item' }> => then;
(name: keyof NearestOptions<{ is: 'Item' }>): keyof $r_tree.NearestOptions<{ is: 'Item' }> => name;

interface Neighbour<Item> {
    item: Item;
    distance: number;
}
(now: $r_tree.Neighbour<{ is: 'Item' }>): Neighbour<{ is: 'Item' }> => now;
(name: keyof Neighbour<{ is: 'Item' }>): keyof $r_tree.Neighbour<{ is: 'Item' }> => name;

type Point = ArrayLike<number>;
(now: $r_tree.Point): Point => now;
(then: Point): $r_tree.Point => then;
(name: keyof Point): keyof $r_tree.Point => name;
