// Written by api/pin.mjs. Do not edit.
import * as $core from '@dyn/core';

declare function dynamize<Item, Stored, Block, Q, Deletion extends $core.DeletionName = $core.DeletionName, K extends $core.Key = $core.Key>(structure: $core.StaticStructure<Item, Stored, Block, Q>, options?: $core.DynamizeOptions<Deletion>): $core.DynamicIndex<Item, $core.IndexQueries<Q, Deletion>, K>;
$core.dynamize satisfies typeof dynamize;

type IndexOf<Structure, K extends $core.Key = $core.Key, Deletion extends $core.DeletionName = $core.DeletionName> = Structure extends $core.StaticStructure<infer Item, any, any, infer Q> ? $core.DynamicIndex<Item, $core.IndexQueries<Q, Deletion>, K> : never;
(now: $core.IndexOf<{ is: 'Structure' }, any, any>): IndexOf<{ is: 'Structure' }, any, any> => now;
(then: IndexOf<{ is: 'Structure' }, any, any>): $core.IndexOf<{ is: 'Structure' }, any, any> => then;
(name: keyof IndexOf<{ is: 'Structure' }, any, any>): keyof $core.IndexOf<{ is: 'Structure' }, any, any> => name;

type IsOffered<Query, Deletion> = [
    Deletion
] extends [
    'ghost'
] ? Query extends {
    subtract: (...args: any[]) => unknown;
} ? true : false : true;
type IndexQueries<Q, Deletion = $core.DeletionName> = {
    readonly [Name in keyof Q as IsOffered<Q[Name], Deletion> extends true ? Name : never]: Q[Name] extends {
        query: (block: any, ...args: infer Args) => infer Answer;
    } ? (...args: Args) => Answer : never;
};
(now: $core.IndexQueries<{ is: 'Q' }, { is: 'Deletion' }>): IndexQueries<{ is: 'Q' }, { is: 'Deletion' }> => now;
(name: keyof IndexQueries<{ is: 'Q' }, { is: 'Deletion' }>): keyof $core.IndexQueries<{ is: 'Q' }, { is: 'Deletion' }> => name;

type AnyIterable<T> = Iterable<T> | AsyncIterable<T>;
declare function loadAsync<Index extends $core.MapLike<any, any>, Item, K extends $core.Key>(index: Index & $core.MapLike<Item, K>, items: AnyIterable<NoInfer<Item>>, options: NoInfer<$core.LoadOptions<Item, K> & Required<Pick<$core.LoadOptions<Item, K>, 'keyOf'>>>): Promise<Index>;
declare function loadAsync<Index extends $core.MapLike<any, any>, Item, K extends $core.Key>(index: Index & $core.MapLike<Item, K>, entries: AnyIterable<NoInfer<readonly [
    K,
    Item
]>>, options?: {
    signal?: AbortSignal;
}): Promise<Index>;
$core.loadAsync satisfies typeof loadAsync;

interface LoadOptions<Item, K extends $core.Key = $core.Key> {
    keyOf?: (item: Item, position: number) => K;
    signal?: AbortSignal;
}
(now: $core.LoadOptions<{ is: 'Item' }, any>): LoadOptions<{ is: 'Item' }, any> => now;
(then: LoadOptions<{ is: 'Item' }, any>): $core.LoadOptions<{ is: 'Item' }, any> => then;
(name: keyof LoadOptions<{ is: 'Item' }, any>): keyof $core.LoadOptions<{ is: 'Item' }, any> => name;

declare class DynError extends Error {
    readonly name = "DynError";
    readonly code: $core.DynErrorCode;
    constructor(code: $core.DynErrorCode, message: string, options?: {
        cause?: unknown;
    });
    static [Symbol.hasInstance]: (value: unknown) => boolean;
}
$core.DynError satisfies typeof DynError;
(now: $core.DynError): DynError => now;
(name: keyof DynError): keyof $core.DynError => name;

type DynErrorCode = 'INVALID_ITEM' | 'INVALID_KEY' | 'INVALID_QUERY' | 'INVALID_OPTIONS' | 'INVALID_STRUCTURE' | 'INVALID_SNAPSHOT' | 'INDEX_CHANGED' | 'BUILD_FAILED' | 'REENTRANT_UPDATE' | 'CAPACITY_EXCEEDED';
(then: DynErrorCode): $core.DynErrorCode => then;

