import { describeValue, largestSize, tooManyItems } from '@dyn/core/internal';
import type { AddEntries, Description, PartSource, Pausable } from '@dyn/core/internal';
import { copyItemPoint, valuedPointRows } from '@dyn/geometry/internal';
import type { Valued } from '../storage/capture';
import type { Entries } from '../storage/entries';
import type { Accessors, Tree } from './tree';

/** A tree's entries, as a snapshot or a load has them. */
export function describe<Item>(
  { point, value }: Accessors<Item>,
  { dimensions, hasValues }: Entries<Item>,
): Description {
  return {
    width: dimensions,
    hasRecords: hasValues,
    ...valuedPointRows(dimensions),
    prepare(item, numbers): Valued {
      copyItemPoint(point(item as Item), dimensions, numbers);
      return { item, value: value?.(item as Item) };
    },
  };
}

/**
 * Gives entries to a new tree that no index has yet, and builds it.
 * @param isLoad Whether a repeated key replaces its entry. If not, it throws what is no `DynError`.
 */
export function* fillTree(
  tree: Tree,
  parts: readonly PartSource[],
  isLoad: boolean,
  capacity: { items: number; reason: string },
): Pausable<void> {
  const table = tree.pool.entries;
  const add: AddEntries = ({ keys, items, records, numbers }) => {
    for (let i = 0; i < keys.length; i++) {
      const key = keys[i];
      let slot = table.directory.get(key);
      if (slot < 0) {
        if (table.end >= largestSize(capacity)) throw tooManyItems(key, table.end + 1, capacity);
        slot = table.add(key);
      } else if (!isLoad) {
        throw new RangeError(`the key ${describeValue(key)} comes twice`);
      }
      const value = table.hasValues ? (records![i] as Valued).value : undefined;
      table.write(slot, items[i], value, numbers, i * table.dimensions);
    }
  };
  for (const part of parts) yield* part.addAll(add);
  yield* tree.build(table.end, 'load');
  if (tree.finishAhead) yield* tree.finishAhead();
}
