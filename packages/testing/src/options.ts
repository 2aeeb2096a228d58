/* eslint-disable @typescript-eslint/no-explicit-any -- `any` stands for "some type" in constraints */
import {
  checkOptions,
  optional,
  positiveInteger,
  rule,
  type OptionRules,
  type StaticStructure,
} from '@dyn/core';
import fc from 'fast-check';

/** A fast-check arbitrary, or a plain array to pick from. */
export type Samples<Value> = fc.Arbitrary<Value> | readonly Value[];

export interface QueryCheck<Item = any, Args extends unknown[] = any[], Answer = any> {
  /** Argument lists. */
  args: Samples<Readonly<Args>>;
  /** Replaces the default comparison. It returns whether two answers are as good as each other. */
  equal?(a: Answer, b: Answer, ...args: Args): boolean;
  /** The right answer, by a linear scan. Without it, a single block is taken to be right. */
  expected?(items: Item[], ...args: Args): Answer;
  /**
   * For an approximate query, which needs `expected` too. `'more'` accepts false positives: `true`
   * for `false`, a greater number, or a list with more in it. `'less'` accepts the opposite. A
   * function returns whether an answer is near enough to the exact one.
   */
  tolerate?: 'more' | 'less' | Tolerance<Args, Answer>['accepts'];
}

/** A method, so that its parameters are compared as loosely as those of `equal`. */
interface Tolerance<Args extends unknown[], Answer> {
  accepts(answer: Answer, exact: Answer, ...args: Args): boolean;
}

type QueryChecks<Item, Q> = {
  [Name in keyof Q]?: Q[Name] extends { query(block: any, ...args: infer Args): infer Answer }
    ? Samples<Readonly<Args>> | QueryCheck<Item, Args, Answer>
    : never;
};

export interface PairsCheck<Item = any> {
  /** The distances to join at. Default: a few from 0 to `Infinity`. */
  distances?: Samples<number>;
  /** The true distance between two items. Without it, a block of one item is taken to be right. */
  distanceOf?(a: Item, b: Item): number;
}

export interface CheckOptions<Item = any, Q = StaticStructure['queries']> {
  /** Single items, which `prepare` accepts. */
  items: Samples<Item>;
  /** Argument lists for each query that is to be checked. */
  queries: QueryChecks<Item, Q>;
  /** How to check the structure's member `pairs`, if it has one. */
  pairs?: PairsCheck<Item>;
  /** Random trials of each law. Default: 100. */
  runs?: number;
  /** The most items in one trial. Default: 150. */
  maxItems?: number;
  /** `buildCost` and `mergeCost` are checked up to this many items. Default: 4096. */
  largestBuild?: number;
  /** Default: 1, so that a check repeats exactly. */
  seed?: number;
}

/** One query with its arguments. */
export interface Question {
  readonly name: string;
  readonly args: unknown[];
  readonly check: QueryCheck;
}

/** The options, checked and with their defaults. */
export interface Plan extends Required<Omit<CheckOptions, 'items' | 'queries'>> {
  readonly item: fc.Arbitrary<unknown>;
  readonly questions: fc.Arbitrary<Question[]>;
  readonly checks: Record<string, QueryCheck>;
  /** The most items that an index of the structure may hold. */
  readonly capacity: number;
}

// Not `instanceof`, since the caller may have another copy of fast-check.
const isSamples = (value: any): value is Samples<unknown> =>
  Array.isArray(value) ? value.length > 0 : typeof value?.generate === 'function';

const SAMPLES = 'a fast-check arbitrary or a non-empty array';
const SOME_SAMPLES = rule(SAMPLES, isSamples);
const COUNT = optional(positiveInteger());
const isFunction = (value: unknown) => typeof value === 'function';
const FUNCTION = optional(rule('a function', isFunction));
const EXACT_ANSWER = rule('a function that gives the exact answer, for tolerate', isFunction);
const TOLERANCE = optional(
  rule(
    "'more', 'less' or a function",
    (value) => value === 'more' || value === 'less' || isFunction(value),
  ),
);

const RULES: OptionRules = {
  items: SOME_SAMPLES,
  queries: rule('an object with argument lists for at least one query', (queries) =>
    Object.values(queries ?? {}).some((check) => check !== undefined),
  ),
  pairs: optional(rule('an object { distances, distanceOf }', (value) => value === Object(value))),
  runs: COUNT,
  maxItems: COUNT,
  largestBuild: COUNT,
  seed: optional(rule('an integer', Number.isInteger)),
};

const QUERY_RULE = optional(
  rule(
    `${SAMPLES} of argument lists ([[]] for no arguments), or { args, equal, expected, tolerate }`,
    (check: any) => isSamples(check) || isSamples(check?.args),
  ),
);

const QUESTIONS_PER_QUERY = 6;

export function planOf(structure: StaticStructure, options: CheckOptions): Plan {
  checkOptions('checkStructure', options, RULES);
  const { pairs = {}, runs = 100, maxItems = 150, largestBuild = 4096, seed = 1 } = options;
  checkOptions('checkStructure: pairs', pairs, {
    distances: optional(SOME_SAMPLES),
    distanceOf: FUNCTION,
  });
  const checks = checksOf(structure, options.queries);
  const kinds = Object.entries(checks).map(([name, check]) =>
    arbitraryOf<unknown>(check.args).map((args) => ({
      name,
      check,
      args: Array.isArray(args) ? args : [args],
    })),
  );
  const maxLength = QUESTIONS_PER_QUERY * kinds.length;
  const capacity = structure.capacity?.items ?? Infinity;
  return {
    item: arbitraryOf(options.items),
    questions: fc.array(fc.oneof(...kinds), { minLength: 1, maxLength, size: 'max' }),
    checks,
    capacity,
    pairs,
    runs,
    maxItems: Math.min(maxItems, capacity),
    largestBuild: Math.min(largestBuild, capacity),
    seed,
  };
}

function checksOf(structure: StaticStructure, queries: CheckOptions['queries']): Plan['checks'] {
  const known = Object.keys(structure.queries).map((name) => [name, QUERY_RULE]);
  checkOptions("checkStructure's queries", queries, Object.fromEntries(known));
  const checks: Plan['checks'] = {};
  for (const [name, given] of Object.entries(queries)) {
    if (given === undefined) continue;
    checks[name] = (isSamples(given) ? { args: given } : given) as QueryCheck;
    const expected = checks[name].tolerate ? EXACT_ANSWER : FUNCTION;
    const rules = { args: SOME_SAMPLES, equal: FUNCTION, tolerate: TOLERANCE, expected };
    checkOptions(`checkStructure's queries.${name}`, checks[name], rules);
  }
  return checks;
}

export function arbitraryOf<Value>(samples: Samples<Value>): fc.Arbitrary<Value> {
  if ('generate' in samples) return samples;
  return fc.noBias(fc.nat(samples.length - 1)).map((index) => samples[index]);
}
