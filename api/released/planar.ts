// Written by api/pin.mjs. Do not edit.
import * as $core from '@dyn/core';
import * as $planar from '@dyn/planar';
import * as $r_tree from '@dyn/r-tree';
import * as $range_tree from '@dyn/range-tree';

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
(now: $planar.HalfPlanes<any>): HalfPlanes<any> => now;
(name: keyof HalfPlanes<any>): keyof $planar.HalfPlanes<any> => name;

interface HalfPlanesOptions<Item> {
    halfPlane: (item: Item) => ArrayLike<number>;
}
(now: $planar.HalfPlanesOptions<any>): HalfPlanesOptions<any> => now;
(then: HalfPlanesOptions<any>): $planar.HalfPlanesOptions<any> => then;
(name: keyof HalfPlanesOptions<any>): keyof $planar.HalfPlanesOptions<any> => name;

declare function maxima<Item>(options: $planar.MaximaOptions<Item>): $planar.Maxima<Item>;
$planar.maxima satisfies typeof maxima;

type Block_<Item> = SortedBlock<Item, any>;
type Maxima<Item> = $core.StaticStructure<Item, $core.PackedRecord<Item>, Block_<Item>, {
    isMaximal: $core.Query<Block_<Item>, [
        point: $range_tree.Point
    ], boolean>;
}>;
(now: $planar.Maxima<any>): Maxima<any> => now;
(name: keyof Maxima<any>): keyof $planar.Maxima<any> => name;

interface MaximaOptions<Item> {
    point: (item: Item) => $range_tree.Point;
}
(now: $planar.MaximaOptions<any>): MaximaOptions<any> => now;
(then: MaximaOptions<any>): $planar.MaximaOptions<any> => then;
(name: keyof MaximaOptions<any>): keyof $planar.MaximaOptions<any> => name;

declare function voronoi<Item>(options: $planar.VoronoiOptions<Item>): $planar.Voronoi<Item>;
$planar.voronoi satisfies typeof voronoi;

type Block__<Item> = SortedBlock<Item, any>;
type Voronoi<Item> = $core.StaticStructure<Item, $core.PackedRecord<Item>, Block__<Item>, {
    nearest: $core.Query<Block__<Item>, [
        point: $range_tree.Point
    ], $r_tree.Neighbour<Item>[]>;
}>;
(now: $planar.Voronoi<any>): Voronoi<any> => now;
(name: keyof Voronoi<any>): keyof $planar.Voronoi<any> => name;

interface VoronoiOptions<Item> {
    point: (item: Item) => $range_tree.Point;
    seed?: number;
}
(now: $planar.VoronoiOptions<any>): VoronoiOptions<any> => now;
(then: VoronoiOptions<any>): $planar.VoronoiOptions<any> => then;
(name: keyof VoronoiOptions<any>): keyof $planar.VoronoiOptions<any> => name;

interface Neighbour<Item> {
    item: Item;
    distance: number;
}
(now: $planar.Neighbour<any>): Neighbour<any> => now;
(name: keyof Neighbour<any>): keyof $planar.Neighbour<any> => name;

type Point = ArrayLike<number>;
(now: $planar.Point): Point => now;
(then: Point): $planar.Point => then;
(name: keyof Point): keyof $planar.Point => name;