type Key = string | number;
(then: Key): $core.Key => then;

interface BlockStats {
    id: number;
    role: $core.Role;
    retiring: boolean;
    bag: number | null;
    size: number;
    dummies: number;
}
(now: $core.BlockStats): BlockStats => now;
(name: keyof BlockStats): keyof $core.BlockStats => name;

type DynEvent = {
    type: 'build-start';
    job: $core.JobStats;
} | {
    type: 'build-dropped';
    job: $core.JobStats;
} | {
    type: 'block-in-use';
    block: $core.BlockStats;
} | {
    type: 'block-retired';
    block: $core.BlockStats;
} | {
    type: 'clean-up-start';
    size: number;
} | {
    type: 'clean-up-end';
    size: number;
};
(then: DynEvent): $core.DynEvent => then;

interface JobStats {
    id: number;
    role: $core.Role;
    bag: number | null;
    size: number;
    sources: number[];
    progress: number;
    pendingDeletions: number;
}
(now: $core.JobStats): JobStats => now;
(name: keyof JobStats): keyof $core.JobStats => name;

type Role = 'main' | 'ghost' | 'stay';
(then: Role): $core.Role => then;

interface Stats {
    size: number;
    method: $core.MethodName;
    deletion: $core.DeletionName;
    blocks: $core.BlockStats[];
    jobs: $core.JobStats[];
    cleanUp: {
        size: number;
        progress: number;
    } | null;
    buffered: number;
    dummies: number;
    ghosts: number;
    builds: number;
    work: number;
    bookkeeping: number;
    overruns: number;
}
(now: $core.Stats): Stats => now;
(name: keyof Stats): keyof $core.Stats => name;

type DeletionName = 'dummy' | 'ghost' | 'rebuild';
(then: DeletionName): $core.DeletionName => then;

type MethodName = 'worst-case' | 'logarithmic' | 'full-rebuild';
(then: MethodName): $core.MethodName => then;

interface DynamizeOptions<Deletion extends $core.DeletionName = $core.DeletionName> {
    method?: $core.MethodName;
    deletion?: Deletion;
    bufferSize?: number;
    pace?: number;
    maxBlockSize?: number;
    asyncAbove?: number;
    tradeOff?: $core.TradeOff;
    onEvent?: (event: $core.DynEvent) => void;
}
(now: $core.DynamizeOptions<any>): DynamizeOptions<any> => now;
(then: DynamizeOptions<any>): $core.DynamizeOptions<any> => then;
(name: keyof DynamizeOptions<any>): keyof $core.DynamizeOptions<any> => name;

interface TradeOff {
    favor: 'queries' | 'updates';
    base: number;
}
(now: $core.TradeOff): TradeOff => now;
(then: TradeOff): $core.TradeOff => then;
(name: keyof TradeOff): keyof $core.TradeOff => name;

type Settings = Required<Omit<$core.DynamizeOptions, 'onEvent' | 'pace'>> & Pick<$core.DynamizeOptions, 'onEvent' | 'pace'>;
declare class DynamicIndex<Item, Queries, K extends $core.Key = $core.Key> extends $core.MapLike<Item, K> {
    readonly query: Queries;
    constructor(structure: $core.StaticStructure, settings: Settings);
    get size(): number;
    get: (key: K) => Item | undefined;
    has: (key: K) => boolean;
    keys: () => $core.IteratorOver<K>;
    values: () => $core.IteratorOver<Item>;
    entries: () => $core.IteratorOver<[
        K,
        Item
    ]>;
    forEach: (visit: (item: Item, key: K, index: this) => void, thisArg?: unknown) => void;
    set: (key: K, item: Item) => this;
    delete: (key: K) => boolean;
    clear: () => void;
    load(items: Iterable<Item>, keyOf: (item: Item, position: number) => K): this;
    load(entries: Iterable<readonly [
        K,
        Item
    ]>): this;
    refresh: () => this;
    compact: () => this;
    idle: (milliseconds: number, options?: {
        slack?: number;
    }) => boolean;
    settled: () => Promise<void>;
    stats: () => $core.Stats;
    inspect: (blockId: number) => unknown;
}
(now: $core.DynamicIndex<{ is: 'Item' }, { is: 'Queries' }, any>): DynamicIndex<{ is: 'Item' }, { is: 'Queries' }, any> => now;
(name: keyof DynamicIndex<{ is: 'Item' }, { is: 'Queries' }, any>): keyof $core.DynamicIndex<{ is: 'Item' }, { is: 'Queries' }, any> => name;

