// Written by api/pin.mjs. Do not edit.
import * as $core from '@dyn/core';
import * as $testing from '@dyn/testing';

declare function checkStructure<Item, Stored, Block, Q>(structure: $core.StaticStructure<Item, Stored, Block, Q> & {
    buildAsync: object;
}, options: NoInfer<$testing.CheckOptions<Item, Q>>): Promise<void>;
declare function checkStructure<Item, Stored, Block, Q>(structure: $core.StaticStructure<Item, Stored, Block, Q>, options: NoInfer<$testing.CheckOptions<Item, Q>>): void;
$testing.checkStructure satisfies typeof checkStructure;

type Evidence = Record<string, unknown>;
declare class StructureFault extends $core.DynError {
    readonly law: $testing.LawName;
    readonly counterExample: Evidence;
    constructor(law: $testing.LawName, problem: string, counterExample: Evidence, options?: {
        cause?: unknown;
    });
}
$testing.StructureFault satisfies typeof StructureFault;
(now: $testing.StructureFault): StructureFault => now;
(name: keyof StructureFault): keyof $testing.StructureFault => name;

declare const REMEDIES: {
    'member-name': string;
    build: string;
    dispose: string;
    expected: string;
    'shared-answer': string;
    'combine-order': string;
    decomposable: string;
    empty: string;
    subtract: string;
    dummy: string;
    'build-steps': string;
    merge: string;
    move: string;
    reuse: string;
    'whole-rows': string;
    layout: string;
    'build-async': string;
    cost: string;
    index: string;
    pairs: string;
};
type LawName = keyof typeof REMEDIES;
(then: LawName): $testing.LawName => then;

type QueryChecks<Item, Q> = {
    [Name in keyof Q]?: Q[Name] extends {
        query: (block: any, ...args: infer Args) => infer Answer;
    } ? $testing.Samples<Readonly<Args>> | $testing.QueryCheck<Item, Args, Answer> : never;
};
interface PairsCheck<Item = any> {
    distances?: $testing.Samples<number>;
    distanceOf?: (a: Item, b: Item) => number;
}
interface CheckOptions<Item = any, Q = $core.StaticStructure['queries']> {
    items: $testing.Samples<Item>;
    queries: QueryChecks<Item, Q>;
    pairs?: PairsCheck<Item>;
    runs?: number;
    maxItems?: number;
    largestBuild?: number;
    seed?: number;
}
(now: $testing.CheckOptions<{ is: 'Item' }, { is: 'Q' }>): CheckOptions<{ is: 'Item' }, { is: 'Q' }> => now;
(then: CheckOptions<{ is: 'Item' }, { is: 'Q' }>): $testing.CheckOptions<{ is: 'Item' }, { is: 'Q' }> => then;
(name: keyof CheckOptions<{ is: 'Item' }, { is: 'Q' }>): keyof $testing.CheckOptions<{ is: 'Item' }, { is: 'Q' }> => name;

interface Tolerance<Args extends unknown[], Answer> {
    accepts: (answer: Answer, exact: Answer, ...args: Args) => boolean;
}
interface QueryCheck<Item = any, Args extends unknown[] = any[], Answer = any> {
    args: $testing.Samples<Readonly<Args>>;
    equal?: (a: Answer, b: Answer, ...args: Args) => boolean;
    expected?: (items: Item[], ...args: Args) => Answer;
    tolerate?: 'more' | 'less' | Tolerance<Args, Answer>['accepts'];
}
(now: $testing.QueryCheck<{ is: 'Item' }, any, { is: 'Answer' }>): QueryCheck<{ is: 'Item' }, any, { is: 'Answer' }> => now;
(then: QueryCheck<{ is: 'Item' }, any, { is: 'Answer' }>): $testing.QueryCheck<{ is: 'Item' }, any, { is: 'Answer' }> => then;
(name: keyof QueryCheck<{ is: 'Item' }, any, { is: 'Answer' }>): keyof $testing.QueryCheck<{ is: 'Item' }, any, { is: 'Answer' }> => name;

type Samples<Value> = any | readonly Value[];
(then: Samples<{ is: 'Value' }>): $testing.Samples<{ is: 'Value' }> => then;
