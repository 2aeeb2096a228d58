// Written by api/pin.mjs. Do not edit.
import * as $join from '@dyn/join';

interface IndexWith<Item> {
    readonly query: unknown;
    values: () => Iterable<Item>;
}
declare function forEachPair<Item>(index: IndexWith<Item>, visit: (a: Item, b: Item) => void, options?: $join.PairOptions): number;
$join.forEachPair satisfies typeof forEachPair;

declare function forEachPairBetween<First, Second>(first: IndexWith<First>, second: IndexWith<Second>, visit: (a: First, b: Second) => void, options?: $join.PairOptions): number;
$join.forEachPairBetween satisfies typeof forEachPairBetween;

interface PairOptions {
    distance?: number;
}
(now: $join.PairOptions): PairOptions => now;
(then: PairOptions): $join.PairOptions => then;
(name: keyof PairOptions): keyof $join.PairOptions => name;
