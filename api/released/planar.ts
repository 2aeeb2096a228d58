// Written by api/pin.mjs. Do not edit.
import * as $core from '@dyn/core';
import * as $planar from '@dyn/planar';
import * as $range_tree from '@dyn/range-tree';
import * as $segment_tree from '@dyn/segment-tree';

declare function halfPlanes<Item>(options: $planar.HalfPlanesOptions<Item>): $planar.HalfPlanes<Item>;
$planar.halfPlanes satisfies typeof halfPlanes;

interface SortedBlock<Item, Index> {
    readonly rows: $core.Rows<Item>;
    readonly index: Index | undefined;
}
type Block<Item> = SortedBlock<Item, any>;
type HalfPlanes<Item> = $core.StaticStructure<Item, $core.PackedRecord<Item>, Block<Item>, {
    contains: $core.Query<Block<Item>, [
        point: $range_tree.Point
    ], boolean>;
}>;
(now: $planar.HalfPlanes<{ is: 'Item' }>): HalfPlanes<{ is: 'Item' }> => now;
(name: keyof HalfPlanes<{ is: 'Item' }>): keyof $planar.HalfPlanes<{ is: 'Item' }> => name;

interface HalfPlanesOptions<Item> {
    halfPlane: (item: Item) => ArrayLike<number>;
}
(now: $planar.HalfPlanesOptions<{ is: 'Item' }>): HalfPlanesOptions<{ is: 'Item' }> => now;
(then: HalfPlanesOptions<{ is: 'Item' }>): $planar.HalfPlanesOptions<{ is: 'Item' }> => then;
(name: keyof HalfPlanesOptions<{ is: 'Item' }>): keyof $planar.HalfPlanesOptions<{ is: 'Item' }> => name;

declare function maxima<Item>(options: $planar.MaximaOptions<Item>): $planar.Maxima<Item>;
$planar.maxima satisfies typeof maxima;

type Block_<Item> = SortedBlock<Item, any>;
type Maxima<Item> = $core.StaticStructure<Item, $core.PackedRecord<Item>, Block_<Item>, {
    isMaximal: $core.Query<Block_<Item>, [
        point: $range_tree.Point
    ], boolean>;
}>;
(now: $planar.Maxima<{ is: 'Item' }>): Maxima<{ is: 'Item' }> => now;
(name: keyof Maxima<{ is: 'Item' }>): keyof $planar.Maxima<{ is: 'Item' }> => name;

interface MaximaOptions<Item> {
    point: (item: Item) => $range_tree.Point;
}
(now: $planar.MaximaOptions<{ is: 'Item' }>): MaximaOptions<{ is: 'Item' }> => now;
(then: MaximaOptions<{ is: 'Item' }>): $planar.MaximaOptions<{ is: 'Item' }> => then;
(name: keyof MaximaOptions<{ is: 'Item' }>): keyof $planar.MaximaOptions<{ is: 'Item' }> => name;

declare function voronoi<Item>(options: $planar.VoronoiOptions<Item>): $planar.Voronoi<Item>;
$planar.voronoi satisfies typeof voronoi;

type Block__<Item> = SortedBlock<Item, any>;
type Voronoi<Item> = $core.StaticStructure<Item, $core.PackedRecord<Item>, Block__<Item>, {
    nearest: $core.Query<Block__<Item>, [
        point: $range_tree.Point
    ], $segment_tree.Neighbour<Item>[]>;
}>;
(now: $planar.Voronoi<{ is: 'Item' }>): Voronoi<{ is: 'Item' }> => now;
(name: keyof Voronoi<{ is: 'Item' }>): keyof $planar.Voronoi<{ is: 'Item' }> => name;

interface VoronoiOptions<Item> {
    point: (item: Item) => $range_tree.Point;
    seed?: number;
}
(now: $planar.VoronoiOptions<{ is: 'Item' }>): VoronoiOptions<{ is: 'Item' }> => now;
(then: VoronoiOptions<{ is: 'Item' }>): $planar.VoronoiOptions<{ is: 'Item' }> => then;
(name: keyof VoronoiOptions<{ is: 'Item' }>): keyof $planar.VoronoiOptions<{ is: 'Item' }> => name;

interface Neighbour<Item> {
    item: Item;
    distance: number;
}
(now: $planar.Neighbour<{ is: 'Item' }>): Neighbour<{ is: 'Item' }> => now;
(name: keyof Neighbour<{ is: 'Item' }>): keyof $planar.Neighbour<{ is: 'Item' }> => name;

type Point = ArrayLike<number>;
(now: $planar.Point): Point => now;
(then: Point): $planar.Point => then;
(name: keyof Point): keyof $planar.Point => name;
