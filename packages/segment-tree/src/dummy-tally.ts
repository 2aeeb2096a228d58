/** Which positions of a list are dummies: a bit for each, and a Fenwick tree over words of 32. */
export class DummyTally {
  private readonly bits: Int32Array;
  private readonly sums: Int32Array;

  constructor(length: number) {
    this.bits = new Int32Array((length >> 5) + 1);
    this.sums = new Int32Array((length >> 5) + 1);
  }

  /** Requires that the position is live. */
  mark(position: number): void {
    const { bits, sums } = this;
    bits[position >> 5] |= 1 << (position & 31);
    for (let i = (position >> 5) + 1; i < sums.length; i += i & -i) sums[i]++;
  }

  liveBefore(position: number): number {
    const { bits, sums } = this;
    let dummies = countOnes(bits[position >> 5] & ~(-1 << (position & 31)));
    for (let i = position >> 5; i > 0; i &= i - 1) dummies += sums[i];
    return position - dummies;
  }
}

function countOnes(word: number): number {
  let ones = 0;
  for (; word !== 0; word &= word - 1) ones++;
  return ones;
}
