import { checkOptions, describeValue, type DeletionName, type OptionRules } from '@dyn/core';
import { MOST_ROWS } from '@dyn/reader';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import * as z from 'zod';
import { refuseOptions } from '../common/errors';
import { countOf, listOf } from '../common/format';
import type { NumberRows } from '../common/rows';
import { CATALOGUE, findBundled } from '../subjects/catalogue';
import { METHODS, type Method } from '../subjects/methods';
import type { Subject } from '../subjects/subject';
import { EVERYTHING_MOVES, WORKLOADS, type AnyWorkload, type WorkloadName } from './workload';

export interface Progress {
  /** What is running: a method's name, or 'preparing'. */
  stage: string;
  /** How much of the whole comparison is done, from 0 to 1. */
  fraction: number;
}

export interface CompareOptions<Workload = WorkloadName> {
  /** A bundled structure's name, a module's path, or your own with samples. Default: 'kd-tree'. */
  structure?: string | Subject;
  /** The data, a row of numbers for each item. Without it, items are generated. */
  rows?: readonly ArrayLike<number>[] | NumberRows;
  /** What the reports call the data, and the numbers in a row. */
  title?: string;
  columns?: readonly string[];
  /** Default: 'worst-case', 'logarithmic' and 'full-rebuild', or 'refresh' where everything moves. */
  methods?: readonly Method[];
  deletion?: DeletionName;
  /** Default: 'lifecycle', which grows, moves, queries and drains. */
  workload?: Workload;
  /** How many items to generate, or to draw from those given. Default: 100,000, or all. */
  size?: number;
  seed?: number;
  /** Timed runs of each method. Default: 3. */
  runs?: number;
  /** The milliseconds that a frame may take. Default: 16. */
  frame?: number;
  /** Default: 1,000, or fewer if the workload would then have under 100 frames. */
  updatesPerFrame?: number;
  /** Whether each method gets its own process. Default: yes, unless `structure` is an object. */
  isolate?: boolean;
  onProgress?: (progress: Progress) => void;
  /** Aborting ends the running process, and rejects with the signal's reason. */
  signal?: AbortSignal;
}

export const DELETIONS = ['dummy', 'ghost', 'rebuild'] as const;

const rule = (schema: z.ZodType, expected: string) => [schema.optional(), expected] as const;

const isRows = (rows: unknown) =>
  Array.isArray(rows) ? rows.length > 0 : (rows as NumberRows | null)?.numbers?.length;

const RULES: OptionRules = {
  structure: rule(
    z.union([z.string(), z.object({})]),
    'a name, a path, or { structure, items, queries }',
  ),
  rows: rule(z.custom(isRows), 'a non-empty array of rows'),
  title: rule(z.string(), 'a string'),
  columns: rule(z.array(z.string()), 'a list of names'),
  methods: rule(z.array(z.enum(METHODS)).min(1), `some of ${listOf(METHODS, 'and')}`),
  deletion: rule(z.enum(DELETIONS), listOf(DELETIONS, 'or')),
  workload: rule(z.enum(WORKLOADS), listOf(WORKLOADS, 'or')),
  size: rule(z.int().min(1).max(MOST_ROWS), `a whole number from 1 to ${countOf(MOST_ROWS)}`),
  seed: rule(z.int32(), 'a whole number of at most 32 bits'),
  runs: rule(z.int().min(1).max(100), 'a whole number from 1 to 100'),
  frame: rule(z.number().positive().max(60_000), 'a number of milliseconds above 0, up to 60,000'),
  updatesPerFrame: rule(z.int().min(1), 'a whole number, at least 1'),
  isolate: rule(z.boolean(), 'true or false'),
  onProgress: rule(z.function(), 'a function'),
  signal: rule(z.object({ aborted: z.boolean() }), 'an AbortSignal'),
};

export function checkCompareOptions(
  options: unknown,
): asserts options is CompareOptions<AnyWorkload> {
  checkOptions('compare', options, RULES);
  const { structure, isolate, workload, methods, updatesPerFrame } =
    options as CompareOptions<AnyWorkload>;
  if (isolate && typeof structure === 'object') {
    refuseOptions('A structure cannot be sent to another process. Give the path of its module');
  }
  if (workload !== EVERYTHING_MOVES && methods?.includes('refresh')) {
    refuseOptions(`refresh is for frames in which all items move: --workload ${EVERYTHING_MOVES}`);
  }
  if (workload === EVERYTHING_MOVES && updatesPerFrame !== undefined) {
    refuseOptions(`In ${workload}, each frame moves all items. Leave out --updates-per-frame`);
  }
}

/** A bundled structure's usual name, or a module's absolute path. */
export function locateStructure(given: string): string {
  const name = findBundled(given)?.name;
  if (name) return name;
  if (given !== '' && existsSync(given)) return resolve(given);
  const names = CATALOGUE.map((entry) => entry.name).join(', ');
  refuseOptions(
    `There is no structure or module ${describeValue(given)}. The bundled ones are ${names}`,
  );
}