declare function arraysOf(rows: {
    readonly arrays?: $core.ArraySource;
}): $core.ArraySource;
$core.arraysOf satisfies typeof arraysOf;

interface ArraySource {
    int32: (length: number) => Int32Array;
    float64: (length: number) => Float64Array;
    release: (array: Int32Array | Float64Array) => void;
}
(now: $core.ArraySource): ArraySource => now;
(then: ArraySource): $core.ArraySource => then;
(name: keyof ArraySource): keyof $core.ArraySource => name;

interface Layout<Input, Block> {
    readonly tag: string;
    save: (block: Block, kept: Int32Array) => readonly $core.SavedArray[] | undefined;
    open: (arrays: readonly $core.SavedArray[], records: Input) => Block;
    openSteps?: (arrays: readonly $core.SavedArray[], records: Input) => $core.Steps<Block>;
}
(now: $core.Layout<{ is: 'Input' }, { is: 'Block' }>): Layout<{ is: 'Input' }, { is: 'Block' }> => now;
(then: Layout<{ is: 'Input' }, { is: 'Block' }>): $core.Layout<{ is: 'Input' }, { is: 'Block' }> => then;
(name: keyof Layout<{ is: 'Input' }, { is: 'Block' }>): keyof $core.Layout<{ is: 'Input' }, { is: 'Block' }> => name;

type SavedArray = Uint8Array | Int32Array | Float64Array;
(then: SavedArray): $core.SavedArray => then;

interface Construction<Input, Block> {
    build?: (records: Input) => Block;
    buildSteps?: (records: Input) => $core.Steps<Block>;
    buildCost?: (n: number) => number;
    merge?: (parts: readonly $core.MergePart<Block>[], records: Input) => Block;
    mergeSteps?: (parts: readonly $core.MergePart<Block>[], records: Input) => $core.Steps<Block>;
    mergeCost?: (n: number, parts: number) => number;
    deleteAsDummy?: (block: Block, position: number) => void;
    deleteCost?: (n: number) => number;
    disposeBlock?: (block: Block) => void;
    readonly layout?: $core.Layout<Input, Block>;
    readonly recordTag?: string;
    readonly capacity?: {
        readonly items: number;
        readonly reason: string;
    };
}
declare function defineStructure<Stored, Block, Empties, Q, Item = Stored>(structure: Construction<readonly Stored[], Block> & {
    prepare?: (item: Item) => Stored;
    buildAsync?: (records: readonly Stored[], options: {
        signal: AbortSignal;
    }) => Promise<Block>;
    moveInPlace?: (block: NoInfer<Block>, position: number, record: Stored) => boolean;
    pairs?: $core.Pairs<NoInfer<Block>> | any;
    queries: Q & any;
}): $core.StaticStructure<Item, Stored, Block, Q>;
$core.defineStructure satisfies typeof defineStructure;

interface PackedDefinition<Item, Stored, Block> extends Omit<Construction<$core.Rows<Stored>, Block>, 'build' | 'merge'> {
    readonly width: number;
    pack: (item: Item, numbers: Float64Array) => void;
    prepare?: (item: Item) => Stored;
    buildSteps: (rows: $core.Rows<Stored>) => $core.Steps<Block>;
    buildCost: (n: number) => number;
    scan?: (rows: $core.Rows<Stored>) => Block;
    moveInPlace?: (block: Block, row: number, numbers: Float64Array, record: Stored) => boolean;
    readonly reusesArrays?: boolean;
    readonly keepsRowsWhole?: boolean;
    readonly pairs?: $core.Pairs<NoInfer<Block>> | any;
}
declare function definePacked<Item, Block extends object, Empties, Q, Stored = Item>(definition: PackedDefinition<Item, Stored, Block> & {
    queries: Q & any;
}): $core.StaticStructure<Item, $core.PackedRecord<Stored>, Block, Q>;
$core.definePacked satisfies typeof definePacked;

interface PackedPath {
    readonly definition: PackedDefinition<unknown, unknown, unknown>;
    readonly standsFor: object;
}
declare function packedDefinitionOf(structure: $core.StaticStructure): PackedPath['definition'] | undefined;
$core.packedDefinitionOf satisfies typeof packedDefinitionOf;

