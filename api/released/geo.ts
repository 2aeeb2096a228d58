// Written by api/pin.mjs. Do not edit.
import * as $core from '@dyn/core';
import * as $geo from '@dyn/geo';
import * as $geometry from '@dyn/geometry';
import * as $kd_tree from '@dyn/kd-tree';
import * as $r_tree from '@dyn/r-tree';
import * as $range_tree from '@dyn/range-tree';
import * as $segment_tree from '@dyn/segment-tree';

declare function geoArea(geojson: $geo.AreaGeoJson): $geo.GeoArea;
$geo.geoArea satisfies typeof geoArea;

type GeoBox = readonly [
    west: number,
    south: number,
    east: number,
    north: number
];
interface GeoArea {
    readonly box: GeoBox;
    readonly contains: (place: $range_tree.Point) => boolean;
}
(now: $geo.GeoArea): GeoArea => now;
(then: GeoArea): $geo.GeoArea => then;
(name: keyof GeoArea): keyof $geo.GeoArea => name;

interface AreaGeoJson {
    readonly type: string;
    readonly coordinates?: unknown;
    readonly geometry?: unknown;
    readonly properties?: unknown;
}
(now: $geo.AreaGeoJson): AreaGeoJson => now;
(then: AreaGeoJson): $geo.AreaGeoJson => then;
(name: keyof AreaGeoJson): keyof $geo.AreaGeoJson => name;

declare function geoBoxTree<Item>(options: $geo.GeoBoxTreeOptions<Item>): $geo.GeoBoxTree<Item>;
$geo.geoBoxTree satisfies typeof geoBoxTree;

type GeoBoxTree<Item> = $core.StaticStructure<Item, $core.PackedRecord<Item>, $r_tree.RBlock<Item>, $geometry.AllPointQueries<Item, $r_tree.RBlock<Item>>>;
(now: $geo.GeoBoxTree<{ is: 'Item' }>): GeoBoxTree<{ is: 'Item' }> => now;
(name: keyof GeoBoxTree<{ is: 'Item' }>): keyof $geo.GeoBoxTree<{ is: 'Item' }> => name;

interface GeoBoxTreeOptions<Item> {
    box: (item: Item) => ArrayLike<number>;
}
(now: $geo.GeoBoxTreeOptions<{ is: 'Item' }>): GeoBoxTreeOptions<{ is: 'Item' }> => now;
(then: GeoBoxTreeOptions<{ is: 'Item' }>): $geo.GeoBoxTreeOptions<{ is: 'Item' }> => then;
(name: keyof GeoBoxTreeOptions<{ is: 'Item' }>): keyof $geo.GeoBoxTreeOptions<{ is: 'Item' }> => name;

declare function geoDistance(from: $range_tree.Point, to: $range_tree.Point): number;
$geo.geoDistance satisfies typeof geoDistance;

declare function geoTree<Item>(options: $geo.GeoTreeOptions<Item>): $geo.GeoTree<Item>;
$geo.geoTree satisfies typeof geoTree;

type GeoTree<Item> = $core.StaticStructure<Item, $core.PackedRecord<Item>, $kd_tree.KdBlock<Item>, $geometry.AllPointQueries<Item, $kd_tree.KdBlock<Item>> & {
    inArea: $core.Query<$kd_tree.KdBlock<Item>, [
        area: $geo.GeoArea,
        options?: $r_tree.ListOptions<Item>
    ], Item[]>;
}>;
(now: $geo.GeoTree<{ is: 'Item' }>): GeoTree<{ is: 'Item' }> => now;
(name: keyof GeoTree<{ is: 'Item' }>): keyof $geo.GeoTree<{ is: 'Item' }> => name;

interface GeoTreeOptions<Item> {
    point: (item: Item) => $range_tree.Point;
}
(now: $geo.GeoTreeOptions<{ is: 'Item' }>): GeoTreeOptions<{ is: 'Item' }> => now;
(then: GeoTreeOptions<{ is: 'Item' }>): $geo.GeoTreeOptions<{ is: 'Item' }> => then;
(name: keyof GeoTreeOptions<{ is: 'Item' }>): keyof $geo.GeoTreeOptions<{ is: 'Item' }> => name;

interface FilterOptions<Item> {
    filter?: (item: Item) => unknown;
}
(now: $geo.FilterOptions<{ is: 'Item' }>): FilterOptions<{ is: 'Item' }> => now;
(then: FilterOptions<{ is: 'Item' }>): $geo.FilterOptions<{ is: 'Item' }> => then;
(name: keyof FilterOptions<{ is: 'Item' }>): keyof $geo.FilterOptions<{ is: 'Item' }> => name;

interface ListOptions<Item> extends $segment_tree.FilterOptions<Item> {
    limit?: number;
}
(now: $geo.ListOptions<{ is: 'Item' }>): ListOptions<{ is: 'Item' }> => now;
(then: ListOptions<{ is: 'Item' }>): $geo.ListOptions<{ is: 'Item' }> => then;
(name: keyof ListOptions<{ is: 'Item' }>): keyof $geo.ListOptions<{ is: 'Item' }> => name;

interface NearestFirstOptions {
    maxDistance?: number;
}
(now: $geo.NearestFirstOptions): NearestFirstOptions => now;
(then: NearestFirstOptions): $geo.NearestFirstOptions => then;
(name: keyof NearestFirstOptions): keyof $geo.NearestFirstOptions => name;

interface NearestOptions<Item> {
    k?: number;
    maxDistance?: number;
    filter?: (item: Item) => unknown;
}
(now: $geo.NearestOptions<{ is: 'Item' }>): NearestOptions<{ is: 'Item' }> => now;
(then: NearestOptions<{ is: 'Item' }>): $geo.NearestOptions<{ is: 'Item' }> => then;
(name: keyof NearestOptions<{ is: 'Item' }>): keyof $geo.NearestOptions<{ is: 'Item' }> => name;

interface Neighbour<Item> {
    item: Item;
    distance: number;
}
(now: $geo.Neighbour<{ is: 'Item' }>): Neighbour<{ is: 'Item' }> => now;
(name: keyof Neighbour<{ is: 'Item' }>): keyof $geo.Neighbour<{ is: 'Item' }> => name;

type Point = ArrayLike<number>;
(now: $geo.Point): Point => now;
(then: Point): $geo.Point => then;
(name: keyof Point): keyof $geo.Point => name;
