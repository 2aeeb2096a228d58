// A tree's entries as a snapshot sees them. The nodes are not saved; `restore` builds them.

import { describeValue, type Key, type Part } from '@dyn/core';
import type { Entries } from '../storage/entries';

/** The record of an aggregated item, as `rangeTree` has it, so that each opens the other's snapshots. */
export interface Valued {
  item: unknown;
  value: unknown;
}

export function partsOf(table: Entries<unknown>): Part[] {
  const { dimensions, points } = table;
  const { size } = table.directory;
  if (size === 0) return [];
  const keys = new Array<Key>(size);
  const items = new Array<unknown>(size);
  const records = table.hasValues ? new Array<Valued>(size) : undefined;
  const numbers = new Float64Array(size * dimensions);
  for (let slot = 0, row = 0; row < size; slot++) {
    const key = table.keys.at(slot);
    if (key === undefined) continue;
    keys[row] = key;
    items[row] = table.items.at(slot);
    if (records) records[row] = { item: items[row], value: table.values.at(slot) };
    for (let i = 0; i < dimensions; i++)
      numbers[row * dimensions + i] = points[slot * dimensions + i];
    row++;
  }
  return [{ keys, items, records, numbers }];
}

/** Requires an empty table, and leaves it so if it throws. */
export function addParts(table: Entries<unknown>, parts: readonly Part[]): void {
  try {
    for (const { keys, items, records, numbers } of parts) {
      for (let row = 0; row < keys.length; row++) {
        const key = keys[row];
        if (table.directory.get(key) >= 0) {
          throw new RangeError(`the key ${describeValue(key)} comes twice`);
        }
        const value = records && (records[row] as Valued).value;
        table.write(table.add(key), items[row], value, numbers, row * table.dimensions);
      }
    }
  } catch (error) {
    table.clear();
    throw error;
  }
}
