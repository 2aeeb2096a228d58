// A structure that `keepsRowsWhole` builds on the index's only copy of the rows.

import { packedDefinitionOf, type Rows, type Steps } from '@dyn/core';
import { Finding } from '../fault';
import { forAllGroups, itemsOf, type Law } from '../law';
import { packedSpecimen } from '../specimen';

/** Each row as its id and its numbers, in the order of the ids. */
function listRows({ length, ids, numbers }: Rows<unknown>, width: number): number[][] {
  return Array.from({ length }, (_, row) => [
    ids[row],
    ...numbers.subarray(row * width, (row + 1) * width),
  ]).sort(([a], [b]) => a - b);
}

export const rowsStayWhole: Law = ({ structure }, plan) => {
  const packed = packedDefinitionOf(structure);
  if (!packed?.keepsRowsWhole) return;

  forAllGroups('whole-rows', plan, 1, ([entries]) => {
    const items = itemsOf(entries);
    packedSpecimen(structure, packed, items, (rows) => {
      const before = listRows(rows, packed.width);
      const cells = before.flat();
      const steps: Steps<unknown> = packed.buildSteps(rows);
      try {
        for (let yields = 1; ; yields++) {
          const { done, value } = steps.next();
          if (done) return value;
          const now = listRows(rows, packed.width);
          if (now.flat().every((cell, i) => Object.is(cell, cells[i]))) continue;
          const evidence = { items, 'ids and numbers before': before, 'at that yield': now };
          throw new Finding(
            `A build has parted an id from its numbers at yield ${yields}`,
            evidence,
          );
        }
      } finally {
        steps.return(undefined);
      }
    });
  });
};
