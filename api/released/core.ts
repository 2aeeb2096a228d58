// Written by api/pin.mjs. Do not edit.
import * as $core from '@dyn/core';

declare function dynamize<Item, Stored, Block, Q, Deletion extends $core.DeletionName = $core.DeletionName>(structure: $core.StaticStructure<Item, Stored, Block, Q>, options?: $core.DynamizeOptions<Deletion>): $core.DynamicIndex<Item, $core.IndexQueries<Q, Deletion>>;
$core.dynamize satisfies typeof dynamize;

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

declare class DynError extends Error {
    readonly name = "DynError";
    readonly code: $core.DynErrorCode;
    constructor(code: $core.DynErrorCode, message: string, options?: {
        cause?: unknown;
    });
}
$core.DynError satisfies typeof DynError;
(now: $core.DynError): DynError => now;
(name: keyof DynError): keyof $core.DynError => name;

type DynErrorCode = 'INVALID_ITEM' | 'INVALID_KEY' | 'INVALID_QUERY' | 'INVALID_OPTIONS' | 'INVALID_STRUCTURE' | 'BUILD_FAILED' | 'REENTRANT_UPDATE' | 'CAPACITY_EXCEEDED';
(then: DynErrorCode): $core.DynErrorCode => then;

type Key = string | number;
(then: Key): $core.Key => then;

type Settings = Required<Omit<$core.DynamizeOptions, 'onEvent'>> & Pick<$core.DynamizeOptions, 'onEvent'>;
declare class DynamicIndex<Item, Queries> extends $core.MapLike<Item> {
    readonly query: Queries;
    constructor(structure: $core.StaticStructure, settings: Settings);
    get size(): number;
    get: (key: $core.Key) => Item | undefined;
    has: (key: $core.Key) => boolean;
    keys: () => IterableIterator<$core.Key>;
    set: (key: $core.Key, item: Item) => this;
    delete: (key: $core.Key) => boolean;
    clear: () => void;
    load: (entries: Iterable<readonly [
        $core.Key,
        Item
    ]>) => this;
    compact: () => this;
    idle: (milliseconds: number) => boolean;
    stats: () => $core.Stats;
    inspect: (blockId: number) => unknown;
}
(now: $core.DynamicIndex<{ is: 'Item' }, { is: 'Queries' }>): DynamicIndex<{ is: 'Item' }, { is: 'Queries' }> => now;
(name: keyof DynamicIndex<{ is: 'Item' }, { is: 'Queries' }>): keyof $core.DynamicIndex<{ is: 'Item' }, { is: 'Queries' }> => name;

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

type DeletionName = 'dummy' | 'ghost' | 'rebuild';
(then: DeletionName): $core.DeletionName => then;

interface DynamizeOptions<Deletion extends $core.DeletionName = $core.DeletionName> {
    method?: $core.MethodName;
    deletion?: Deletion;
    bufferSize?: number;
    pace?: number;
    maxBlockSize?: number;
    tradeOff?: $core.TradeOff;
    onEvent?: (event: $core.DynEvent) => void;
}
(now: $core.DynamizeOptions<any>): DynamizeOptions<any> => now;
(then: DynamizeOptions<any>): $core.DynamizeOptions<any> => then;
(name: keyof DynamizeOptions<any>): keyof $core.DynamizeOptions<any> => name;

type MethodName = 'worst-case' | 'logarithmic' | 'full-rebuild';
(then: MethodName): $core.MethodName => then;

interface TradeOff {
    favor: 'queries' | 'updates';
    base: number;
}
(now: $core.TradeOff): TradeOff => now;
(then: TradeOff): $core.TradeOff => then;
(name: keyof TradeOff): keyof $core.TradeOff => name;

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

