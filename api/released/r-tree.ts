// Written by api/pin.mjs. Do not edit.
import * as $core from '@dyn/core';
import * as $geometry from '@dyn/geometry';
import * as $r_tree from '@dyn/r-tree';
import * as $range_tree from '@dyn/range-tree';
import * as $segment_tree from '@dyn/segment-tree';

declare function rTree<Item>(options: $r_tree.RTreeOptions<Item>): $r_tree.RTree<Item>;
$r_tree.rTree satisfies typeof rTree;

type BoxQueries<Item, Block> = Omit<$geometry.SpatialQueries<Item, Block>, 'nearest'> & {
    nearest: $core.Query<Block, [
        point: $range_tree.Point,
        options?: $r_tree.NearestShapeOptions<Item>
    ], $segment_tree.Neighbour<Item>[]>;
    inside: $core.Query<Block, [
        min: $range_tree.Point,
        max: $range_tree.Point,
        options?: $r_tree.ListOptions<Item>
    ], Item[]>;
    raycast: $core.Query<Block, [
        origin: $range_tree.Point,
        direction: $range_tree.Point,
        options?: $r_tree.RaycastOptions<Item>
    ], $segment_tree.Neighbour<Item> | undefined>;
};
type RTree<Item> = $core.StaticStructure<Item, $core.PackedRecord<Item>, $r_tree.RBlock<Item>, BoxQueries<Item, $r_tree.RBlock<Item>>>;
(now: $r_tree.RTree<{ is: 'Item' }>): RTree<{ is: 'Item' }> => now;
(name: keyof RTree<{ is: 'Item' }>): keyof $r_tree.RTree<{ is: 'Item' }> => name;

interface RTreeOptions<Item> {
    dimensions?: number;
    box: (item: Item) => ArrayLike<number>;
    metric?: $r_tree.DistanceMetric;
}
(now: $r_tree.RTreeOptions<{ is: 'Item' }>): RTreeOptions<{ is: 'Item' }> => now;
(then: RTreeOptions<{ is: 'Item' }>): $r_tree.RTreeOptions<{ is: 'Item' }> => then;
(name: keyof RTreeOptions<{ is: 'Item' }>): keyof $r_tree.RTreeOptions<{ is: 'Item' }> => name;

interface NearestShapeOptions<Item> extends $segment_tree.NearestOptions<Item> {
    distance?: (item: Item) => number;
}
(now: $r_tree.NearestShapeOptions<{ is: 'Item' }>): NearestShapeOptions<{ is: 'Item' }> => now;
(then: NearestShapeOptions<{ is: 'Item' }>): $r_tree.NearestShapeOptions<{ is: 'Item' }> => then;
(name: keyof NearestShapeOptions<{ is: 'Item' }>): keyof $r_tree.NearestShapeOptions<{ is: 'Item' }> => name;

interface RaycastOptions<Item> extends Omit<$segment_tree.NearestOptions<Item>, 'k'> {
    distance?: (item: Item) => number;
}
(now: $r_tree.RaycastOptions<{ is: 'Item' }>): RaycastOptions<{ is: 'Item' }> => now;
(then: RaycastOptions<{ is: 'Item' }>): $r_tree.RaycastOptions<{ is: 'Item' }> => then;
(name: keyof RaycastOptions<{ is: 'Item' }>): keyof $r_tree.RaycastOptions<{ is: 'Item' }> => name;

interface Shape {
    readonly dimensions: number;
    readonly columns: readonly number[];
}
declare class RBlock<Item> {
    readonly leaves: number;
    readonly dimensions: number;
    readonly columns: readonly number[];
    readonly width: number;
    readonly length: number;
    readonly rowBoxes: Float64Array;
    readonly ids: Int32Array;
    readonly items: $geometry.ItemSource<Item>;
    readonly topNodes: number;
    readonly firstLeaf: number;
    readonly leafStarts: Int32Array;
    readonly splits: Float64Array;
    readonly nodeBoxes: Float64Array;
    readonly live: Int32Array;
    constructor(rows: $core.Rows<Item>, leaves: number, _1531: Shape);
    at: (row: number) => Item;
    firstChildOf: (node: number) => number;
    childCountOf: (node: number) => number;
    parentOf: (node: number) => number;
    startOf: (node: number) => number;
    endOf: (node: number) => number;
    complete: (node: number) => number;
    deleteRow: (row: number) => void;
    moveRow: (row: number, box: Float64Array) => boolean;
    leafAt: (point: $range_tree.Point, top: number) => number;
}
(now: $r_tree.RBlock<{ is: 'Item' }>): RBlock<{ is: 'Item' }> => now;
(name: keyof RBlock<{ is: 'Item' }>): keyof $r_tree.RBlock<{ is: 'Item' }> => name;

interface Bounds {
    min: number[];
    max: number[];
}
(now: $r_tree.Bounds): Bounds => now;
(then: Bounds): $r_tree.Bounds => then;
(name: keyof Bounds): keyof $r_tree.Bounds => name;

interface DistanceMetric {
    toBox: (point: readonly number[], min: readonly number[], max: readonly number[]) => number;
}
(now: $r_tree.DistanceMetric): DistanceMetric => now;
(then: DistanceMetric): $r_tree.DistanceMetric => then;
(name: keyof DistanceMetric): keyof $r_tree.DistanceMetric => name;

type DistanceTo = (min: readonly number[], max: readonly number[]) => number;
(now: $r_tree.DistanceTo): DistanceTo => now;
(then: DistanceTo): $r_tree.DistanceTo => then;
(name: keyof DistanceTo): keyof $r_tree.DistanceTo => name;

interface FilterOptions<Item> {
    filter?: (item: Item) => unknown;
}
(now: $r_tree.FilterOptions<{ is: 'Item' }>): FilterOptions<{ is: 'Item' }> => now;
(then: FilterOptions<{ is: 'Item' }>): $r_tree.FilterOptions<{ is: 'Item' }> => then;
(name: keyof FilterOptions<{ is: 'Item' }>): keyof $r_tree.FilterOptions<{ is: 'Item' }> => name;

interface ListOptions<Item> extends $segment_tree.FilterOptions<Item> {
    limit?: number;
}
(now: $r_tree.ListOptions<{ is: 'Item' }>): ListOptions<{ is: 'Item' }> => now;
(then: ListOptions<{ is: 'Item' }>): $r_tree.ListOptions<{ is: 'Item' }> => then;
(name: keyof ListOptions<{ is: 'Item' }>): keyof $r_tree.ListOptions<{ is: 'Item' }> => name;

type Meets = (min: readonly number[], max: readonly number[]) => unknown;
(now: $r_tree.Meets): Meets => now;
(then: Meets): $r_tree.Meets => then;
(name: keyof Meets): keyof $r_tree.Meets => name;

interface NearestFirstOptions {
    maxDistance?: number;
}
(now: $r_tree.NearestFirstOptions): NearestFirstOptions => now;
(then: NearestFirstOptions): $r_tree.NearestFirstOptions => then;
(name: keyof NearestFirstOptions): keyof $r_tree.NearestFirstOptions => name;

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
