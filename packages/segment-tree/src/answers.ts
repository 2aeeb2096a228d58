// What the queries that list, and the queries that count, have in common.

export const listing = <Item>() => ({
  finish: (search: { found: Item[] }): Item[] => search.found,
  combine: (a: Item[], b: Item[]): Item[] => a.concat(b),
});

export const counting = {
  finish: (search: { count: number }): number => search.count,
  combine: (a: number, b: number): number => a + b,
  subtract: (a: number, b: number): number => a - b,
};
