// The order of the sections: the manifest, then those of each part.

import { describeValue, type Key, type SavedArray } from '@dyn/core';
import { malformed } from '../errors';
import { readColumn } from './columns';
import { SectionReader, writeSections } from './container';
import { readManifest, writeManifest, type Manifest } from './manifest';

/** What all parts have in common. */
export type Description = Omit<Manifest, 'parts'>;

export interface SavedPart {
  readonly size: number;
  readonly keys: SavedArray;
  readonly numbers: Float64Array;
  readonly items?: SavedArray;
  readonly records?: SavedArray;
  readonly block?: readonly SavedArray[];
}

export function writeContents(description: Description, parts: readonly SavedPart[]) {
  const manifest = writeManifest({
    ...description,
    parts: parts.map(({ size, block }) => ({ size, arrays: block?.length ?? null })),
  });
  const sections = parts.flatMap(({ keys, numbers, items, records, block = [] }) =>
    [keys, numbers, items, records, ...block].filter((section) => section !== undefined),
  );
  return writeSections([manifest, ...sections]);
}

/** A block's arrays are copies, for the block to keep. Other sections may be views of the source. */
export function readContents(source: unknown): { description: Description; parts: SavedPart[] } {
  const reader = new SectionReader(source);
  const manifest = readManifest(reader.next('the manifest'));
  const parts = manifest.parts.map(({ size, arrays }): SavedPart => {
    const keys = reader.next('the keys');
    const numbers = reader.next('the numbers');
    if (!(numbers instanceof Float64Array) || numbers.length !== size * manifest.width) {
      throw malformed(`the numbers are not ${size} rows of ${manifest.width} doubles`);
    }
    const items = manifest.items === 'absent' ? undefined : reader.next('the items');
    const records = manifest.records ? reader.next('the records') : undefined;
    const block: SavedArray[] = [];
    while (block.length < (arrays ?? 0)) block.push(reader.next('a block').slice());
    return { size, keys, numbers, items, records, block: arrays === null ? undefined : block };
  });
  if (!reader.done) throw malformed('it goes on after its last part');
  return { description: manifest, parts };
}

export function keysOf({ keys: section, size }: SavedPart): ArrayLike<Key> {
  const keys = readColumn(section, size, 'the keys');
  if (keys instanceof Int32Array) return keys;
  for (let at = 0; at < size; at++) {
    const key = keys[at];
    if (typeof key === 'string' || (typeof key === 'number' && !Object.is(key, -0))) continue;
    throw malformed(`${key === 0 ? '-0' : describeValue(key)} is no key`);
  }
  return keys as ArrayLike<Key>;
}
