// The order of the sections: the manifest, then those of each part.

import { describeValue, type Key, type SavedArray, type Steps } from '@dyn/core';
import { invalidSnapshot, malformed } from '../errors';
import { ColumnReader } from './columns';
import { writeSections, type SectionReader } from './container';
import { readManifest, writeManifest, type Manifest } from './manifest';
import type { Chunks, Section } from './section';

/** What all parts have in common. */
export type Description = Omit<Manifest, 'parts'>;

export interface PartToWrite {
  readonly size: number;
  readonly keys: Chunks;
  readonly numbers: Chunks;
  readonly items?: Chunks;
  readonly records?: Chunks;
  readonly block?: readonly SavedArray[];
}

export interface SavedPart {
  readonly size: number;
  readonly keys: ColumnReader;
  readonly numbers: Section;
  readonly items?: ColumnReader;
  readonly records?: ColumnReader;
  readonly block?: readonly Section[];
}

export function writeContents(description: Description, parts: readonly PartToWrite[]) {
  const manifest = writeManifest({
    ...description,
    parts: parts.map(({ size, block }) => ({ size, arrays: block?.length ?? null })),
  });
  const sections = parts.flatMap(({ keys, numbers, items, records, block = [] }) => [
    ...[keys, numbers, items, records].filter((column) => column !== undefined),
    ...block.map((array) => [array]),
  ]);
  return writeSections([[manifest], ...sections]);
}

/** Checks the checksum, and finds each part's sections. They go on reading the snapshot. */
export function* readContents(reader: SectionReader): Steps<[Description, SavedPart[]]> {
  if (!(yield* reader.isIntact())) {
    throw invalidSnapshot('it was altered, for its checksum does not match.');
  }
  const manifest = readManifest(reader.next('the manifest'));
  const parts: SavedPart[] = [];
  for (const { size, arrays } of manifest.parts) {
    const column = (what: string) => new ColumnReader(reader.next(what), size, what);
    const keySection = reader.next('the keys');
    const numbers = reader.next('the numbers');
    if (numbers.kind !== 'Float64Array' || numbers.length !== size * manifest.width) {
      throw malformed(`the numbers are not ${size} rows of ${manifest.width} doubles`);
    }
    const keys = new ColumnReader(keySection, size, 'the keys');
    const items = manifest.items === 'absent' ? undefined : column('the items');
    const records = manifest.records ? column('the records') : undefined;
    const block: Section[] = [];
    while (block.length < (arrays ?? 0)) block.push(reader.next('a block'));
    parts.push({ size, keys, numbers, items, records, block: arrays === null ? undefined : block });
    yield 1;
  }
  if (!reader.done) throw malformed('it goes on after its last part');
  return [manifest, parts];
}

/** The next keys of a part. */
export function takeKeys(part: SavedPart, count: number): Key[] {
  const keys = part.keys.take(count);
  for (let at = 0; at < count; at++) {
    const key = keys[at];
    if (typeof key === 'string' || (typeof key === 'number' && !Object.is(key, -0))) continue;
    throw malformed(`${key === 0 ? '-0' : describeValue(key)} is no key`);
  }
  return keys as Key[];
}
