/** Each merge gets what the smaller ones leave over. */
export function spend(budget: number, merges: readonly { size: number; left: number }[]): number[] {
  return merges.map(({ size, left }) => {
    const smaller = merges.filter((other) => other.size < size);
    const spare = smaller.reduce((rest, other) => rest - other.left, budget);
    return Math.min(left, Math.max(0, spare));
  });
}