interface Construction<Input, Block> {
    build?: (records: Input) => Block;
    buildSteps?: (records: Input) => $core.Steps<Block>;
    buildCost?: (n: number) => number;
    merge?: (parts: readonly $core.MergePart<Block>[], records: Input) => Block;
    mergeSteps?: (parts: readonly $core.MergePart<Block>[], records: Input) => $core.Steps<Block>;
    mergeCost?: (n: number, parts: number) => number;
    deleteAsDummy?: (block: Block, position: number) => void;
    deleteCost?: (n: number) => number;
    readonly capacity?: {
        readonly items: number;
        readonly reason: string;
    };
}
type Guide<Empty> = unknown extends Empty ? any : [
    Empty
] extends [
    null | undefined
] ? any : [
    Empty
] extends [
    readonly never[]
] ? any[] : Empty;
type QueryHints<Block, Empties> = {
    [Name in keyof Empties]: {
        query: (block: Block, ...args: any[]) => unknown;
        empty: (...args: any[]) => Empties[Name];
        combine: (a: Guide<Empties[Name]>, b: Guide<Empties[Name]>, ...args: any[]) => unknown;
        subtract?: (a: Guide<Empties[Name]>, b: Guide<Empties[Name]>, ...args: any[]) => unknown;
    };
};
declare function defineStructure<Stored, Block, Empties, Q, Item = Stored>(structure: Construction<readonly Stored[], Block> & {
    prepare?: (item: Item) => Stored;
    queries: Q & QueryHints<NoInfer<Block>, Empties>;
}): $core.StaticStructure<Item, Stored, Block, Q>;
$core.defineStructure satisfies typeof defineStructure;

