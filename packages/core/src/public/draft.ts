import type { Key } from '../contract/keys';
import type { Store } from '../policies/store';
import { releaseAll } from '../storage/block';
import type { BlockList } from '../storage/block-list';
import { forEachEntry, prepareItem } from './entries';

/**
 * Checks every entry of a load, and puts it where nothing looks until the store takes the draft.
 * @param checkRoom Gets the keys if they may be more than `largestSize` allows.
 */
export function draftOf<Item>(
  { context: { builder }, contents, builds }: Store,
  items: Iterable<Item>,
  keyOf: ((item: Item, position: number) => Key) | undefined,
  largestSize: number,
  checkRoom: (keys: Key[]) => void,
): BlockList {
  const row = new Float64Array(builder.width);
  const { main } = contents.current;
  const { table } = main;
  // Into an empty index, a list goes as one block.
  const expected = Array.isArray(items) && main.end === 0 ? items.length : 0;
  const draft = main.draft(
    expected <= Math.min(builds.largestFirstBuild, largestSize) ? expected : 0,
  );
  // Spares a small table its doublings.
  if (expected > 0 && expected < 2 ** 14)
    table.write(expected - 1, undefined, undefined, undefined);
  try {
    const append = (key: Key, item: Item) =>
      draft.append(key, item, prepareItem(builder, key, item, row), row);
    forEachEntry(items, append, keyOf);
    const length = draft.end - main.end;
    if (contents.size + length > largestSize) {
      checkRoom(Array.from({ length }, (_, i) => table.keys.at(main.end + i)!));
    }
    return draft;
  } catch (error) {
    table.truncate(main.end);
    releaseAll(draft.all);
    throw error;
  }
}
