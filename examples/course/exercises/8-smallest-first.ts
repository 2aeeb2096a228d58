// Exercise 8. Return the units that each merge gets, in the order of `merges`. The smallest merge
// gets all that it can use, then the next smallest, and so on. No two have the same size. This
// attempt shares the budget equally.
export interface Merge {
  readonly size: number;
  /** The units of work that it still needs. */
  readonly left: number;
}

export function spend(budget: number, merges: readonly Merge[]): number[] {
  return merges.map(({ left }) => Math.min(left, budget / merges.length));
}