interface PackedRecord<Stored> {
    readonly numbers: readonly number[];
    readonly record: Stored;
}
(now: $core.PackedRecord<{ is: 'Stored' }>): PackedRecord<{ is: 'Stored' }> => now;
(then: PackedRecord<{ is: 'Stored' }>): $core.PackedRecord<{ is: 'Stored' }> => then;
(name: keyof PackedRecord<{ is: 'Stored' }>): keyof $core.PackedRecord<{ is: 'Stored' }> => name;

interface Rows<Stored> {
    readonly length: number;
    readonly numbers: Float64Array;
    readonly ids: Int32Array;
    readonly records: {
        at: (id: number) => Stored;
    };
    readonly arrays?: $core.ArraySource;
}
(now: $core.Rows<{ is: 'Stored' }>): Rows<{ is: 'Stored' }> => now;
(then: Rows<{ is: 'Stored' }>): $core.Rows<{ is: 'Stored' }> => then;
(name: keyof Rows<{ is: 'Stored' }>): keyof $core.Rows<{ is: 'Stored' }> => name;

interface Search<Block, Args extends unknown[], State, Answer> {
    start: (...args: Args) => State;
    visit: (state: State, block: Block) => void;
    finish: (state: State) => Answer;
}
(now: $core.Search<{ is: 'Block' }, any, { is: 'State' }, { is: 'Answer' }>): Search<{ is: 'Block' }, any, { is: 'State' }, { is: 'Answer' }> => now;
(then: Search<{ is: 'Block' }, any, { is: 'State' }, { is: 'Answer' }>): $core.Search<{ is: 'Block' }, any, { is: 'State' }, { is: 'Answer' }> => then;
(name: keyof Search<{ is: 'Block' }, any, { is: 'State' }, { is: 'Answer' }>): keyof $core.Search<{ is: 'Block' }, any, { is: 'State' }, { is: 'Answer' }> => name;

type Operator<Args extends unknown[], Answer> = (a: Answer, b: Answer, ...args: Args) => Answer;
declare function defineSearch<Block, Args extends unknown[], State, Answer>(search: $core.Search<Block, Args, State, Answer> & {
    combine: NoInfer<Operator<Args, Answer>>;
    subtract: NoInfer<Operator<Args, Answer>>;
}): $core.CountingQuery<Block, Args, Answer>;
declare function defineSearch<Block, Args extends unknown[], State, Answer>(search: $core.Search<Block, Args, State, Answer> & {
    combine: NoInfer<Operator<Args, Answer>>;
    lazy?: boolean;
}): $core.Query<Block, Args, Answer>;
$core.defineSearch satisfies typeof defineSearch;

declare function searchOf<Block, Args extends unknown[], Answer>(query: $core.Query<Block, Args, Answer>): $core.Search<Block, Args, unknown, Answer>;
$core.searchOf satisfies typeof searchOf;

type CountingQuery<Block, Args extends unknown[], Answer> = $core.Query<Block, Args, Answer> & {
    subtract: Operator<Args, Answer>;
};
(now: $core.CountingQuery<{ is: 'Block' }, any, { is: 'Answer' }>): CountingQuery<{ is: 'Block' }, any, { is: 'Answer' }> => now;
(then: CountingQuery<{ is: 'Block' }, any, { is: 'Answer' }>): $core.CountingQuery<{ is: 'Block' }, any, { is: 'Answer' }> => then;
(name: keyof CountingQuery<{ is: 'Block' }, any, { is: 'Answer' }>): keyof $core.CountingQuery<{ is: 'Block' }, any, { is: 'Answer' }> => name;

declare function inSteps(count: number, run: (from: number, to: number) => void, stride?: number): $core.Steps<void>;
$core.inSteps satisfies typeof inSteps;

declare function runSteps<Result>(steps: $core.Steps<Result>): Result;
$core.runSteps satisfies typeof runSteps;

type Steps<Result> = Generator<number, Result, void>;
(now: $core.Steps<{ is: 'Result' }>): Steps<{ is: 'Result' }> => now;
(then: Steps<{ is: 'Result' }>): $core.Steps<{ is: 'Result' }> => then;
(name: keyof Steps<{ is: 'Result' }>): keyof $core.Steps<{ is: 'Result' }> => name;

