// Exercise 7. Return a δ, within 0.01 of the largest, for which floor(log(n − 1) / log(2 − δ)) + 1
// is at most `depth`, or undefined if there is none. This attempt is safe, but far too strict.
export function deltaFor(n: number, depth: number): number | undefined {
  return 2 ** depth > n ? 0.001 : undefined;
}
