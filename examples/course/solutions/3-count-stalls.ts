/** Let `size` be the smallest block that costs too much. Its multiples build that much or more. */
export function countStalls(n: number, budget: number): number {
  let size = 1;
  while (size * (Math.log2(size) + 1) <= budget) size *= 2;
  return Math.floor(n / size);
}
