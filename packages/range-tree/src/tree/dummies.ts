import type { ArraySource, Steps } from '@dyn/core';
import { touch } from '@dyn/geometry';
import { cellOf, longestSpan, onesBefore } from './bits';

/** Which places of a layer hold dummies: a bit for each, and a count for each span of words. */
export class Dummies {
  total = 0;
  private readonly words: Int32Array;
  private readonly counts: Int32Array;
  private readonly fullWords: number;
  /** No run crosses a node's end, so longer spans than a node are not kept. */
  private readonly wordsPerNode: number;

  constructor(length: number, height: number, arrays: ArraySource) {
    this.fullWords = length >> 5;
    this.wordsPerNode = 1 << (height - 5);
    this.words = arrays.int32(this.fullWords + 1);
    this.counts = arrays.int32(2 * this.fullWords);
  }

  /** An upper bound on the units that `clear` yields. */
  static clearCost(length: number): number {
    return 3 * (length >> 5) + 1;
  }

  /** Must come before any other use. */
  *clear(): Steps<void> {
    yield* touch(this.words);
    yield* touch(this.counts);
  }

  has(place: number): boolean {
    return this.total > 0 && (this.words[place >> 5] & (1 << place)) !== 0;
  }

  add(place: number): void {
    const word = place >> 5;
    this.total++;
    this.words[word] |= 1 << place;
    for (let span = 1; span <= this.wordsPerNode; span *= 2) {
      const start = word & -span;
      if (start + span > this.fullWords) return;
      this.counts[cellOf(start, span)]++;
    }
  }

  countBetween(from: number, to: number): number {
    if (this.total === 0) return 0;
    const end = to >> 5;
    let count = onesBefore(this.words[end], to) - onesBefore(this.words[from >> 5], from);
    for (let start = from >> 5, span; start < end; start += span) {
      span = longestSpan(start, end);
      count += this.counts[cellOf(start, span)];
    }
    return count;
  }

  /** The first place from `from` on that is no dummy; `to` or more if there is none before `to`. */
  nextLive(from: number, to: number): number {
    if (this.total === 0) return from;
    let word = from >> 5;
    let live = ~this.words[word] & (-1 << from);
    if (live === 0) {
      if (32 * (word + 1) >= to) return to;
      word = this.nextLiveWord(word + 1, to >> 5);
      live = ~this.words[word];
    }
    return live === 0 ? to : 32 * word + 31 - Math.clz32(live & -live);
  }

  /** Climbs over spans that are all dummies, and descends into the first that is not. */
  private nextLiveWord(start: number, end: number): number {
    for (let span; start < end; start += span) {
      span = longestSpan(start, end);
      if (this.isAllDummies(start, span)) continue;
      for (span >>= 1; span > 0; span >>= 1) if (this.isAllDummies(start, span)) start += span;
      return start;
    }
    return end;
  }

  private isAllDummies(start: number, span: number): boolean {
    return this.counts[cellOf(start, span)] === 32 * span;
  }
}
