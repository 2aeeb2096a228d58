import type { Rows } from '@dyn/core';
import type { Split } from '@dyn/geometry';
import { buildCost, buildRBlock } from './build';
import { boxLayout } from './layout';
import { halvingColumns, RBlock } from './tree';

/**
 * All that `definePacked` needs for an R-tree but `pack` and `queries`.
 * @param name Tells this structure's blocks from another's in a snapshot.
 */
export function rConstruction<Item>(name: string, dimensions: number, split?: Split) {
  const shape = { dimensions, columns: halvingColumns(dimensions), cutsWidest: split === 'widest' };
  return {
    width: 2 * dimensions,
    buildSteps: (rows: Rows<Item>) => buildRBlock(rows, shape),
    buildCost,
    scan: (rows: Rows<Item>) => new RBlock(rows, 0, shape),
    deleteAsDummy: (tree: RBlock<Item>, row: number) => tree.deleteRow(row),
    moveInPlace: (tree: RBlock<Item>, row: number, moved: Float64Array) => tree.moveRow(row, moved),
    reusesArrays: true,
    keepsRowsWhole: true,
    layout: boxLayout<Item>(name, shape),
  };
}
