// The reader's one rule. Wherever a file leaves something open (its delimiter and header, its list
// of rows, its columns, its decimal mark, the order in its dates), list the readings that fit, take
// the one that is clearly best, and otherwise refuse with the flags that choose between them.

import type { Boxes, Layout } from './layouts';

export type DateOrder = 'day-first' | 'month-first' | 'year-first';

/** What the user can say about a file. Each member is a flag of the command. */
export interface Flags {
  columns?: readonly string[];
  list?: string;
  decimal?: 'point' | 'comma';
  dates?: DateOrder;
  encoding?: string;
  boxes?: Boxes;
  /** What the rows are for. */
  structure?: Layout;
}

/** Flags to offer. They are tried on the file before they are printed. */
export interface Hint {
  flags: Flags;
  /** When to use them, such as "if the latitude comes first". */
  condition?: string;
}

/** A warning that is worth giving only if one of its hints works. They complete its sentence. */
export interface Advice {
  opening: string;
  hints: readonly Hint[];
}

export type Warning = string | Advice;

/** Why a file cannot be read. */
export class Refusal extends Error {
  constructor(
    problem: string,
    readonly advice?: Advice,
  ) {
    super(problem);
  }
}

export function refuse(problem: string, hints?: readonly Hint[], opening = 'Choose with'): never {
  throw new Refusal(problem, hints && { opening, hints });
}

export function attempt<T>(read: () => T): T | Refusal {
  try {
    return read();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

export interface Candidate {
  /** What speaks for it, weightiest first. More is better, and a later merit only breaks ties. */
  merits: readonly (number | boolean)[];
}

function byMerits(a: Candidate, b: Candidate): number {
  return a.merits.map((merit, i) => Number(b.merits[i]) - Number(merit)).find(Boolean) ?? 0;
}

/** For candidates that are listed in order of preference, so that a tie goes to the first. */
export const bestOf = <T extends Candidate>(candidates: readonly T[]): T =>
  candidates.toSorted(byMerits)[0];

/** Candidates with the same flags are one reading, which was found in several ways. */
export function clearlyBest<T extends Candidate & Hint>(
  candidates: readonly T[],
  problem: string,
): T {
  const best = bestOf(candidates);
  const tied = candidates.filter((other) => byMerits(best, other) === 0);
  const rivals = new Map(tied.map((rival) => [JSON.stringify(rival.flags), rival]));
  return rivals.size === 1 ? best : refuse(problem, [...rivals.values()]);
}
