import { packedDefinitionOf } from '../contract/packed';
import type { StaticStructure } from '../contract/structure';
import type { DynEvent } from './events';
import {
  checkOptions,
  oneOf,
  optional,
  positiveInteger,
  refuseOptions,
  rule,
  type OptionRules,
} from './option-rules';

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

const LARGEST_BUFFER = 2 ** 20;
const SCANNED_BUFFER = 256;
/** Without `scan`, the first query after an update builds the buffer, so it is kept smaller. */
const BUILT_BUFFER = 64;
/** Flat structures build cheaply, so fewer blocks are worth more merging. */
const SCANNED_BASE = 4;
const DEFAULT_PACE = 8;

const RULES: OptionRules = {
  method: optional(oneOf('worst-case', 'logarithmic', 'full-rebuild')),
  deletion: optional(oneOf('dummy', 'ghost', 'rebuild')),
  bufferSize: optional(positiveInteger(LARGEST_BUFFER)),
  pace: optional(rule('a finite number, at least 1', (n) => Number.isFinite(n) && Number(n) >= 1)),
  maxBlockSize: optional(positiveInteger()),
  tradeOff: optional(rule('{ favor, base }', (value) => typeof value === 'object')),
  onEvent: optional(rule('a function', (value) => typeof value === 'function')),
};

const TRADE_OFF_RULES: OptionRules = {
  favor: oneOf('queries', 'updates'),
  base: positiveInteger(64, 2),
};

/** Checks the options against each other and the structure, and fills in the defaults. */
export function resolveSettings(structure: StaticStructure, options: DynamizeOptions): Settings {
  checkOptions('dynamize', options, RULES);
  const refuse = (problem: string) => refuseOptions('dynamize', problem);
  const queries = Object.values(structure.queries);
  const allSubtract = queries.every((query) => query.subtract);
  const scans = packedDefinitionOf(structure)?.scan !== undefined;
  const shapesBlocks = (options.bufferSize ?? options.pace ?? options.maxBlockSize) !== undefined;
  const {
    method = structure.buildSteps ? 'worst-case' : 'logarithmic',
    deletion = structure.deleteAsDummy ? 'dummy' : allSubtract ? 'ghost' : 'rebuild',
    maxBlockSize = Infinity,
    bufferSize = Math.min(scans ? SCANNED_BUFFER : BUILT_BUFFER, maxBlockSize),
    pace = DEFAULT_PACE,
    tradeOff = { favor: 'queries', base: scans && !shapesBlocks ? SCANNED_BASE : 2 },
    onEvent,
  } = options;
  checkOptions('tradeOff', tradeOff, TRADE_OFF_RULES);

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
