// Written by api/pin.mjs. Do not edit.
import * as $core from '@dyn/core';
import * as $geometry from '@dyn/geometry';
import * as $r_tree from '@dyn/r-tree';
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

declare function segmentTree<Item>(options: $segment_tree.SegmentTreeOptions<Item, $segment_tree.End>): $segment_tree.SegmentTree<Item>;
$segment_tree.segmentTree satisfies typeof segmentTree;

type OverlapQueries<Item, Block> = {
    overlap: $core.Query<Block, [
        low: $segment_tree.End,
        high: $segment_tree.End,
        options?: $segment_tree.OverlapOptions<Item>
    ], Item[]>;
    countOverlap: $core.CountingQuery<Block, [
        low: $segment_tree.End,
        high: $segment_tree.End,
        options?: $segment_tree.FilterOptions<Item>
    ], number>;
    someOverlap: $core.Query<Block, [
        low: $segment_tree.End,
        high: $segment_tree.End,
        options?: $segment_tree.FilterOptions<Item>
    ], boolean>;
};
type NearestQuery<Item, Block> = $core.Query<Block, [
    x: $segment_tree.End,
    options?: $segment_tree.NearestOptions<Item>
], $segment_tree.Neighbour<Item>[]>;
type GapsQuery<Block> = $core.Query<Block, [
    low: $segment_tree.End,
    high: $segment_tree.End
], $segment_tree.Gap[]>;
type SegmentQueries<Item> = OverlapQueries<Item, $segment_tree.SegmentBlock<Item>> & {
    stab: $core.Query<$segment_tree.SegmentBlock<Item>, [
        x: $segment_tree.End
    ], Item[]>;
    count: $core.CountingQuery<$segment_tree.SegmentBlock<Item>, [
        x: $segment_tree.End
    ], number>;
    nearest: NearestQuery<Item, $segment_tree.SegmentBlock<Item>>;
    gaps: GapsQuery<$segment_tree.SegmentBlock<Item>>;
};
type SegmentTree<Item> = $core.StaticStructure<Item, $core.PackedRecord<Item>, $segment_tree.SegmentBlock<Item>, SegmentQueries<Item>>;
(now: $segment_tree.SegmentTree<{ is: 'Item' }>): SegmentTree<{ is: 'Item' }> => now;
(name: keyof SegmentTree<{ is: 'Item' }>): keyof $segment_tree.SegmentTree<{ is: 'Item' }> => name;

interface SegmentTreeOptions<Item, E extends $segment_tree.End = number> {
    interval: (item: Item) => ArrayLike<E>;
    halfOpen?: boolean;
}
(now: $segment_tree.SegmentTreeOptions<{ is: 'Item' }, any>): SegmentTreeOptions<{ is: 'Item' }, any> => now;
(then: SegmentTreeOptions<{ is: 'Item' }, any>): $segment_tree.SegmentTreeOptions<{ is: 'Item' }, any> => then;
(name: keyof SegmentTreeOptions<{ is: 'Item' }, any>): keyof $segment_tree.SegmentTreeOptions<{ is: 'Item' }, any> => name;

type End = number | Date | bigint;
(then: End): $segment_tree.End => then;

type Gap = [
    from: number,
    to: number
];
(now: $segment_tree.Gap): Gap => now;
(then: Gap): $segment_tree.Gap => then;
(name: keyof Gap): keyof $segment_tree.Gap => name;

interface OverlapOptions<Item> extends $r_tree.ListOptions<Item> {
    sorted?: boolean;
}
(now: $segment_tree.OverlapOptions<{ is: 'Item' }>): OverlapOptions<{ is: 'Item' }> => now;
(then: OverlapOptions<{ is: 'Item' }>): $segment_tree.OverlapOptions<{ is: 'Item' }> => then;
(name: keyof OverlapOptions<{ is: 'Item' }>): keyof $segment_tree.OverlapOptions<{ is: 'Item' }> => name;

