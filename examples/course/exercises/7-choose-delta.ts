// Exercise 7. Return the largest δ, or one at most 0.01 below it, for which the lesson's bound,
// log(n − 1) / log(2 − δ) + 1, is at most `depth`. Return undefined if no δ above 0 will do. This
// attempt is safe, but far too strict.
export function deltaFor(n: number, depth: number): number | undefined {
  return 2 ** depth > n ? 0.001 : undefined;
}
