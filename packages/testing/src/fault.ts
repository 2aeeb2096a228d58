import { describeValue, DynError } from '@dyn/core';
import fc from 'fast-check';

const REMEDIES = {
  'member-name':
    'Correct its spelling. If it is a member of your own, begin its name with an underscore',
  build: 'Every item must pass prepare, and every build and query must run',
  dispose:
    'disposeBlock must free only what its own block alone reads. A record is in many blocks, a ' +
    "merge must copy what it takes from its parts, and an answer must hold none of a block's memory",
  expected:
    'This is one fresh block, so combine plays no part. Correct build, query or the library that ' +
    'they call, or else expected. If the structure is approximate, give the query tolerate',
  'shared-answer': 'combine may reuse its first argument, so return a new answer each time',
  'combine-order':
    'Blocks are combined in any order, so a query is decomposable only if combine is commutative ' +
    'and associative. If both answers are right, as with a tie, give the query an equal function',
  decomposable:
    'Correct combine, or have query return enough to combine, such as a sum and a count for a ' +
    'mean.\nOr the answer of one block is wrong: give the query expected to rule that out',
  empty: 'empty() must be the answer over no items, which combine leaves no trace of',
  subtract: 'subtract(a, b) must undo combine. If nothing can, leave subtract out',
  dummy: 'After deleteAsDummy(block, position), every query must pass over records[position] alone',
  'build-steps':
    'Builds take turns, so each must keep its state to itself and give what build gives',
  merge:
    'A merge must give what build(records) gives, with the same positions, ' +
    'and leave its parts as they were',
  move:
    'moveInPlace must return true with every query seeing the new record and not the old, ' +
    'or return false with nothing changed',
  reuse:
    'Arrays from arraysOf(rows) hold old numbers, so set each cell before reading it. Read none ' +
    "after its release, and keep none of a part's. Or leave reusesArrays out",
  'whole-rows':
    'Move each id with its numbers before the build yields. Or leave keepsRowsWhole out',
  'record-rules':
    'recordRules must accept all that pack and prepare make, or restore will refuse a good ' +
    'snapshot. For anything else they return false, and do not throw',
  layout:
    'open(save(block, kept), records) must give a block over the kept records, in their order, ' +
    'and throw on arrays that it cannot use',
  'build-async':
    'buildAsync must resolve to what build gives, with the same positions, ' +
    'while other builds run or are aborted',
  cost: 'The cost must bound the sum of the yields on any input, or updates will stall. Raise it',
  index:
    'Single blocks are right, so look at the fast paths (scan, visit, ids and records.at), ' +
    'and at state that blocks share',
  pairs:
    'pairs.each must visit each live record once, and pairs.near each that is at most the distance ' +
    'away. Both must give a record the same position, and distance must be the same both ways. ' +
    'Or pairs.treeOf must show each live row in one leaf, inside every box above it, and a dummy as NaN',
};

/** The part of the contract that a structure breaks. */
export type LawName = keyof typeof REMEDIES;

/** The values that show a fault, by the names under which they are printed. */
export type Evidence = Record<string, unknown>;

/** What `checkStructure` throws. Its code is `INVALID_STRUCTURE`. */
export class StructureFault extends DynError {
  constructor(
    readonly law: LawName,
    problem: string,
    /** Shrunk as far as fast-check could. */
    readonly counterExample: Evidence,
    options?: { cause?: unknown },
  ) {
    const message = `${problem}.\n\nCounter-example:\n${tabulate(counterExample)}\n\n${REMEDIES[law]}.`;
    super('INVALID_STRUCTURE', message, options);
  }
}

/** A mistake in the options that shows only during a trial, and is no fault of the structure. */
export class Misuse extends DynError {
  constructor(message: string) {
    super('INVALID_OPTIONS', message);
  }
}

/** The error for a check that passed only because it tried nothing. */
export function nothingChecked(reason: string): DynError {
  return new DynError('INVALID_OPTIONS', `checkStructure checked nothing: ${reason}.`);
}

/** A fault in one trial. Shrinking makes thousands, so they are put into words only at the end. */
export class Finding {
  constructor(
    readonly problem: string,
    /** Default: the trial's input. */
    readonly evidence?: Evidence,
    /** `law` is given if it is another than the one that was being tried. */
    readonly options: { law?: LawName; cause?: unknown } = {},
  ) {}
}

/** What the structure threw, as the end of a sentence. */
export function reasonOf(thrown: unknown): string {
  const reason = (thrown as Error | undefined)?.message ?? describeValue(thrown);
  return String(reason).replace(/\.$/, '');
}

const LONGEST_VALUE = 2000;

function tabulate(evidence: Evidence): string {
  const width = Math.max(...Object.keys(evidence).map((name) => name.length));
  const rows = Object.entries(evidence).map(([name, value]) => {
    const text = fc.stringify(value);
    const shown = text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text;
    return `  ${name.padEnd(width)}  ${shown}`;
  });
  return rows.join('\n');
}
