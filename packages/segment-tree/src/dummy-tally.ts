import type { ArraySource, Steps } from '@dyn/core';
import { touch } from '@dyn/geometry';

const wordsFor = (length: number): number => (length >> 5) + 1;

/** The units that `DummyTally.of` yields. */
export const tallyCost = (length: number): number => 2 * wordsFor(length);

/** Which positions of a list are dummies: a bit for each, and a Fenwick tree over words of 32. */
export class DummyTally {
  private constructor(
    private readonly bits: Int32Array,
    private readonly sums: Int32Array,
  ) {}

  /** A tally in which every position is live. */
  static *of(length: number, arrays: ArraySource): Steps<DummyTally> {
    const bits = arrays.int32(wordsFor(length));
    const sums = arrays.int32(wordsFor(length));
    yield* touch(bits);
    yield* touch(sums);
    return new DummyTally(bits, sums);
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

  /** The live position that has `rank` live ones before it. The list's length counts as live. */
  liveAt(rank: number): number {
    const { bits, sums } = this;
    let word = 0;
    for (let span = 1 << highestBit(sums.length); span > 0; span >>= 1) {
      if (word + span >= sums.length) continue;
      const live = 32 * span - sums[word + span];
      if (live > rank) continue;
      word += span;
      rank -= live;
    }
    let liveBits = ~bits[word];
    for (; rank > 0; rank--) liveBits &= liveBits - 1;
    return 32 * word + highestBit(liveBits & -liveBits);
  }
}

const highestBit = (word: number): number => 31 - Math.clz32(word);

function countOnes(word: number): number {
  let ones = 0;
  for (; word !== 0; word &= word - 1) ones++;
  return ones;
}
