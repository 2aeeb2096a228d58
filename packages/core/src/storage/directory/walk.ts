import type { Key } from '../../contract/keys';

/** At least one key, with the handles that they had when the batch was read. */
export interface Batch {
  readonly keys: Key[];
  readonly handles: number[];
}

interface Directory {
  readonly changes: number;
  get(key: Key): number;
}

/** Goes through a directory. It looks a key up again only if there were updates since its batch. */
export class Walk<T> implements IterableIterator<T> {
  private keys: Key[] = [];
  private handles: number[] = [];
  private position = 0;
  private changes = 0;

  static {
    // Its iterators get the helpers, such as `map`, wherever those of an array have them.
    Object.setPrototypeOf(this.prototype, Object.getPrototypeOf(Object.getPrototypeOf([].keys())));
  }

  constructor(
    private readonly directory: Directory,
    private readonly batches: Generator<Batch, void>,
    private readonly pick: (key: Key, handle: number) => T,
  ) {}

  next(): IteratorResult<T, undefined> {
    const { directory } = this;
    let handle = -1;
    let key!: Key;
    while (handle < 0 && (this.position < this.keys.length || this.readBatch())) {
      key = this.keys[this.position];
      handle =
        this.changes === directory.changes ? this.handles[this.position] : directory.get(key);
      this.position++;
    }
    // A single literal is one that the compiler can do without.
    const done = handle < 0;
    return { value: done ? undefined : this.pick(key, handle), done } as IteratorResult<T>;
  }

  return(): IteratorResult<T, undefined> {
    this.batches.return();
    this.keys = [];
    return this.next();
  }

  [Symbol.iterator](): this {
    return this;
  }

  private readBatch(): boolean {
    const batch = this.batches.next().value;
    if (!batch) return false;
    this.keys = batch.keys;
    this.handles = batch.handles;
    this.position = 0;
    this.changes = this.directory.changes;
    return true;
  }
}
