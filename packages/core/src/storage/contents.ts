import type { Key } from '../contract/keys';
import type { RowFormat } from './block';
import type { BlockList } from './block-list';
import { KeyDirectory } from './directory/key-directory';
import { Generation, slotOf } from './generation';

/** All that an index holds: the directory, and the generations that its handles lead to. */
export class Contents {
  readonly directory = new KeyDirectory((handle) => {
    return this.generationOf(handle).main.table.keys.at(slotOf(handle));
  });
  /** It takes all new entries. */
  current: Generation;
  /** Older ones, oldest first, while their entries move to the current one. */
  retiring: Generation[] = [];

  constructor(readonly format: RowFormat) {
    this.current = new Generation(format);
  }

  get size(): number {
    return this.directory.size;
  }

  /** The slots of the current generation whose entry has been deleted or replaced. */
  get spentSlots(): number {
    return this.current.main.end - this.directory.size;
  }

  get hasGhosts(): boolean {
    const { current, retiring } = this;
    return current.ghosts.end > 0 || (retiring.length > 0 && retiring[0].ghosts.end > 0);
  }

  /** Oldest first. */
  get generations(): Generation[] {
    return [...this.retiring, this.current];
  }

  /** Those that answer queries. */
  get lists(): BlockList[] {
    return this.generations.flatMap((generation) => generation.lists);
  }

  get(key: Key): unknown {
    const handle = this.directory.get(key);
    if (handle >= 0) return this.itemAt(handle);
  }

  itemAt(handle: number): unknown {
    return this.generationOf(handle).main.table.items.at(slotOf(handle));
  }

  generationOf(handle: number): Generation {
    if (this.current.owns(handle)) return this.current;
    return this.retiring[this.retiring[0].owns(handle) ? 0 : 1];
  }

  /** Retires the current generation in favour of its successor. */
  advanceTo(next: Generation): void {
    for (const list of this.current.lists) list.retiring = true;
    this.retiring.push(this.current);
    this.current = next;
  }
}
