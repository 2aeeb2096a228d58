/** What the queries that count have in common. */
export const counting = {
  finish: (search: { count: number }): number => search.count,
  combine: (a: number, b: number): number => a + b,
  subtract: (a: number, b: number): number => a - b,
};