interface MergePart<Block> {
    readonly block: Block;
    readonly positions: Int32Array;
}
(now: $core.MergePart<{ is: 'Block' }>): MergePart<{ is: 'Block' }> => now;
(then: MergePart<{ is: 'Block' }>): $core.MergePart<{ is: 'Block' }> => then;
(name: keyof MergePart<{ is: 'Block' }>): keyof $core.MergePart<{ is: 'Block' }> => name;

interface Pairs<Block> {
    readonly space: string | {
        readonly dimensions: number;
        readonly metric?: object;
    };
    each: (block: Block, visit: (item: unknown, position: number, place: any) => void) => void;
    near: (block: Block, place: any, distance: number, visit: (item: unknown, position: number) => void) => void;
}
(now: $core.Pairs<{ is: 'Block' }>): Pairs<{ is: 'Block' }> => now;
(then: Pairs<{ is: 'Block' }>): $core.Pairs<{ is: 'Block' }> => then;
(name: keyof Pairs<{ is: 'Block' }>): keyof $core.Pairs<{ is: 'Block' }> => name;

type Queries<Block = any> = Record<string, $core.Query<Block>>;
(now: $core.Queries<{ is: 'Block' }>): Queries<{ is: 'Block' }> => now;
(name: keyof Queries<{ is: 'Block' }>): keyof $core.Queries<{ is: 'Block' }> => name;

interface SearchPath<Block, Args extends unknown[], Answer> extends $core.Search<Block, Args, unknown, Answer> {
    readonly standsFor: unknown;
}
interface Query<Block = any, Args extends unknown[] = any[], Answer = any> {
    query: (block: Block, ...args: Args) => Answer;
    empty: (...args: Args) => Answer;
    combine: (a: Answer, b: Answer, ...args: Args) => Answer;
    subtract?: (a: Answer, b: Answer, ...args: Args) => Answer;
    readonly lazy?: boolean;
    readonly search?: SearchPath<Block, Args, Answer>;
}
(now: $core.Query<{ is: 'Block' }, any, { is: 'Answer' }>): Query<{ is: 'Block' }, any, { is: 'Answer' }> => now;
(then: Query<{ is: 'Block' }, any, { is: 'Answer' }>): $core.Query<{ is: 'Block' }, any, { is: 'Answer' }> => then;
(name: keyof Query<{ is: 'Block' }, any, { is: 'Answer' }>): keyof $core.Query<{ is: 'Block' }, any, { is: 'Answer' }> => name;

interface StaticStructure<Item = any, Stored = any, Block = any, Q = $core.Queries<Block>> extends Construction<readonly Stored[], Block> {
    prepare?: (item: Item) => Stored;
    buildAsync?: (records: readonly Stored[], options: {
        signal: AbortSignal;
    }) => Promise<Block>;
    moveInPlace?: (block: Block, position: number, record: Stored) => boolean;
    readonly queries: Q;
    readonly pairs?: $core.Pairs<Block> | any;
    readonly packed?: PackedPath;
}
(now: $core.StaticStructure<{ is: 'Item' }, { is: 'Stored' }, { is: 'Block' }, { is: 'Q' }>): StaticStructure<{ is: 'Item' }, { is: 'Stored' }, { is: 'Block' }, { is: 'Q' }> => now;
(then: StaticStructure<{ is: 'Item' }, { is: 'Stored' }, { is: 'Block' }, { is: 'Q' }>): $core.StaticStructure<{ is: 'Item' }, { is: 'Stored' }, { is: 'Block' }, { is: 'Q' }> => then;
(name: keyof StaticStructure<{ is: 'Item' }, { is: 'Stored' }, { is: 'Block' }, { is: 'Q' }>): keyof $core.StaticStructure<{ is: 'Item' }, { is: 'Stored' }, { is: 'Block' }, { is: 'Q' }> => name;

declare const OWN_PORT: symbol;
$core.OWN_PORT satisfies typeof OWN_PORT;

interface Part {
    readonly keys: ArrayLike<string | number>;
    readonly byKey?: {
        readonly first: number;
        readonly positions: Int32Array;
    };
    readonly items: ArrayLike<unknown>;
    readonly records?: ArrayLike<unknown>;
    readonly numbers: Float64Array;
    readonly block?: readonly $core.SavedArray[];
}
(now: $core.Part): Part => now;
(then: Part): $core.Part => then;
(name: keyof Part): keyof $core.Part => name;

