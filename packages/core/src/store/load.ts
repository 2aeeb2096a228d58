import type { Key } from '../contract/keys';
import { releaseAll } from '../storage/block';
import { BlockList } from '../storage/block-list';
import { forEachEntry, prepareItem } from './entries';
import type { Store } from './store';

/**
 * Checks every entry of a load, and puts it in a list that continues MAIN's buffer and table. Nothing
 * looks there until the store takes that draft.
 * @param checkRoom Gets the keys if they may be more than `largestSize` allows.
 */
export function draftOf<Item>(
  { form, contents, builds }: Store,
  items: Iterable<Item>,
  keyOf: ((item: Item, position: number) => Key) | undefined,
  largestSize: number,
  checkRoom: (keys: Key[]) => void,
): BlockList {
  const row = new Float64Array(form.width);
  const { format, table, buffer, end } = contents.current.main;
  // Into an empty index, a list goes as one block.
  const length = Array.isArray(items) && end === 0 ? items.length : 0;
  const expected = length <= Math.min(builds.scheme.largestPiece, largestSize) ? length : 0;
  const sizeAt = (first: number) => Math.max(format.bufferSize, expected - first);
  const draft = new BlockList(format, 'main', table, end, sizeAt);
  draft.replaceBuffer(buffer?.copyBuffer());
  try {
    const append = (key: Key, item: Item) =>
      draft.append(key, item, prepareItem(form, key, item, row), row);
    forEachEntry(items, append, keyOf);
    const count = draft.end - end;
    if (contents.size + count > largestSize) {
      checkRoom(Array.from({ length: count }, (_, i) => table.keys.at(end + i)!));
    }
    return draft;
  } catch (error) {
    table.truncate(end);
    releaseAll(draft.all);
    throw error;
  }
}
