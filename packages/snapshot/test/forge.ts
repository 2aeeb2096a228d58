// Takes snapshots apart and puts them together, with a checksum that holds.
import { runSteps } from '@dyn/core';
import { decode, encode } from 'cborg';
import { checksum } from '../src/format/checksum';
import { SectionReader, writeSections } from '../src/format/container';

export function sectionsOf(bytes) {
  const reader = new SectionReader(bytes);
  const sections = [];
  while (!reader.done) sections.push(runSteps(reader.next('a section').copy()));
  return sections;
}

export const bytesOf = (sections) => runSteps(writeSections(sections.map((array) => [array])));

export const manifestOf = (bytes) => decode(sectionsOf(bytes)[0]);

/** `change` edits the manifest and the list of the other sections in place. */
export function forged(bytes, change) {
  const [, ...sections] = sectionsOf(bytes);
  const manifest = manifestOf(bytes);
  change(manifest, sections);
  return bytesOf([encode(manifest), ...sections]);
}

export function resealed(bytes) {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  view.setBigUint64(16, BigInt(bytes.length), true);
  view.setUint32(12, runSteps(checksum(view, 16, bytes.length)), true);
  return bytes;
}

export const holds = (bytes, part) => Buffer.from(bytes).includes(part);
/** Sections have one byte order, and CBOR the other. */
export function holdsNumber(bytes, number) {
  const double = Buffer.from(Float64Array.of(number).buffer);
  return holds(bytes, double) || holds(bytes, double.reverse());
}
