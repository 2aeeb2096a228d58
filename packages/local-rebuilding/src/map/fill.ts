import { describeValue } from '@dyn/core/internal';
import type { AddEntry, Key, PartSource, Pausable } from '@dyn/core/internal';
import type { Valued } from '../storage/capture';
import type { Tree } from './tree';

/**
 * Gives entries to a new tree that no index has yet, and builds it.
 * @param isLoad Whether a repeated key replaces its entry. If not, it throws what is no `DynError`.
 * @param checkSize Throws if the index cannot hold that many entries.
 */
export function* fillTree(
  tree: Tree,
  parts: readonly PartSource[],
  isLoad: boolean,
  checkSize: (size: number, key: Key) => void,
): Pausable<void> {
  const table = tree.pool.entries;
  const add: AddEntry = (key, item, record, numbers, offset) => {
    let slot = table.directory.get(key);
    if (slot < 0) {
      checkSize(table.end + 1, key);
      slot = table.add(key);
    } else if (!isLoad) {
      throw new RangeError(`the key ${describeValue(key)} comes twice`);
    }
    const value = table.hasValues ? (record as Valued).value : undefined;
    table.write(slot, item, value, numbers, offset);
  };
  for (const part of parts) yield* part.addAll(add);
  yield* tree.build(table.end, 'load');
  if (tree.finishAhead) yield* tree.finishAhead();
}