interface Port {
    readonly width: number;
    readonly hasRecords: boolean;
    readonly recordTag?: string;
    readonly layoutTag?: string;
    prepare: (item: unknown, numbers: Float64Array) => unknown;
    read: <Result>(use: (parts: $core.Part[]) => Result) => Result;
    fill: (make: () => $core.Part[]) => void;
}
(now: $core.Port): Port => now;
(then: Port): $core.Port => then;
(name: keyof Port): keyof $core.Port => name;

declare function portOf(value: unknown): $core.Port | undefined;
$core.portOf satisfies typeof portOf;

declare class KeyDirectory {
    size: number;
    changes: number;
    constructor(keyOf: (handle: number) => unknown);
    clear: () => void;
    get: (key: $core.Key) => number;
    set: (key: $core.Key, handle: number, size?: number) => number;
    delete: (key: $core.Key) => number;
    keys: () => IterableIterator<$core.Key>;
    walk: <T>(pick: (key: $core.Key, handle: number) => T) => IterableIterator<T>;
}
$core.KeyDirectory satisfies typeof KeyDirectory;
(now: $core.KeyDirectory): KeyDirectory => now;
(name: keyof KeyDirectory): keyof $core.KeyDirectory => name;

declare function checkKey(key: unknown): $core.Key;
$core.checkKey satisfies typeof checkKey;

declare function describeValue(value: unknown): string;
$core.describeValue satisfies typeof describeValue;

declare function refusedItem(key: unknown, cause: unknown): $core.DynError;
$core.refusedItem satisfies typeof refusedItem;

declare function forEachEntry<Item>(source: Iterable<readonly [
    $core.Key,
    Item
]> | Iterable<Item>, visit: (key: $core.Key, item: Item) => void, keyOf?: (item: Item, position: number) => $core.Key): void;
$core.forEachEntry satisfies typeof forEachEntry;

declare abstract class MapLike<Item, K extends $core.Key = $core.Key> implements Iterable<[
    K,
    Item
]> {
    abstract get size(): number;
    abstract get: (key: K) => Item | undefined;
    abstract has: (key: K) => boolean;
    abstract keys: () => IterableIterator<K>;
    get version(): number;
    get [Symbol.toStringTag](): string;
    getOrInsert: (key: K, item: Item) => Item;
    getOrInsertComputed: (key: K, make: (key: K) => Item) => Item;
    values: () => $core.IteratorOver<Item>;
    entries: () => $core.IteratorOver<[
        K,
        Item
    ]>;
    [Symbol.iterator]: () => $core.IteratorOver<[
        K,
        Item
    ]>;
    forEach: (visit: (item: Item, key: K, index: this) => void, thisArg?: unknown) => void;
    toJSON: () => [
        K,
        Item
    ][];
}
$core.MapLike satisfies typeof MapLike;
(now: $core.MapLike<{ is: 'Item' }, any>): MapLike<{ is: 'Item' }, any> => now;
abstract class MapLikeHeir extends $core.MapLike<{ is: 'Item' }, any> { uses = [this.busy, this.changeCount, this.untilChanged, this.beginUpdate, this.checkRoom]; }
(name: keyof MapLike<{ is: 'Item' }, any>): keyof $core.MapLike<{ is: 'Item' }, any> => name;

type IteratorOver<T> = ReturnType<Map<T, unknown>['keys']>;
(now: $core.IteratorOver<{ is: 'T' }>): IteratorOver<{ is: 'T' }> => now;
(then: IteratorOver<{ is: 'T' }>): $core.IteratorOver<{ is: 'T' }> => then;
(name: keyof IteratorOver<{ is: 'T' }>): keyof $core.IteratorOver<{ is: 'T' }> => name;

declare function checkOptions(caller: string, options: unknown, rules: $core.OptionRules): void;
$core.checkOptions satisfies typeof checkOptions;

declare function oneOf(...names: string[]): $core.OptionRule;
$core.oneOf satisfies typeof oneOf;

declare function optional([schema, expected]: $core.OptionRule): $core.OptionRule;
$core.optional satisfies typeof optional;

declare function positiveInteger(most?: number, least?: number): $core.OptionRule;
$core.positiveInteger satisfies typeof positiveInteger;

