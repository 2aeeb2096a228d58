import type { JobContext } from '../../jobs/context';
import type { BlockList } from '../../storage/block-list';
import type { RebuildDeletion } from './rebuild';

/**
 * Gives an entry's row new numbers where it lies, which spares a deletion and an insertion. Returns
 * false if the structure declines, or if a copy of the row would be left behind.
 */
export function moveInPlace(
  { builder, failures }: JobContext,
  deletion: RebuildDeletion,
  list: BlockList,
  slot: number,
  record: unknown,
  numbers: Float64Array,
): boolean {
  const block = list.blockOf(slot);
  if (block.successor?.hasStarted || block.pieces) return false;
  const row = block.rowOf(slot);
  if (!block.isBuffer) {
    try {
      if (!block.built || !builder.canMove) return false;
      if (!builder.moveInPlace(block.data, row, numbers, record)) return false;
    } catch (error) {
      failures.note("The structure's moveInPlace", error);
      deletion.noteDamage(list, block);
      return false;
    }
  }
  block.write(row, numbers, 0);
  block.dropStandIn();
  return true;
}
