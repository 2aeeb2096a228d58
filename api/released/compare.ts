// Written by api/pin.mjs. Do not edit.
import * as $compare from '@dyn/compare';
import * as $core from '@dyn/core';
import * as $geometry from '@dyn/geometry';
import * as $latency from '@dyn/latency';

declare function compare(options?: $compare.CompareOptions): Promise<$compare.Comparison>;
declare const WORKLOADS: readonly [
    "lifecycle",
    "grow",
    "moving-points",
    "sliding-window",
    "drain",
    "query-heavy",
    "everything-moves"
];
type AnyWorkload = (typeof WORKLOADS)[number];
declare function compare(options: $compare.CompareOptions<AnyWorkload>): Promise<$compare.Comparison<AnyWorkload>>;
$compare.compare satisfies typeof compare;

interface Comparison<Workload = $compare.WorkloadName> {
    title: string;
    columns?: readonly string[];
    structure: string;
    deletion: $core.DeletionName;
    workload: Workload;
    items: number;
    noun: string;
    seed: number;
    runs: number;
    frame: number;
    updatesPerFrame: number;
    updates: number;
    phases: $compare.Phase[];
    queries: string[];
    answersChecked: number;
    results: $compare.MethodResult[];
    recommendation: $compare.Recommendation;
    notes: string[];
    machine: $compare.Machine;
}
(now: $compare.Comparison<{ is: 'Workload' }>): Comparison<{ is: 'Workload' }> => now;
(name: keyof Comparison<{ is: 'Workload' }>): keyof $compare.Comparison<{ is: 'Workload' }> => name;

interface Frames {
    count: number;
    raw: $compare.Spread;
    recurring: $compare.Spread;
    longestByRun: number[];
    totalByRun: number[];
    cost: $compare.Series;
}
(now: $compare.Frames): Frames => now;
(then: Frames): $compare.Frames => then;
(name: keyof Frames): keyof $compare.Frames => name;

interface Machine {
    cpu: string;
    cores: number;
    memory: number;
    platform: string;
    node: string;
}
(now: $compare.Machine): Machine => now;
(name: keyof Machine): keyof $compare.Machine => name;

interface Timings {
    timedUpdates: number;
    updatesPerSecond: number;
    queriesPerSecond: number;
    p50: number;
    p99: number;
    p999: number;
    longest: number;
    longestRecurring: number;
    longestCollection: number;
    overFrame: number;
    cost: $compare.Series;
    percentiles: $compare.Series;
    recurringPercentiles: $compare.Series;
}
interface MethodResult extends Timings {
    method: $compare.Method;
    frames: $compare.Frames;
    background: boolean;
    shortened: boolean;
    blocks: $compare.Series;
    memory: $compare.Series;
}
(now: $compare.MethodResult): MethodResult => now;
(name: keyof MethodResult): keyof $compare.MethodResult => name;

interface Recommendation {
    method: $compare.Method;
    isWithinNoise: boolean;
    advice: string;
    reason: string;
    price: string;
    options?: $core.DynamizeOptions;
    code: string;
}
(now: $compare.Recommendation): Recommendation => now;
(then: Recommendation): $compare.Recommendation => then;
(name: keyof Recommendation): keyof $compare.Recommendation => name;

type Series = [
    x: number,
    y: number
][];
(now: $compare.Series): Series => now;
(name: keyof Series): keyof $compare.Series => name;

interface Spread {
    median: number;
    p99: number;
    longest: number;
    over: number;
}
(now: $compare.Spread): Spread => now;
(then: Spread): $compare.Spread => then;
(name: keyof Spread): keyof $compare.Spread => name;

declare class CompareError extends Error {
    readonly code: $compare.CompareErrorCode;
    readonly name = "CompareError";
    constructor(code: $compare.CompareErrorCode, message: string, options?: {
        cause?: unknown;
    });
}
$compare.CompareError satisfies typeof CompareError;
(now: $compare.CompareError): CompareError => now;
(name: keyof CompareError): keyof $compare.CompareError => name;

type CompareErrorCode = 'INVALID_FILE' | 'DISAGREEMENT' | 'RUN_FAILED';
(then: CompareErrorCode): $compare.CompareErrorCode => then;

type ReadFlags = Omit<$compare.ReadOptions, 'dates'> & {
    dates?: $compare.ReadOptions['dates'] | 'year-first';
};
declare function readDataset(file: string, options?: ReadFlags): Promise<$compare.Dataset>;
$compare.readDataset satisfies typeof readDataset;

interface NumberRows {
    readonly width: number;
    readonly numbers: Float64Array;
}
interface Dataset extends NumberRows {
    format: 'csv' | 'tsv' | 'json' | 'json-lines' | 'geojson';
    encoding: string;
    items: number;
    columns: string[];
    bounds: {
        min: number[];
        max: number[];
    };
    skipped: $compare.SkippedRow[];
    warnings: string[];
    structure: string;
}
(now: $compare.Dataset): Dataset => now;
(name: keyof Dataset): keyof $compare.Dataset => name;

interface ReadOptions {
    columns?: readonly string[];
    structure?: string;
    decimal?: 'point' | 'comma';
    dates?: 'day-first' | 'month-first';
    encoding?: string;
    list?: string;
}
(now: $compare.ReadOptions): ReadOptions => now;
(then: ReadOptions): $compare.ReadOptions => then;
(name: keyof ReadOptions): keyof $compare.ReadOptions => name;

