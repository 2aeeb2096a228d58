// Written by api/pin.mjs. Do not edit.
import * as $core from '@dyn/core';
import * as $geo from '@dyn/geo';
import * as $geometry from '@dyn/geometry';
import * as $kd_tree from '@dyn/kd-tree';
import * as $range_tree from '@dyn/range-tree';

declare function geoDistance(from: $range_tree.Point, to: $range_tree.Point): number;
$geo.geoDistance satisfies typeof geoDistance;

declare function geoTree<Item>(options: $geo.GeoTreeOptions<Item>): $geo.GeoTree<Item>;
$geo.geoTree satisfies typeof geoTree;

type GeoTree<Item> = $core.StaticStructure<Item, $core.PackedRecord<Item>, $kd_tree.KdBlock<Item>, $geometry.PointQueries<Item, $kd_tree.KdBlock<Item>>>;
(now: $geo.GeoTree<any>): GeoTree<any> => now;
(name: keyof GeoTree<any>): keyof $geo.GeoTree<any> => name;

interface GeoTreeOptions<Item> {
    point: (item: Item) => $range_tree.Point;
}
(now: $geo.GeoTreeOptions<any>): GeoTreeOptions<any> => now;
(then: GeoTreeOptions<any>): $geo.GeoTreeOptions<any> => then;
(name: keyof GeoTreeOptions<any>): keyof $geo.GeoTreeOptions<any> => name;

interface NearestOptions<Item> {
    k?: number;
    maxDistance?: number;
    filter?: (item: Item) => unknown;
}
(now: $geo.NearestOptions<any>): NearestOptions<any> => now;
(then: NearestOptions<any>): $geo.NearestOptions<any> => then;
(name: keyof NearestOptions<any>): keyof $geo.NearestOptions<any> => name;

interface Neighbour<Item> {
    item: Item;
    distance: number;
}
(now: $geo.Neighbour<any>): Neighbour<any> => now;
(name: keyof Neighbour<any>): keyof $geo.Neighbour<any> => name;

type Point = ArrayLike<number>;
(now: $geo.Point): Point => now;
(then: Point): $geo.Point => then;
(name: keyof Point): keyof $geo.Point => name;
