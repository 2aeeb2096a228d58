// Exercise 2. After n insertions, in how many builds has the `item`-th item taken part? The first
// item is number 1. This attempt supposes that every insertion builds everything.
export function timesBuilt(item: number, n: number): number {
  return n - item + 1;
}