interface SkippedRow {
    line: number;
    reason: string;
}
(now: $compare.SkippedRow): SkippedRow => now;
(name: keyof SkippedRow): keyof $compare.SkippedRow => name;

interface CompareOptions<Workload = $compare.WorkloadName> {
    structure?: string | $compare.Subject;
    rows?: readonly ArrayLike<number>[] | NumberRows;
    title?: string;
    columns?: readonly string[];
    methods?: readonly $compare.Method[];
    deletion?: $core.DeletionName;
    workload?: Workload;
    size?: number;
    seed?: number;
    runs?: number;
    frame?: number;
    updatesPerFrame?: number;
    isolate?: boolean;
    onProgress?: (progress: $compare.Progress) => void;
    signal?: AbortSignal;
}
(now: $compare.CompareOptions<{ is: 'Workload' }>): CompareOptions<{ is: 'Workload' }> => now;
(then: CompareOptions<{ is: 'Workload' }>): $compare.CompareOptions<{ is: 'Workload' }> => then;
(name: keyof CompareOptions<{ is: 'Workload' }>): keyof $compare.CompareOptions<{ is: 'Workload' }> => name;

interface Progress {
    stage: string;
    fraction: number;
}
(now: $compare.Progress): Progress => now;
(name: keyof Progress): keyof $compare.Progress => name;

type AnyComparison = $compare.Comparison<AnyWorkload>;
declare function htmlReport(comparison: AnyComparison): string;
$compare.htmlReport satisfies typeof htmlReport;

interface Screen {
    isTTY?: boolean;
    columns?: number;
    hasColors?: () => boolean;
}
declare function terminalProgress(stream?: Screen & {
    write: (text: string) => unknown;
}): (progress: $compare.Progress) => void;
$compare.terminalProgress satisfies typeof terminalProgress;

declare function terminalReport(comparison: AnyComparison, screen?: Screen): string;
$compare.terminalReport satisfies typeof terminalReport;

interface Phase {
    name: string;
    from: number;
    to: number;
}
(now: $compare.Phase): Phase => now;
(then: Phase): $compare.Phase => then;
(name: keyof Phase): keyof $compare.Phase => name;

declare const ONE_BY_ONE: readonly [
    "lifecycle",
    "grow",
    "moving-points",
    "sliding-window",
    "drain",
    "query-heavy"
];
type WorkloadName = (typeof ONE_BY_ONE)[number];
(now: $compare.WorkloadName): WorkloadName => now;
(then: WorkloadName): $compare.WorkloadName => then;
(name: keyof WorkloadName): keyof $compare.WorkloadName => name;

interface Accessor {
    dimensions: number;
    point: (row: number) => number[];
}
interface Index {
    readonly query: object;
    set: (key: $core.Key, item: never) => unknown;
    delete: (key: $core.Key) => boolean;
    refresh?: () => unknown;
    stats?: () => object;
    settled?: () => Promise<unknown>;
}
declare const TREES: {
    'local-quad': (points: Accessor) => Index;
    'local-pseudo-quad': (points: Accessor) => Index;
    'local-epq': (points: Accessor) => Index;
    'local-kd': (points: Accessor) => Index;
    'local-pseudo-kd': (points: Accessor) => Index;
    'local-extended-pseudo-kd': (points: Accessor) => Index;
    'bounded-balance': (points: Accessor) => Index;
    'region-quad': (_1052: Accessor) => Index;
};
type TreeName = keyof typeof TREES;
type Method = $core.MethodName | 'refresh' | TreeName;
(then: Method): $compare.Method => then;

type ArgumentLists = Record<string, readonly (readonly unknown[])[]>;
interface Subject<Item = any> {
    structure: $core.StaticStructure<Item, any, any, any>;
    items?: readonly Item[] | ((random: $geometry.Random, i: number) => Item);
    queries: ArgumentLists;
    fromRow?: (row: number[]) => Item;
    move?: (item: Item, frame: number) => void;
    options?: Omit<$core.DynamizeOptions, 'method'>;
    comparable?: (answer: any, query: string) => unknown;
}
(now: $compare.Subject<{ is: 'Item' }>): Subject<{ is: 'Item' }> => now;
(then: Subject<{ is: 'Item' }>): $compare.Subject<{ is: 'Item' }> => then;
(name: keyof Subject<{ is: 'Item' }>): keyof $compare.Subject<{ is: 'Item' }> => name;

declare function measureLatency(count: number, begin: () => (i: number) => void, runs?: number): Promise<$latency.Latency>;
$compare.measureLatency satisfies typeof measureLatency;

declare function percentile(ascending: ArrayLike<number>, fraction: number): number;
$compare.percentile satisfies typeof percentile;

interface Latency {
    recurring: Float64Array;
    longestRecurring: number;
    longest: number;
    longestCollection: number;
    collectorShare: number;
}
(now: $compare.Latency): Latency => now;
(name: keyof Latency): keyof $compare.Latency => name;

declare function seededRandom(seed: number): $geometry.Random;
$compare.seededRandom satisfies typeof seededRandom;

declare function shuffled<T>(list: readonly T[], random: $geometry.Random): T[];
$compare.shuffled satisfies typeof shuffled;

type Random = () => number;
(now: $compare.Random): Random => now;
(then: Random): $compare.Random => then;
(name: keyof Random): keyof $compare.Random => name;
