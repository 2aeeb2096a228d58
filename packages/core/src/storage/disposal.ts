import type { ArrayLease } from './array-pool';

interface Ended {
  readonly data: unknown;
  readonly arrays: ArrayLease;
}

/**
 * Where every built value ends. The structure's `disposeBlock` waits until the update is whole, so
 * that it may query, and the block's arrays wait with it, so that it may read them.
 */
export class Disposal {
  private readonly waiting: Ended[] = [];

  constructor(private readonly dispose: ((data: unknown) => void) | undefined) {}

  add(block: Ended): void {
    if (this.dispose) this.waiting.push(block);
    else block.arrays.end();
  }

  flush(failures: { guard(task: string, call: () => void): void }): void {
    while (this.waiting.length > 0) {
      const { data, arrays } = this.waiting.pop()!;
      failures.guard("The structure's disposeBlock", () => this.dispose!(data));
      arrays.end();
    }
  }
}