interface Order {
    readonly keys: Float64Array;
    readonly rows: Int32Array;
    readonly ranks: Int32Array;
}
interface Lists {
    readonly ranks: Int32Array;
    readonly dummies: any;
}
declare class RectangleBlock<Item> {
    readonly slabs: any;
    readonly bottoms: Order;
    readonly tops: Order;
    readonly listStarts: Int32Array;
    readonly reach: any;
    readonly length: number;
    readonly numbers: Float64Array;
    readonly ids: Int32Array;
    readonly items: $geometry.ItemSource<Item>;
    readonly bottomRanks: Int32Array;
    readonly topRanks: Int32Array;
    readonly bottomDummies: any;
    readonly topDummies: any;
    constructor(_1435: $core.Rows<Item>, slabs: any, bottoms: Order, tops: Order, listStarts: Int32Array, byBottom: Lists, byTop: Lists, reach: any);
    itemAt: (entry: number) => Item;
    collect: (x: number, y: number, found: Item[]) => void;
    count: (x: number, y: number) => number;
    deleteRow: (row: number) => void;
}
(now: $segment_tree.RectangleBlock<{ is: 'Item' }>): RectangleBlock<{ is: 'Item' }> => now;
(name: keyof RectangleBlock<{ is: 'Item' }>): keyof $segment_tree.RectangleBlock<{ is: 'Item' }> => name;

interface Intervals<Item> {
    readonly numbers: Float64Array;
    readonly ids: Int32Array;
    readonly items: $geometry.ItemSource<Item>;
    readonly isSorted: boolean;
    count: (least: number, most: number) => number;
    collect: (least: number, most: number, found: Item[]) => void;
    eachMeeting: (least: number, most: number, visit: (row: number) => boolean) => void;
    eachAround: (least: number, x: number, visit: (row: number) => boolean) => void;
}
declare class SegmentBlock<Item> implements Intervals<Item> {
    readonly highRanks: Int32Array;
    readonly reach: any;
    readonly lowDummies: any;
    readonly highDummies: any;
    readonly isSorted = true;
    readonly length: number;
    readonly numbers: Float64Array;
    readonly ids: Int32Array;
    readonly items: $geometry.ItemSource<Item>;
    readonly highs: Float64Array;
    readonly rowsByHigh: Int32Array;
    constructor(_1005: $core.Rows<Item>, byHigh: $geometry.Keyed, highRanks: Int32Array, reach: any, lowDummies: any, highDummies: any);
    itemAt: (row: number) => Item;
    count: (least: number, most?: number) => number;
    collect: (least: number, most: number, found: Item[]) => void;
    eachMeeting: (least: number, most: number, visit: (row: number) => boolean) => void;
    eachAround: (least: number, x: number, visit: (row: number) => boolean) => void;
    deleteRow: (row: number) => void;
}
(now: $segment_tree.SegmentBlock<{ is: 'Item' }>): SegmentBlock<{ is: 'Item' }> => now;
(name: keyof SegmentBlock<{ is: 'Item' }>): keyof $segment_tree.SegmentBlock<{ is: 'Item' }> => name;

interface FilterOptions<Item> {
    filter?: (item: Item) => unknown;
}
(now: $segment_tree.FilterOptions<{ is: 'Item' }>): FilterOptions<{ is: 'Item' }> => now;
(then: FilterOptions<{ is: 'Item' }>): $segment_tree.FilterOptions<{ is: 'Item' }> => then;
(name: keyof FilterOptions<{ is: 'Item' }>): keyof $segment_tree.FilterOptions<{ is: 'Item' }> => name;

interface NearestOptions<Item> {
    k?: number;
    maxDistance?: number;
    filter?: (item: Item) => unknown;
}
(now: $segment_tree.NearestOptions<{ is: 'Item' }>): NearestOptions<{ is: 'Item' }> => now;
(then: NearestOptions<{ is: 'Item' }>): $segment_tree.NearestOptions<{ is: 'Item' }> => then;
(name: keyof NearestOptions<{ is: 'Item' }>): keyof $segment_tree.NearestOptions<{ is: 'Item' }> => name;

interface Neighbour<Item> {
    item: Item;
    distance: number;
}
(now: $segment_tree.Neighbour<{ is: 'Item' }>): Neighbour<{ is: 'Item' }> => now;
(name: keyof Neighbour<{ is: 'Item' }>): keyof $segment_tree.Neighbour<{ is: 'Item' }> => name;
