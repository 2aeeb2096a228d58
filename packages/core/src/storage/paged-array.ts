const PAGE_BITS = 10;
const PAGE_SIZE = 1 << PAGE_BITS;
const PAGE_MASK = PAGE_SIZE - 1;

/** An array that grows a page at a time. A plain one copies all it holds when it grows. */
export class PagedArray<T> {
  private readonly pages: (T | undefined)[][];

  /** Indexes below `reserved` may be set in any order; the rest, in ascending order. */
  constructor(reserved = 0) {
    this.pages = new Array(Math.ceil(reserved / PAGE_SIZE));
  }

  /** Requires that the index has been set. */
  at(index: number): T {
    return this.pages[index >> PAGE_BITS][index & PAGE_MASK] as T;
  }

  set(index: number, value: T): void {
    const page = (this.pages[index >> PAGE_BITS] ??= new Array(PAGE_SIZE).fill(undefined));
    page[index & PAGE_MASK] = value;
  }

  /** Forgets every index from `length` on. */
  truncate(length: number): void {
    const last = length >> PAGE_BITS;
    this.pages.length = Math.min(this.pages.length, last + 1);
    this.pages[last]?.fill(undefined, length & PAGE_MASK);
  }
}
