// The outer layer of the format: a header, and a list of typed arrays. See docs/snapshot-format.md.

import { describeValue, type Steps } from '@dyn/core';
import { invalidSnapshot, malformed } from '../errors';
import { bytesOf, TYPED_ARRAYS } from '../values/typed-arrays';
import { checksum } from './checksum';
import { copyInSteps, kindOf, KINDS, Section, type Chunks } from './section';

const VERSION = 1;
/** As in PNG, a byte above 127 and both line ends show whether the file was handled as text. */
const SIGNATURE = [0x89, 0x44, 0x59, 0x4e, 0x0d, 0x0a, 0x1a, 0x0a];
const VERSION_AT = 8;
const CHECKSUM_AT = 12;
/** The checksum covers everything from here on. */
const LENGTH_AT = 16;
const HEADER_SIZE = 24;
const SECTION_HEAD = 8;

const padded = (size: number): number => Math.ceil(size / 8) * 8;
const sumOf = <T>(list: readonly T[], term: (each: T) => number): number =>
  list.reduce((sum, each) => sum + term(each), 0);

/** A snapshot of these sections, with a buffer of its own. */
export function* writeSections(sections: readonly Chunks[]): Steps<Uint8Array<ArrayBuffer>> {
  const sizeOf = (chunks: Chunks) => SECTION_HEAD + padded(sumOf(chunks, (c) => c.byteLength));
  const bytes = new Uint8Array(HEADER_SIZE + sumOf(sections, sizeOf));
  const view = new DataView(bytes.buffer);
  bytes.set(SIGNATURE);
  view.setUint32(VERSION_AT, VERSION, true);
  view.setBigUint64(LENGTH_AT, BigInt(bytes.length), true);
  let at = HEADER_SIZE;
  for (const chunks of sections) {
    const count = sumOf(chunks, ({ length }) => length);
    view.setUint32(at, kindOf(chunks[0]), true);
    view.setUint32(at + 4, count, true);
    at += SECTION_HEAD;
    for (const chunk of chunks) {
      yield* copyInSteps(bytesOf(chunk), bytes, at);
      at += chunk.byteLength;
    }
    at = padded(at);
  }
  view.setUint32(CHECKSUM_AT, yield* checksum(view, LENGTH_AT, bytes.length), true);
  return bytes;
}

/** Checks a snapshot's header, and hands out its sections. */
export class SectionReader {
  private readonly view: DataView;
  private readonly bytes: Uint8Array;
  private readonly expectedChecksum: number;
  private at = HEADER_SIZE;

  constructor(source: unknown) {
    const bytes = (this.bytes = viewOf(source));
    checkSignature(bytes);
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    checkHeader(this.view);
    this.expectedChecksum = this.view.getUint32(CHECKSUM_AT, true);
  }

  /** Whether the bytes have the checksum that their header had at first. */
  *isIntact(): Steps<boolean> {
    return (yield* checksum(this.view, LENGTH_AT, this.bytes.length)) === this.expectedChecksum;
  }

  get done(): boolean {
    return this.at === this.bytes.length;
  }

  /** @param what Names the section in an error. */
  next(what: string): Section {
    const { bytes, view, at } = this;
    const start = at + SECTION_HEAD;
    if (start > bytes.length) throw malformed(`it ends before ${what}`);
    const kind = KINDS[view.getUint32(at, true) - 1];
    if (!kind) throw malformed(`the section for ${what} is of no known kind`);
    const size = view.getUint32(at + 4, true) * TYPED_ARRAYS[kind].BYTES_PER_ELEMENT;
    this.at = start + padded(size);
    if (this.at > bytes.length) throw malformed(`the section for ${what} runs past the end`);
    return new Section(kind, bytes.subarray(start, start + size));
  }
}

const REMEDIES: Record<string, string> = {
  Promise: 'Await it first.',
  Blob: 'Pass await blob.arrayBuffer().',
  File: 'Pass await file.arrayBuffer().',
  Response: 'Pass await response.arrayBuffer().',
  String: 'Read a file as binary, with no encoding, and pass its contents.',
};

/** The source may come from another realm, so `instanceof` would not know it. */
function viewOf(source: unknown): Uint8Array {
  const type = Object.prototype.toString.call(source).slice(8, -1);
  if (!ArrayBuffer.isView(source) && !/^(Shared)?ArrayBuffer$/.test(type)) {
    const found = type in REMEDIES ? `a ${type}` : describeValue(source);
    const remedy = REMEDIES[type] ?? 'Pass the bytes that snapshot() returned.';
    throw invalidSnapshot(`it must be a Uint8Array or an ArrayBuffer, not ${found}. ${remedy}`);
  }
  const binary = source as ArrayBufferView | ArrayBuffer;
  if (binary.byteLength === 0) {
    throw invalidSnapshot('it has no bytes. A buffer that was transferred is left empty.');
  }
  return ArrayBuffer.isView(binary)
    ? new Uint8Array(binary.buffer, binary.byteOffset, binary.byteLength)
    : new Uint8Array(binary);
}

function checkSignature(bytes: Uint8Array): void {
  const start = bytes.subarray(0, SIGNATURE.length);
  if (!start.every((byte, i) => byte === SIGNATURE[i])) throw invalidSnapshot(foreignCause(bytes));
  if (bytes.length < HEADER_SIZE) {
    throw invalidSnapshot(`it is truncated, to ${bytes.length} bytes.`);
  }
}

function foreignCause(bytes: Uint8Array): string {
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) return 'it is gzipped. Decompress it first.';
  const start = String.fromCharCode(...bytes.subarray(0, 16)).replaceAll('\0', '');
  return start.includes('DYN')
    ? 'it was altered, as happens to bytes that are handled as text. Store and read it as binary.'
    : 'it does not begin as a snapshot does. Pass the bytes that snapshot() returned.';
}

function checkHeader(view: DataView): void {
  const version = view.getUint32(VERSION_AT, true);
  if (version > VERSION) {
    throw invalidSnapshot(
      `it is in format version ${version}, from a later release. This one reads up to version ` +
        `${VERSION}; update dyn.`,
    );
  }
  if (version < 1) throw malformed('there is no format version 0');

  const { byteLength } = view;
  const length = view.getBigUint64(LENGTH_AT, true);
  if (length > byteLength) {
    throw invalidSnapshot(`it is truncated, to ${byteLength} of its ${length} bytes.`);
  }
  if (length < byteLength) {
    throw invalidSnapshot(
      `it says that it has ${length} bytes, and ${byteLength} were given. Pass a view of just ` +
        'the snapshot, not the buffer around it.',
    );
  }
}
