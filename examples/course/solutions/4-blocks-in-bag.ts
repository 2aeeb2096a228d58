/** Bag i receives its first block at insertion 3 · 2^i − 2, and then one every 2^i insertions. */
const arrivals = (bag: number, n: number): number =>
  Math.max(0, Math.floor((n + 2) / 2 ** bag) - 2);

/** Each block that has arrived in the next bag took two from this one. */
export function blocksInBag(bag: number, n: number): number {
  return arrivals(bag, n) - 2 * arrivals(bag + 1, n);
}
