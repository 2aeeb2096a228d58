import { describeValue } from '@dyn/core';
import { malformed } from '../errors';
import { ValueWriter } from '../values/encode';
import { ColumnReader } from './columns';
import type { Section } from './section';

/** The first section, which says what the others hold. Its names are part of the format. */
export interface Manifest {
  /** `'encoded'` items are what the caller's `encode` returned. */
  items: 'plain' | 'encoded' | 'absent';
  recordTag: string | null;
  width: number;
  records: boolean;
  layoutTag: string | null;
  /** `arrays` counts the sections of the part's built block. It is `null` if there is no block. */
  parts: { size: number; arrays: number | null }[];
}

export function writeManifest(manifest: Manifest): Uint8Array {
  const writer = new ValueWriter();
  writer.add(manifest);
  return writer.out.take();
}

type Rules = Record<string, (value: unknown) => boolean>;

const isCount = (value: unknown) => Number.isSafeInteger(value) && (value as number) >= 0;
const isTag = (value: unknown) => value === null || typeof value === 'string';

const PART: Rules = {
  size: (size) => isCount(size) && size !== 0,
  arrays: (arrays) => arrays === null || isCount(arrays),
};

const MANIFEST: Rules = {
  items: (items) => items === 'plain' || items === 'encoded' || items === 'absent',
  recordTag: isTag,
  width: isCount,
  records: (records) => typeof records === 'boolean',
  layoutTag: isTag,
  parts: Array.isArray,
};

/** Members that this release does not know are ignored, so that a later one may add hints. */
export function readManifest(section: Section): Manifest {
  if (section.kind !== 'Uint8Array') throw malformed('the manifest is not a section of bytes');
  const manifest = new ColumnReader(section, 1, "the manifest's contents").take(1)[0] as Manifest;
  checkMembers('the manifest', manifest, MANIFEST);
  for (const part of manifest.parts) checkMembers('a part', part, PART);
  return manifest;
}

function checkMembers(what: string, value: object, rules: Rules): void {
  for (const [name, accepts] of Object.entries(rules)) {
    const member: unknown = Reflect.get(Object(value), name);
    if (!accepts(member)) throw malformed(`${what} has ${describeValue(member)} for "${name}"`);
  }
}
