/** Counts the work of all the jobs of one index, and remembers what builds have cost. */
export class Meter {
  builds = 0;
  /** The units that the structure yielded. */
  work = 0;
  /** Rows gathered, indexed or moved. */
  bookkeeping = 0;
  /** Those of them that a clean-up moved. */
  moves = 0;
  /** Waiting deletions that were carried out, each weighed against building one item. */
  deletions = 0;
  overruns = 0;
  /** Background builds whose result is awaited. */
  buildsAway = 0;
  /** The part of its stated cost that the last build spent. */
  usualSpend = 1;
  /** At k, the units for each item in the last build of about 2^k items. */
  readonly itemCosts: (number | undefined)[] = [];
  lastItemCost = 0;

  noteBuild(size: number, spent: number, cost: number): void {
    if (spent > cost) this.overruns++;
    if (cost > 0) this.usualSpend = spent / cost;
    this.itemCosts[sizeClassOf(size)] = this.lastItemCost = Math.min(spent, cost) / size;
  }
}

/** The k for which 2^k ≤ size < 2^(k+1). */
export const sizeClassOf = (size: number): number => 31 - Math.clz32(size);
