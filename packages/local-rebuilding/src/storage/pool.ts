/** A quarter more each time keeps the unused part small, at four copies for each entry. */
const GROWTH = 1.25;
/** 2 GiB. An update may pass it, and offsets stay valid up to four times as far. */
const MOST_WORDS = 2 ** 29;

/** The array itself if it has `length` entries, and else a longer copy. */
export function withRoom<T extends Int32Array | Float64Array>(array: T, length: number): T {
  if (length <= array.length) return array;
  const Kind = array.constructor as new (length: number) => T;
  const grown = new Kind(Math.max(length, 16 * Math.ceil((GROWTH * array.length + 1) / 16)));
  grown.set(array);
  return grown;
}

/** No node. */
export const NONE = 0;

/**
 * Nodes as records of 32-bit words in one buffer. A node is the offset of its record.
 * `allocate` may replace both views, so they must be read again after it.
 */
export class Pool {
  words = new Int32Array(0);
  /** The same memory. The double at word `w` is `doubles[w >> 1]`. */
  doubles = new Float64Array(0);
  /** Nodes in use. */
  count = 0;
  private end = 0;
  /** Free records are chained through their first word. */
  private firstFree = NONE;

  /** @param stride Words in a record. It is even. */
  constructor(private readonly stride: number) {
    this.clear();
  }

  /** How many nodes fit. */
  get limit(): number {
    return Math.floor(MOST_WORDS / this.stride);
  }

  /** The record's words are left as they were. */
  allocate(): number {
    this.count++;
    const node = this.firstFree;
    if (node !== NONE) {
      this.firstFree = this.words[node];
      return node;
    }
    this.end += this.stride;
    if (this.end > this.words.length) this.adopt(withRoom(this.words, this.end));
    return this.end - this.stride;
  }

  /** It overwrites the record's first word. */
  release(node: number): void {
    this.count--;
    this.words[node] = this.firstFree;
    this.firstFree = node;
  }

  clear(): void {
    // The record at `NONE` stays all zeros, so an absent node reads as an empty one.
    this.adopt(new Int32Array(this.stride));
    this.end = this.stride;
    this.firstFree = NONE;
    this.count = 0;
  }

  private adopt(words: Int32Array<ArrayBuffer>): void {
    this.words = words;
    this.doubles = new Float64Array(words.buffer);
  }
}
