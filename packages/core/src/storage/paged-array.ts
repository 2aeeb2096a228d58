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

  set(index: number, value: T): void {
    let page = this.pages[index >> PAGE_BITS];
    if (page === undefined || (index & PAGE_MASK) >= page.length) page = this.makeRoom(index);
    page[index & PAGE_MASK] = value;
  }

  /** Forgets every index from `length` on. */
  truncate(length: number): void {
    const last = length >> PAGE_BITS;
    this.pages.length = Math.min(this.pages.length, last + 1);
    this.pages[last]?.fill(undefined, length & PAGE_MASK);
  }

  /** The first page starts small and doubles, so that a short array stays cheap. */
  private makeRoom(index: number): (T | undefined)[] {
    let size = SMALLEST_PAGE;
    while (size <= index && size < PAGE_SIZE) size *= 2;
    const page = new Array<T | undefined>(size);
    // One value that is no number gives every page the same kind, and is cheaper than a fill.
    page[0] = undefined;
    const old = this.pages[index >> PAGE_BITS] ?? [];
    for (let i = 0; i < old.length; i++) page[i] = old[i];
    this.pages[index >> PAGE_BITS] = page;
    return page;
  }
}

/** Sets the indexes from `start` on. It is no method, so that only snapshots pay for its code. */
export function setFrom<T>(array: PagedArray<T>, start: number, values: ArrayLike<T>): void {
  for (let i = 0; i < values.length;) {
    const first = (start + i) & PAGE_MASK;
    const count = Math.min(PAGE_SIZE - first, values.length - i);
    const number = (start + i) >> PAGE_BITS;
    if (count === PAGE_SIZE && Array.isArray(values)) {
      const page = (array['pages'][number] = values.slice(i, i + count));
      // As in `makeRoom`, this gives the page the kind of all others.
      page[0] = undefined;
      page[0] = values[i];
    } else {
      array.set(start + i + count - 1, undefined as T);
      copyCells(values, i, count, array['pages'][number], first);
    }
    i += count;
  }
}

function copyCells<T>(values: ArrayLike<T>, from: number, count: number, page: T[], at: number) {
  for (let i = 0; i < count; i++) page[at + i] = values[from + i];
}