declare function rule(expected: string, accepts: (value: unknown) => boolean): $core.OptionRule;
$core.rule satisfies typeof rule;

interface Schema {
    safeParse: (value: unknown) => {
        success: boolean;
    };
}
type OptionRule = readonly [
    schema: Schema,
    expected: string
];
(now: $core.OptionRule): OptionRule => now;
(then: OptionRule): $core.OptionRule => then;
(name: keyof OptionRule): keyof $core.OptionRule => name;

type OptionRules = Record<string, $core.OptionRule>;
(now: $core.OptionRules): OptionRules => now;
(then: OptionRules): $core.OptionRules => then;
(name: keyof OptionRules): keyof $core.OptionRules => name;

declare class PagedArray<T> {
    constructor(reserved?: number);
    at: (index: number) => T;
    peek: (index: number) => T | undefined;
    set: (index: number, value: T) => void;
    truncate: (length: number) => void;
}
$core.PagedArray satisfies typeof PagedArray;
(now: $core.PagedArray<{ is: 'T' }>): PagedArray<{ is: 'T' }> => now;
(name: keyof PagedArray<{ is: 'T' }>): keyof $core.PagedArray<{ is: 'T' }> => name;

declare const asList: {
    empty: () => never[];
    combine: <Element>(a: Element[], b: readonly Element[]) => Element[];
};
$core.asList satisfies typeof asList;

type Arithmetic = {
    readonly isArithmetic?: true;
};
type Operator_ = (a: number, b: number) => number;
type OnNumbers = Arithmetic & {
    empty: () => number;
    combine: Operator_;
};
declare const asMax: OnNumbers;
$core.asMax satisfies typeof asMax;

declare const asMin: OnNumbers;
$core.asMin satisfies typeof asMin;

declare function asNearest(kOf: (...args: any[]) => number): {
    empty: (...args: unknown[]) => never[];
    combine: <Entry extends {
        distance: number;
    }>(a: readonly Entry[], b: readonly Entry[], ...args: unknown[]) => Entry[];
};
$core.asNearest satisfies typeof asNearest;

declare const asSum: OnNumbers & {
    subtract: Operator_;
};
$core.asSum satisfies typeof asSum;

declare function asTop(kOf: (...args: any[]) => number): {
    empty: (...args: unknown[]) => never[];
    combine: <Entry extends {
        score: number;
    }>(a: readonly Entry[], b: readonly Entry[], ...args: unknown[]) => Entry[];
};
$core.asTop satisfies typeof asTop;

declare function finite(value: unknown, name?: string): number;
$core.finite satisfies typeof finite;

declare function asSample(kOf: (...args: any[]) => number, random?: () => number): {
    empty: (...args: unknown[]) => $core.Sample<any>;
    combine: <Element>(a: $core.Sample<Element>, b: $core.Sample<Element>, ...args: unknown[]) => $core.Sample<Element>;
};
$core.asSample satisfies typeof asSample;

declare function sampleOf<Element>(matches: ArrayLike<Element>, k: number, random?: () => number): $core.Sample<Element>;
$core.sampleOf satisfies typeof sampleOf;

interface Sample<Element> {
    count: number;
    sample: Element[];
}
(now: $core.Sample<{ is: 'Element' }>): Sample<{ is: 'Element' }> => now;
(then: Sample<{ is: 'Element' }>): $core.Sample<{ is: 'Element' }> => then;
(name: keyof Sample<{ is: 'Element' }>): keyof $core.Sample<{ is: 'Element' }> => name;

declare class WrappedBlock<Index, Stored> {
    readonly index: Index;
    readonly records: readonly Stored[];
    constructor(index: Index, records: readonly Stored[]);
    readonly isLive: (position: number) => boolean;
    markDeleted: (position: number) => void;
    recordsAt: (positions: Iterable<number>) => Stored[];
    nearest: <Hit>(k: number, find: (count: number) => Hit[], positionOf: (hit: Hit) => number) => Hit[];
}
$core.WrappedBlock satisfies typeof WrappedBlock;
(now: $core.WrappedBlock<{ is: 'Index' }, { is: 'Stored' }>): WrappedBlock<{ is: 'Index' }, { is: 'Stored' }> => now;
(name: keyof WrappedBlock<{ is: 'Index' }, { is: 'Stored' }>): keyof $core.WrappedBlock<{ is: 'Index' }, { is: 'Stored' }> => name;