interface PackedDefinition<Item, Stored, Block> extends Omit<Construction<$core.Rows<Stored>, Block>, 'build' | 'merge'> {
    readonly width: number;
    pack: (item: Item, numbers: Float64Array) => void;
    prepare?: (item: Item) => Stored;
    buildSteps: (rows: $core.Rows<Stored>) => $core.Steps<Block>;
    buildCost: (n: number) => number;
    scan?: (rows: $core.Rows<Stored>) => Block;
}
declare function definePacked<Item, Block extends object, Empties, Q, Stored = Item>(definition: PackedDefinition<Item, Stored, Block> & {
    queries: Q & QueryHints<NoInfer<Block>, Empties>;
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
}
(now: $core.Rows<{ is: 'Stored' }>): Rows<{ is: 'Stored' }> => now;
(then: Rows<{ is: 'Stored' }>): $core.Rows<{ is: 'Stored' }> => then;
(name: keyof Rows<{ is: 'Stored' }>): keyof $core.Rows<{ is: 'Stored' }> => name;

type Operator<Args extends unknown[], Answer> = (a: Answer, b: Answer, ...args: Args) => Answer;
declare function defineSearch<Block, Args extends unknown[], State, Answer>(search: $core.Search<Block, Args, State, Answer> & {
    combine: NoInfer<Operator<Args, Answer>>;
    subtract: NoInfer<Operator<Args, Answer>>;
}): $core.CountingQuery<Block, Args, Answer>;
declare function defineSearch<Block, Args extends unknown[], State, Answer>(search: $core.Search<Block, Args, State, Answer> & {
    combine: NoInfer<Operator<Args, Answer>>;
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

interface Search<Block, Args extends unknown[], State, Answer> {
    start: (...args: Args) => State;
    visit: (state: State, block: Block) => void;
    finish: (state: State) => Answer;
}
(now: $core.Search<{ is: 'Block' }, any, { is: 'State' }, { is: 'Answer' }>): Search<{ is: 'Block' }, any, { is: 'State' }, { is: 'Answer' }> => now;
(then: Search<{ is: 'Block' }, any, { is: 'State' }, { is: 'Answer' }>): $core.Search<{ is: 'Block' }, any, { is: 'State' }, { is: 'Answer' }> => then;
(name: keyof Search<{ is: 'Block' }, any, { is: 'State' }, { is: 'Answer' }>): keyof $core.Search<{ is: 'Block' }, any, { is: 'State' }, { is: 'Answer' }> => name;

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
    readonly search?: SearchPath<Block, Args, Answer>;
}
(now: $core.Query<{ is: 'Block' }, any, { is: 'Answer' }>): Query<{ is: 'Block' }, any, { is: 'Answer' }> => now;
(then: Query<{ is: 'Block' }, any, { is: 'Answer' }>): $core.Query<{ is: 'Block' }, any, { is: 'Answer' }> => then;
(name: keyof Query<{ is: 'Block' }, any, { is: 'Answer' }>): keyof $core.Query<{ is: 'Block' }, any, { is: 'Answer' }> => name;

interface StaticStructure<Item = any, Stored = any, Block = any, Q = $core.Queries<Block>> extends Construction<readonly Stored[], Block> {
    prepare?: (item: Item) => Stored;
    readonly queries: Q;
    readonly packed?: PackedPath;
}
(now: $core.StaticStructure<{ is: 'Item' }, { is: 'Stored' }, { is: 'Block' }, { is: 'Q' }>): StaticStructure<{ is: 'Item' }, { is: 'Stored' }, { is: 'Block' }, { is: 'Q' }> => now;
(then: StaticStructure<{ is: 'Item' }, { is: 'Stored' }, { is: 'Block' }, { is: 'Q' }>): $core.StaticStructure<{ is: 'Item' }, { is: 'Stored' }, { is: 'Block' }, { is: 'Q' }> => then;
(name: keyof StaticStructure<{ is: 'Item' }, { is: 'Stored' }, { is: 'Block' }, { is: 'Q' }>): keyof $core.StaticStructure<{ is: 'Item' }, { is: 'Stored' }, { is: 'Block' }, { is: 'Q' }> => name;

declare class KeyDirectory {
    size: number;
    constructor(keyOf: (handle: number) => unknown);
    clear: () => void;
    get: (key: $core.Key) => number;
    set: (key: $core.Key, handle: number) => number;
    delete: (key: $core.Key) => number;
    keys: () => IterableIterator<$core.Key>;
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

declare function forEachEntry<Item>(entries: Iterable<readonly [
    $core.Key,
    Item
]>, visit: (key: $core.Key, item: Item) => void): void;
$core.forEachEntry satisfies typeof forEachEntry;

declare abstract class MapLike<Item> implements Iterable<[
    $core.Key,
    Item
]> {
    abstract get size(): number;
    abstract get: (key: $core.Key) => Item | undefined;
    abstract has: (key: $core.Key) => boolean;
    abstract keys: () => IterableIterator<$core.Key>;
    values: () => IterableIterator<Item>;
    entries: () => IterableIterator<[
        $core.Key,
        Item
    ]>;
    [Symbol.iterator]: () => IterableIterator<[
        $core.Key,
        Item
    ]>;
    forEach: (visit: (item: Item, key: $core.Key, index: this) => void, thisArg?: unknown) => void;
}
$core.MapLike satisfies typeof MapLike;
(now: $core.MapLike<{ is: 'Item' }>): MapLike<{ is: 'Item' }> => now;
abstract class MapLikeHeir extends $core.MapLike<{ is: 'Item' }> { uses = [this.busy, this.beginUpdate, this.checkRoom]; }
(name: keyof MapLike<{ is: 'Item' }>): keyof $core.MapLike<{ is: 'Item' }> => name;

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

declare const asMax: {
    empty: () => number;
    combine: (a: number, b: number) => number;
};
$core.asMax satisfies typeof asMax;

declare const asMin: {
    empty: () => number;
    combine: (a: number, b: number) => number;
};
$core.asMin satisfies typeof asMin;

declare function asNearest(kOf: (...args: any[]) => number): {
    empty: (...args: unknown[]) => never[];
    combine: <Entry extends {
        distance: number;
    }>(a: readonly Entry[], b: readonly Entry[], ...args: unknown[]) => Entry[];
};
$core.asNearest satisfies typeof asNearest;

declare const asSum: {
    empty: () => number;
    combine: (a: number, b: number) => number;
    subtract: (a: number, b: number) => number;
};
$core.asSum satisfies typeof asSum;

declare function finite(value: unknown, name?: string): number;
$core.finite satisfies typeof finite;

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
