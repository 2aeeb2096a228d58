import type { Builds } from '../../building/builds';
import { noteDamage } from '../../building/put-off';
import type { BlockList } from '../../storage/block-list';

/**
 * Gives an entry's row new numbers where it lies, which spares a deletion and an insertion. Returns
 * false if the structure declines, or if a copy of the row would be left behind.
 */
export function moveInPlace(
  builds: Builds,
  list: BlockList,
  slot: number,
  record: unknown,
  numbers: Float64Array,
): boolean {
  const { form, failures } = builds.context;
  const block = list.blockOf(slot);
  if (block.successor?.hasStarted || block.pieces) return false;
  const row = block.rowOf(slot);
  try {
    const mayMove =
      block.state === 'built' ? form.moveInPlace(block.data, row, numbers, record) : block.isLoose;
    if (!mayMove) return false;
  } catch (error) {
    failures.note("The structure's moveInPlace", error);
    noteDamage(builds, list, block);
    return false;
  }
  block.write(row, numbers, 0);
  block.dropStandIn();
  return true;
}
