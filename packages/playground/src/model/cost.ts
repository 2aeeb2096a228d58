// The playground counts work as the paper does: a build of n points costs P(n). The bundled trees
// pause only every few thousand units, which at this scale is a whole build, so their own units
// would hide how the scheduler spreads the work.

/** P(n): one unit for each point on each level of a binary tree. */
export function buildCost(n: number): number {
  return n === 0 ? 0 : Math.round(n * Math.log2(2 * n));
}

/**
 * Theorem 2.5's bound for an insertion, plus Theorem 3.3's instalment for STAY during a clean-up.
 * @param n The records that are stored, dead ones included.
 */
export function workBound(n: number, cleaningUp: boolean): number {
  if (n === 0) return 0;
  const merges = ((Math.log2(n) + 1) * buildCost(n)) / n;
  return cleaningUp ? merges + buildCost(2 * n) / n : merges;
}
