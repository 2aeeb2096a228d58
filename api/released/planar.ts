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
declare class Intersection {
    static cost(n: number): number;
    static build(_477: $core.Rows<unknown>): $core.Steps<Intersection>;
    contains(x: number, y: number): boolean;
    deleteRow(row: number): void;
}
type Block<Item> = SortedBlock<Item, Intersection>;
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

declare class HeightTree {
    static cost(n: number): number;
    static build(sorted: $core.Rows<unknown>): $core.Steps<HeightTree>;
    dominates(x: number, y: number): boolean;
    deleteRow(row: number): void;
}
type Block_<Item> = SortedBlock<Item, HeightTree>;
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

declare class Graph {
    constructor(vertices: number);
    exitOf(vertex: number): number;
    to(edge: number): number;
    from(edge: number): number;
    next(edge: number): number;
    previous(edge: number): number;
    ringOf(vertex: number): Int32Array;
    add(a: number, afterAtA: number, b: number, afterAtB: number): number;
    connect(before: number, after: number): number;
    remove(edge: number): void;
}
declare class Probe {
    readonly x: number;
    readonly y: number;
    siteX: number;
    siteY: number;
    constructor(x: number, y: number);
    get distance(): number;
    meet(points: Float64Array, row: number): boolean;
    meetAll(points: Float64Array, count: number): number;
    take(points: Float64Array, row: number): void;
}
type Picker = (bound: number) => number;
declare class Triangulation {
    readonly points: Float64Array;
    readonly count: number;
    readonly graph: Graph;
    anchor: number;
    static cost(n: number): number;
    static build(points: Float64Array, count: number): $core.Steps<Triangulation>;
    has(site: number): boolean;
    walk(probe: Probe, start: number, moves: number): number;
    remove(site: number, pick: Picker): void;
}
declare class Hierarchy {
    readonly levels: Triangulation[];
    static cost(n: number): number;
    static build(_532: $core.Rows<unknown>, seed: number): $core.Steps<Hierarchy>;
    improve(best: Probe, walker: Probe): number;
    deleteRow(row: number): void;
}
type Block__<Item> = SortedBlock<Item, Hierarchy>;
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
