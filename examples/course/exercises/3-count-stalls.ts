// Exercise 3. Building 2^i scores costs 2^i * (i + 1) units. How many of the first n amortized
// insertions cost more than `budget`? This attempt looks only at the average cost.
export function countStalls(n: number, budget: number): number {
  const average = (Math.log2(n) + 1) ** 2 / 2;
  return average > budget ? n : 0;
}
