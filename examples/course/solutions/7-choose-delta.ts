/**
 * Solves log(n − 1) / log(2 − δ) + 1 = depth for δ. The result is not above 0 if even the strictest
 * balance promises no such depth.
 */
export function deltaFor(n: number, depth: number): number | undefined {
  const delta = 2 - (n - 1) ** (1 / (depth - 1));
  return delta > 0 ? delta : undefined;
}
