// Written by api/pin.mjs. Do not edit.
import * as $core from '@dyn/core';
import * as $geometry from '@dyn/geometry';
import * as $range_tree from '@dyn/range-tree';
import * as $segment_tree from '@dyn/segment-tree';

declare function rectangleTree<Item>(options: $segment_tree.RectangleTreeOptions<Item>): $segment_tree.RectangleTree<Item>;
$segment_tree.rectangleTree satisfies typeof rectangleTree;

type RectangleQueries<Item> = {
    stab: $core.Query<$segment_tree.RectangleBlock<Item>, [
        point: $range_tree.Point
    ], Item[]>;
    count: $core.CountingQuery<$segment_tree.RectangleBlock<Item>, [
        point: $range_tree.Point
    ], number>;
};
type RectangleTree<Item> = $core.StaticStructure<Item, $core.PackedRecord<Item>, $segment_tree.RectangleBlock<Item>, RectangleQueries<Item>>;
(now: $segment_tree.RectangleTree<{ is: 'Item' }>): RectangleTree<{ is: 'Item' }> => now;
(name: keyof RectangleTree<{ is: 'Item' }>): keyof $segment_tree.RectangleTree<{ is: 'Item' }> => name;

interface RectangleTreeOptions<Item> {
    box: (item: Item) => ArrayLike<number>;
}
(now: $segment_tree.RectangleTreeOptions<{ is: 'Item' }>): RectangleTreeOptions<{ is: 'Item' }> => now;
(then: RectangleTreeOptions<{ is: 'Item' }>): $segment_tree.RectangleTreeOptions<{ is: 'Item' }> => then;
(name: keyof RectangleTreeOptions<{ is: 'Item' }>): keyof $segment_tree.RectangleTreeOptions<{ is: 'Item' }> => name;

declare function segmentTree<Item>(options: $segment_tree.SegmentTreeOptions<Item>): $segment_tree.SegmentTree<Item>;
$segment_tree.segmentTree satisfies typeof segmentTree;

type SegmentQueries<Item> = {
    stab: $core.Query<$segment_tree.SegmentBlock<Item>, [
        x: number
    ], Item[]>;
    count: $core.CountingQuery<$segment_tree.SegmentBlock<Item>, [
        x: number
    ], number>;
    overlap: $core.Query<$segment_tree.SegmentBlock<Item>, [
        low: number,
        high: number
    ], Item[]>;
};
type SegmentTree<Item> = $core.StaticStructure<Item, $core.PackedRecord<Item>, $segment_tree.SegmentBlock<Item>, SegmentQueries<Item>>;
(now: $segment_tree.SegmentTree<{ is: 'Item' }>): SegmentTree<{ is: 'Item' }> => now;
(name: keyof SegmentTree<{ is: 'Item' }>): keyof $segment_tree.SegmentTree<{ is: 'Item' }> => name;

interface SegmentTreeOptions<Item> {
    interval: (item: Item) => ArrayLike<number>;
}
(now: $segment_tree.SegmentTreeOptions<{ is: 'Item' }>): SegmentTreeOptions<{ is: 'Item' }> => now;
(then: SegmentTreeOptions<{ is: 'Item' }>): $segment_tree.SegmentTreeOptions<{ is: 'Item' }> => then;
(name: keyof SegmentTreeOptions<{ is: 'Item' }>): keyof $segment_tree.SegmentTreeOptions<{ is: 'Item' }> => name;

interface Order {
    readonly keys: Float64Array;
    readonly rows: Int32Array;
    readonly ranks: Int32Array;
}
declare class RectangleBlock<Item> {
    readonly slabs: any;
    readonly bottoms: Order;
    readonly tops: Order;
    readonly listStarts: Int32Array;
    readonly length: number;
    readonly numbers: Float64Array;
    readonly ids: Int32Array;
    readonly items: $geometry.ItemSource<Item>;
    readonly bottomRanks: Int32Array;
    readonly reach: any;
    readonly topRanks: Int32Array;
    readonly bottomDummies: any;
    readonly topDummies: any;
    constructor(_1395: $core.Rows<Item>, slabs: any, bottoms: Order, tops: Order, listStarts: Int32Array);
    itemAt: (entry: number) => Item;
    collect: (x: number, y: number, found: Item[]) => void;
    count: (x: number, y: number) => number;
    deleteRow: (row: number) => void;
}
(now: $segment_tree.RectangleBlock<{ is: 'Item' }>): RectangleBlock<{ is: 'Item' }> => now;
(name: keyof RectangleBlock<{ is: 'Item' }>): keyof $segment_tree.RectangleBlock<{ is: 'Item' }> => name;

declare class SegmentBlock<Item> {
    readonly length: number;
    readonly numbers: Float64Array;
    readonly ids: Int32Array;
    readonly items: $geometry.ItemSource<Item>;
    readonly reach: any;
    readonly highs: Float64Array;
    readonly rowsByHigh: Int32Array;
    readonly highRanks: Int32Array;
    readonly lowDummies: any;
    readonly highDummies: any;
    constructor(_809: $core.Rows<Item>, byHigh: $geometry.Keyed);
    itemAt: (row: number) => Item;
    collect: (low: number, high: number, found: Item[]) => void;
    count: (x: number) => number;
    deleteRow: (row: number) => void;
}
(now: $segment_tree.SegmentBlock<{ is: 'Item' }>): SegmentBlock<{ is: 'Item' }> => now;
(name: keyof SegmentBlock<{ is: 'Item' }>): keyof $segment_tree.SegmentBlock<{ is: 'Item' }> => name;
