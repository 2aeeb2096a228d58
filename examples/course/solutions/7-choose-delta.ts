/**
 * A path reaches depth + 1 only if (2 − δ)^depth ≤ n − 1, so take a base just above that root.
 * Undefined if even the strictest balance promises no such depth.
 */
export function deltaFor(n: number, depth: number): number | undefined {
  const delta = 2 - n ** (1 / depth);
  return delta > 0 ? delta : undefined;
}
