// Written by api/pin.mjs. Do not edit.
import * as $core from '@dyn/core';
import * as $geometry from '@dyn/geometry';
import * as $range_tree from '@dyn/range-tree';

declare function rangeTree<Item, Value = never>(options: $range_tree.RangeTreeOptions<Item, Value>): $range_tree.RangeTree<Item, Value>;
$range_tree.rangeTree satisfies typeof rangeTree;

type Corners = [
    min: $range_tree.Point,
    max: $range_tree.Point
];
type BoxQueries<Item, Block> = {
    range: $core.Query<Block, Corners, Item[]>;
    count: $core.CountingQuery<Block, Corners, number>;
};
type AggregateQuery<Value, Block> = {
    aggregate: $core.Query<Block, Corners, Value>;
};
type RangeTree<Item, Value = never> = $core.StaticStructure<Item, $core.PackedRecord<unknown>, any, BoxQueries<Item, any> & ([
    Value
] extends [
    never
] ? unknown : AggregateQuery<Value, any>)>;
(now: $range_tree.RangeTree<{ is: 'Item' }, { is: 'Value' }>): RangeTree<{ is: 'Item' }, { is: 'Value' }> => now;
(name: keyof RangeTree<{ is: 'Item' }, { is: 'Value' }>): keyof $range_tree.RangeTree<{ is: 'Item' }, { is: 'Value' }> => name;

interface RangeTreeOptions<Item, Value = never> {
    dimensions: number;
    point: (item: Item) => $range_tree.Point;
    aggregate?: $range_tree.Aggregate<Item, Value>;
    maxBytes?: number;
}
(now: $range_tree.RangeTreeOptions<{ is: 'Item' }, { is: 'Value' }>): RangeTreeOptions<{ is: 'Item' }, { is: 'Value' }> => now;
(then: RangeTreeOptions<{ is: 'Item' }, { is: 'Value' }>): $range_tree.RangeTreeOptions<{ is: 'Item' }, { is: 'Value' }> => then;
(name: keyof RangeTreeOptions<{ is: 'Item' }, { is: 'Value' }>): keyof $range_tree.RangeTreeOptions<{ is: 'Item' }, { is: 'Value' }> => name;

declare function withRange<Item, Stored, InnerBlock, Q>(structure: $core.StaticStructure<Item, Stored, InnerBlock, Q>, coordinate: (item: Item) => number): $range_tree.WithRange<Item, Q>;
$range_tree.withRange satisfies typeof withRange;

type Interval = ArrayLike<number>;
(now: $range_tree.Interval): Interval => now;
(then: Interval): $range_tree.Interval => then;
(name: keyof Interval): keyof $range_tree.Interval => name;

interface InnerBlock {
    readonly data: unknown;
    readonly positions: Int32Array | undefined;
}
interface Node {
    readonly start: number;
    readonly end: number;
    readonly block: InnerBlock;
    readonly halves: readonly [
        Node,
        Node
    ] | undefined;
    live: number;
}
interface RankedBlock {
    readonly sorted: $core.Rows<unknown>;
    readonly keys: Float64Array;
    readonly ranks: Int32Array;
    readonly isDummy: Uint8Array;
    readonly root: Node;
    singles?: Map<number, unknown>;
    readonly owned: unknown[];
}
interface ScannedBlock {
    readonly unsorted: $core.Rows<unknown>;
}
type Block = RankedBlock | ScannedBlock;
type Restricted<Q> = {
    [Name in keyof Q]: Q[Name] extends {
        query: (block: never, ...args: infer Args) => infer Answer;
    } ? Q[Name] extends {
        subtract: unknown;
    } ? $core.CountingQuery<Block, [
        range: $range_tree.Interval,
        ...args: Args
    ], Answer> : $core.Query<Block, [
        range: $range_tree.Interval,
        ...args: Args
    ], Answer> : never;
};
type WithRange<Item, Q> = $core.StaticStructure<Item, $core.PackedRecord<unknown>, Block, Restricted<Q>>;
(now: $range_tree.WithRange<{ is: 'Item' }, { is: 'Q' }>): WithRange<{ is: 'Item' }, { is: 'Q' }> => now;
(name: keyof WithRange<{ is: 'Item' }, { is: 'Q' }>): keyof $range_tree.WithRange<{ is: 'Item' }, { is: 'Q' }> => name;

interface Aggregate<Item, Value> extends $geometry.Operator<Value> {
    value: (item: Item) => Value;
}
(now: $range_tree.Aggregate<{ is: 'Item' }, { is: 'Value' }>): Aggregate<{ is: 'Item' }, { is: 'Value' }> => now;
(then: Aggregate<{ is: 'Item' }, { is: 'Value' }>): $range_tree.Aggregate<{ is: 'Item' }, { is: 'Value' }> => then;
(name: keyof Aggregate<{ is: 'Item' }, { is: 'Value' }>): keyof $range_tree.Aggregate<{ is: 'Item' }, { is: 'Value' }> => name;

type Point = ArrayLike<number>;
(now: $range_tree.Point): Point => now;
(then: Point): $range_tree.Point => then;
(name: keyof Point): keyof $range_tree.Point => name;
