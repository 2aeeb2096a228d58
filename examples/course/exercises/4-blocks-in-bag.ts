// Exercise 4. How many blocks are in use in a bag after n insertions, under the worst-case method?
// This attempt is the answer for the binary counter.
export function blocksInBag(bag: number, n: number): number {
  return (n >> bag) & 1;
}
