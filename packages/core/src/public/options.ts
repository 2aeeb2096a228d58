import {
  checkOptions,
  oneOf,
  optional,
  positiveInteger,
  refuseOptions,
  rule,
  type OptionRules,
} from '../contract/option-rules';
import { packedDefinitionOf } from '../contract/packed';
import type { DynamizeOptions, Settings } from '../contract/settings';
import type { StaticStructure } from '../contract/structure';

const LARGEST_BUFFER = 2 ** 20;
const SCANNED_BUFFER = 256;
/** Without `scan`, the first query after an update builds the buffer, so it is kept smaller. */
const BUILT_BUFFER = 64;
/** Flat structures build cheaply, so fewer blocks are worth more merging. */
const SCANNED_BASE = 4;
const ASYNC_ABOVE = 4096;

const RULES: OptionRules = {
  method: optional(oneOf('worst-case', 'logarithmic', 'full-rebuild')),
  deletion: optional(oneOf('dummy', 'ghost', 'rebuild')),
  bufferSize: optional(positiveInteger(LARGEST_BUFFER)),
  pace: optional(rule('a finite number, at least 1', (n) => Number.isFinite(n) && Number(n) >= 1)),
  maxBlockSize: optional(positiveInteger()),
  asyncAbove: optional(positiveInteger()),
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
  const canSpread = structure.buildSteps ?? structure.buildAsync;
  const asyncAbove = structure.buildAsync ? (options.asyncAbove ?? ASYNC_ABOVE) : Infinity;
  const {
    method = canSpread ? 'worst-case' : 'logarithmic',
    deletion = structure.deleteAsDummy ? 'dummy' : allSubtract ? 'ghost' : 'rebuild',
    maxBlockSize = Infinity,
    bufferSize = Math.min(scans ? SCANNED_BUFFER : BUILT_BUFFER, maxBlockSize, asyncAbove),
    pace,
    tradeOff = { favor: 'queries', base: scans && !shapesBlocks ? SCANNED_BASE : 2 },
    onEvent,
  } = options;
  checkOptions('tradeOff', tradeOff, TRADE_OFF_RULES);

  if (method === 'worst-case' && !canSpread && maxBlockSize === Infinity) {
    refuse(
      "'worst-case' cannot spread a build that runs in one call. " +
        'Give the structure buildSteps or buildAsync, or bound each build with maxBlockSize',
    );
  }
  if (deletion === 'dummy' && !structure.deleteAsDummy) {
    refuse("deletion 'dummy' needs a structure with deleteAsDummy. Add it, or use 'rebuild'");
  }
  if (deletion === 'ghost' && !queries.some((query) => query.subtract)) {
    refuse("deletion 'ghost' needs a query with subtract. Add it, or use another strategy");
  }
  for (const [name, limit] of Object.entries({ maxBlockSize, asyncAbove })) {
    if (bufferSize > limit) refuse(`bufferSize ${bufferSize} is above ${name} ${limit}. Lower it`);
  }
  return { method, deletion, maxBlockSize, asyncAbove, bufferSize, pace, tradeOff, onEvent };
}
