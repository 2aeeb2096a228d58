/** Pages this large are never copied by V8's collector, which keeps its pauses short. */
const PAGE_BITS = 14;
const PAGE_SIZE = 1 << PAGE_BITS;
const PAGE_MASK = PAGE_SIZE - 1;
const SMALLEST_PAGE = 16;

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

  /** The same for any index, with `undefined` for one that has not been set. */
  peek(index: number): T | undefined {
    return this.pages[index >> PAGE_BITS]?.[index & PAGE_MASK];
  }

  /** For a loop over many: the cells of an index's page, and the indexes at which it begins and ends. */
  pageAround(index: number): [cells: readonly (T | undefined)[], first: number, end: number] {
    const first = index & ~PAGE_MASK;
    return [this.pages[index >> PAGE_BITS] ?? [], first, first + PAGE_SIZE];
  }

  set(index: number, value: T): void {
    let page = this.pages[index >> PAGE_BITS];
    if (page === undefined || (index & PAGE_MASK) >= page.length) page = this.makeRoom(index);
    page[index & PAGE_MASK] = value;
  }

  /** Sets the indexes from `first` on, a page at a time. */
  setAll(first: number, values: ArrayLike<T>): void {
    for (let at = 0; at < values.length;) {
      const until = Math.min(values.length, ((first + at) | PAGE_MASK) + 1 - first);
      this.set(first + until - 1, values[until - 1]);
      const page = this.pages[(first + at) >> PAGE_BITS];
      for (; at < until; at++) page[(first + at) & PAGE_MASK] = values[at];
    }
  }

  /** Forgets every index from `length` on. */
  truncate(length: number): void {
    const last = length >> PAGE_BITS;
    this.pages.length = Math.min(this.pages.length, last + 1);
    this.pages[last]?.fill(undefined, length & PAGE_MASK);
  }

  /** The first page starts small and doubles, so that a short array stays cheap. */
  private makeRoom(index: number): (T | undefined)[] {
    const old = this.pages[index >> PAGE_BITS] ?? [];
    const size = Math.min(Math.max(SMALLEST_PAGE, 2 * old.length, index + 1), PAGE_SIZE);
    const page = new Array<T | undefined>(size);
    // One value that is no number gives every page the same kind, and is cheaper than a fill.
    page[0] = undefined;
    for (let i = 0; i < old.length; i++) page[i] = old[i];
    this.pages[index >> PAGE_BITS] = page;
    return page;
  }
}
