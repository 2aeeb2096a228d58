// The paper's DICT. Small integers, the commonest keys, are looked up directly in pages of
// handles; other keys, and integers too scattered to fill a page, are hashed.
//
// Invariants:
// 1. The integers of one page are all in that page, or, if it does not exist, all hashed.
// 2. A page is opened only if none of its integers is present, and only within the page budget.
// 3. While the budget is exceeded, each deletion looks at the next open page, and closes it if it is
//    nearly empty. The budget falls by a page in 128 deletions, so this keeps up.

import type { Key } from '../../contract/keys';
import { HashTable } from './hash-table';
import { Walk, type Batch } from './walk';

const PAGE_BITS = 10;
const PAGE_SIZE = 1 << PAGE_BITS;
const PAGE_MASK = PAGE_SIZE - 1;
/** A page's cells hold a handle plus one, or zero. Then come its count of keys, and its rank. */
const COUNT = PAGE_SIZE;
const RANK = PAGE_SIZE + 1;
const SPARSE_PAGE = PAGE_SIZE / 16;
/** Integers from here on are always hashed, which bounds the list of pages. */
const DIRECT_LIMIT = 2 ** 25;

const pageOf = (key: Key): number =>
  typeof key === 'number' && key >>> 0 === key && key < DIRECT_LIMIT ? key >> PAGE_BITS : -1;

/** On average, a page is to be an eighth full. */
const pageBudgetFor = (size: number): number => 2 + (size >> (PAGE_BITS - 3));

/** Maps keys to handles: integers from 0 to 2^31 - 2. An absent key gives -1. */
export class KeyDirectory {
  size = 0;
  /** Grows whenever a key may have got another handle, or lost it. */
  changes = 0;
  private readonly hashed: HashTable;
  /** For each page number, the page, or else how many of its integers are hashed. */
  private pages: (Int32Array | number | undefined)[] = [];
  /** The numbers of the pages that exist, by rank. */
  private open: number[] = [];
  private lastChecked = 0;

  /** The caller stores the keys. `keyOf` must know every handle that is in the directory. */
  constructor(keyOf: (handle: number) => unknown) {
    this.hashed = new HashTable(keyOf);
  }

  clear(): void {
    this.hashed.clear();
    this.pages = [];
    this.open = [];
    this.size = 0;
    this.changes++;
  }

  get(key: Key): number {
    const page = this.pageAt(pageOf(key));
    return typeof page === 'object' ? page[(key as number) & PAGE_MASK] - 1 : this.hashed.get(key);
  }

  /**
   * Returns the key's previous handle.
   * @param size What a bulk filling will reach, so that keys in any order get their pages.
   */
  set(key: Key, handle: number, size = this.size): number {
    const number = pageOf(key);
    let page = this.pageAt(number);
    if (page === 0 && number >= 0 && this.open.length < pageBudgetFor(size)) {
      page = this.pages[number] = new Int32Array(RANK + 1);
      page[RANK] = this.open.push(number) - 1;
    }

    let previous;
    if (typeof page === 'object') {
      previous = page[(key as number) & PAGE_MASK] - 1;
      page[(key as number) & PAGE_MASK] = handle + 1;
      if (previous < 0) page[COUNT]++;
    } else {
      previous = this.hashed.set(key, handle);
      if (previous < 0 && number >= 0) this.pages[number] = page + 1;
    }
    if (previous < 0) this.size++;
    else this.changes++;
    return previous;
  }

  /** Returns the key's handle. */
  delete(key: Key): number {
    const number = pageOf(key);
    const page = this.pageAt(number);
    const isDirect = typeof page === 'object';
    const handle = isDirect ? page[(key as number) & PAGE_MASK] - 1 : this.hashed.delete(key);
    if (handle < 0) return handle;

    this.size--;
    this.changes++;
    if (isDirect) {
      page[(key as number) & PAGE_MASK] = 0;
      if (--page[COUNT] === 0 && this.open.length > 1) this.closeIfSparse(number);
    } else if (number >= 0) {
      this.pages[number] = page - 1;
    }
    if (this.open.length > pageBudgetFor(this.size)) {
      this.lastChecked = (this.lastChecked + 1) % this.open.length;
      this.closeIfSparse(this.open[this.lastChecked]);
    }
    return handle;
  }

  /** Each key that stays in the directory comes once, whatever updates run in between. */
  keys(): IterableIterator<Key> {
    return this.walk((key) => key);
  }

  /** The same, with what `pick` makes of each key and its handle. */
  walk<T>(pick: (key: Key, handle: number) => T): IterableIterator<T> {
    return new Walk(this, this.batches(), pick);
  }

  private *batches(): Generator<Batch, void> {
    const visited = new Set<number>();
    for (let number = 0; number < this.pages.length; number++) {
      const page = this.pages[number];
      if (typeof page !== 'object') continue;
      visited.add(number);
      if (page[COUNT] > 0) yield batchOf(page, number << PAGE_BITS);
    }
    yield* this.hashed.batches(visited.size > 0 ? (key) => !visited.has(pageOf(key)) : undefined);
  }

  private pageAt(number: number): Int32Array | number {
    return number >= 0 && number < this.pages.length ? (this.pages[number] ?? 0) : 0;
  }

  private closeIfSparse(number: number): void {
    const { pages, open } = this;
    const page = pages[number] as Int32Array;
    if (page[COUNT] >= SPARSE_PAGE) return;
    const last = open.at(-1)!;
    open[page[RANK]] = last;
    (pages[last] as Int32Array)[RANK] = page[RANK];
    open.pop();
    pages[number] = page[COUNT];
    for (let i = 0; i < PAGE_SIZE; i++) {
      if (page[i] > 0) this.hashed.set((number << PAGE_BITS) + i, page[i] - 1);
    }
  }
}

function batchOf(page: Int32Array, firstKey: number): Batch {
  const keys = new Array<number>(page[COUNT]);
  const handles = new Array<number>(page[COUNT]);
  for (let cell = 0, count = 0; count < keys.length; cell++) {
    if (page[cell] === 0) continue;
    keys[count] = firstKey + cell;
    handles[count++] = page[cell] - 1;
  }
  return { keys, handles };
}
