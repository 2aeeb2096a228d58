import * as z from 'zod/mini';
import type { StaticStructure } from '../contract/structure';
import { describeValue, DynError } from '../errors';
import type { DynEvent } from './events';

export type MethodName = 'worst-case' | 'logarithmic' | 'full-rebuild';
export type DeletionName = 'dummy' | 'ghost' | 'rebuild';

export interface TradeOff {
  /** `'queries'` keeps fewer blocks; `'updates'` rebuilds each item less often. */
  favor: 'queries' | 'updates';
  /** How much larger each bag's blocks are than the last one's. 2 is the binary scheme. */
  base: number;
}

export interface DynamizeOptions<Deletion extends DeletionName = DeletionName> {
  /** Default: `'worst-case'` if the structure has `buildSteps`, else `'logarithmic'`. */
  method?: MethodName;
  /** Default: `'dummy'` if possible, else `'ghost'` if all queries subtract, else `'rebuild'`. */
  deletion?: Deletion;
  /** Items in a block of bag 0. */
  bufferSize?: number;
  /** Builds finish this many times sooner than the paper's deadline. At least 1. */
  pace?: number;
  /** No build takes more items than this. */
  maxBlockSize?: number;
  /** Moves from the binary scheme toward faster queries or faster updates. */
  tradeOff?: TradeOff;
  /** Told of builds, blocks and clean-ups, in order, once the update that caused them is whole. */
  onEvent?: (event: DynEvent) => void;
}

export type Settings = Required<Omit<DynamizeOptions, 'onEvent'>> &
  Pick<DynamizeOptions, 'onEvent'>;

/** A zod schema, or anything else that checks a value the same way. */
interface Schema {
  safeParse(value: unknown): { success: boolean };
}

/** For each option, its schema and the words for what it accepts. */
export type OptionRules = Record<string, readonly [schema: Schema, expected: string]>;

function refuseOptions(caller: string, problem: string): never {
  throw new DynError('INVALID_OPTIONS', `${caller}: ${problem}.`);
}

/** Throws `INVALID_OPTIONS` for an option that is unknown, or that breaks its rule. */
export function checkOptions(caller: string, options: unknown, rules: OptionRules): void {
  const known = Object.keys(rules).join(', ');
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    refuseOptions(
      caller,
      `the options must be an object { ${known} }, not ${describeValue(options)}`,
    );
  }
  for (const name of Object.keys(options)) {
    if (Object.hasOwn(rules, name)) continue;
    refuseOptions(caller, `there is no option ${describeValue(name)}. The options are ${known}`);
  }
  for (const [name, [schema, expected]] of Object.entries(rules)) {
    const value: unknown = Reflect.get(options, name);
    if (schema.safeParse(value).success) continue;
    refuseOptions(caller, `${name} must be ${expected}, not ${describeValue(value)}`);
  }
}

const LARGEST_BUFFER = 2 ** 20;
const SCANNED_BUFFER = 256;
/** Without `scan`, the first query after an update builds the buffer, so it is kept smaller. */
const BUILT_BUFFER = 64;
const DEFAULT_PACE = 16;

const wholeNumber = (min: number, max: number) =>
  z.custom<number>((n) => Number.isInteger(n) && Number(n) >= min && Number(n) <= max);

const RULES: OptionRules = {
  method: [
    z.optional(z.enum(['worst-case', 'logarithmic', 'full-rebuild'])),
    "'worst-case', 'logarithmic' or 'full-rebuild'",
  ],
  deletion: [z.optional(z.enum(['dummy', 'ghost', 'rebuild'])), "'dummy', 'ghost' or 'rebuild'"],
  bufferSize: [
    z.optional(wholeNumber(1, LARGEST_BUFFER)),
    `an integer from 1 to ${LARGEST_BUFFER}`,
  ],
  pace: [z.optional(z.number().check(z.gte(1))), 'a finite number, at least 1'],
  maxBlockSize: [z.optional(wholeNumber(1, Infinity)), 'a positive integer'],
  tradeOff: [
    z.optional(z.strictObject({ favor: z.enum(['queries', 'updates']), base: wholeNumber(2, 64) })),
    "{ favor: 'queries' or 'updates', base: an integer from 2 to 64 }",
  ],
  onEvent: [z.optional(z.custom((value) => typeof value === 'function')), 'a function'],
};

/** Checks the options against each other and the structure, and fills in the defaults. */
export function resolveSettings(structure: StaticStructure, options: DynamizeOptions): Settings {
  checkOptions('dynamize', options, RULES);
  const refuse = (problem: string) => refuseOptions('dynamize', problem);
  const queries = Object.values(structure.queries);
  const allSubtract = queries.every((query) => query.subtract);
  const tunedBuffer = structure.packed?.definition.scan ? SCANNED_BUFFER : BUILT_BUFFER;
  const {
    method = structure.buildSteps ? 'worst-case' : 'logarithmic',
    deletion = structure.deleteAsDummy ? 'dummy' : allSubtract ? 'ghost' : 'rebuild',
    maxBlockSize = Infinity,
    bufferSize = Math.min(tunedBuffer, maxBlockSize),
    pace = DEFAULT_PACE,
    tradeOff = { favor: 'queries', base: 2 },
    onEvent,
  } = options;

  if (method === 'worst-case' && !structure.buildSteps && maxBlockSize === Infinity) {
    refuse(
      "'worst-case' cannot spread a build that runs in one call. " +
        'Give the structure buildSteps and buildCost, or bound each build with maxBlockSize',
    );
  }
  if (deletion === 'dummy' && !structure.deleteAsDummy) {
    refuse("deletion 'dummy' needs a structure with deleteAsDummy. Add it, or use 'rebuild'");
  }
  if (deletion === 'ghost' && !queries.some((query) => query.subtract)) {
    refuse("deletion 'ghost' needs a query with subtract. Add it, or use another strategy");
  }
  if (bufferSize > maxBlockSize) {
    refuse(`bufferSize ${bufferSize} is above maxBlockSize ${maxBlockSize}. Lower it`);
  }
  return { method, deletion, maxBlockSize, bufferSize, pace, tradeOff, onEvent };
}
