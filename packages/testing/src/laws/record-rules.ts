// The rules for saved rows accept all that the structure itself makes, and throw on nothing.

import { packedDefinitionOf } from '@dyn/core';
import fc from 'fast-check';
import { Finding } from '../fault';
import { forAll, type Law } from '../law';

const DAMAGED_RECORDS = [undefined, null, 0, '', [], {}];

export const rulesAcceptOwnRecords: Law = ({ structure }, plan) => {
  const packed = packedDefinitionOf(structure);
  const members = packed ?? structure;
  const rules = members.recordRules;
  if (!rules) return;
  forAll(
    'record-rules',
    plan,
    fc.tuple(plan.item),
    ([item]) => {
      if (packed && rules.isRow) {
        const { width } = packed;
        const row = new Float64Array(width);
        packed.pack(item, row);
        // Its neighbours are damaged, so a rule that reads beyond its own row shows.
        const numbers = new Float64Array(3 * width).fill(NaN);
        numbers.set(row, width);
        rules.isRow(numbers, 0);
        if (!rules.isRow(numbers, width)) {
          throw new Finding('recordRules.isRow refuses a row that pack wrote', {
            item,
            row: [...row],
          });
        }
      }
      if (!members.prepare || !rules.isRecord) return;
      const record = members.prepare(item);
      if (!rules.isRecord(record)) {
        throw new Finding('recordRules.isRecord refuses a record that prepare made', {
          item,
          record,
        });
      }
      for (const damaged of DAMAGED_RECORDS) rules.isRecord(damaged);
    },
    ([item]) => ({ item }),
  );
};
