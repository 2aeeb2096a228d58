import type { Rows } from '@dyn/core';
import type { Split } from '@dyn/geometry';
import { buildKdBlock, kdBuildCost, scanKdBlock } from './build';
import { kdLayout } from './layout';
import { moveRow } from './move';
import type { KdBlock } from './tree';

/**
 * All that `definePacked` needs for a k-d tree but `pack` and `queries`.
 * @param name Tells this structure's blocks from another's in a snapshot.
 * @param width The numbers in a row, of which the first `dimensions` are its point.
 */
export function kdConstruction<Item>(
  name: string,
  dimensions: number,
  width = dimensions,
  split?: Split,
) {
  return {
    width,
    buildSteps: (rows: Rows<Item>) => buildKdBlock(rows, dimensions, width, split),
    buildCost: kdBuildCost,
    scan: (rows: Rows<Item>) => scanKdBlock(rows, dimensions, width),
    deleteAsDummy: (tree: KdBlock<Item>, row: number) => tree.deleteRow(row),
    moveInPlace: moveRow<Item>,
    reusesArrays: true,
    keepsRowsWhole: true,
    layout: kdLayout<Item>(name, dimensions, width, split === 'widest'),
  };
}
