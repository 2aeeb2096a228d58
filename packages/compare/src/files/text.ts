import iconv from 'iconv-lite';
import { isUtf8 } from 'node:buffer';
import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { refuseFile, systemProblem } from '../common/errors';
import { bytesOf, countOf } from '../common/format';
import { MOST_ITEMS } from '../common/rows';

/** Just under the longest string that V8 can hold. */
export const MOST_BYTES = 500_000_000;

export function refuseSize(): never {
  refuseFile(
    `it is past the limit of ${bytesOf(MOST_BYTES)} or ${countOf(MOST_ITEMS)} rows. ` +
      'Cut it down to a sample',
  );
}

/** A file's bytes, or for '-' those of standard input. */
export async function readBytes(file: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    if (file !== '-') size = (await stat(file)).size;
    if (size <= MOST_BYTES) {
      size = 0;
      // A pipe tells its size only by ending.
      for await (const chunk of file === '-' ? process.stdin : createReadStream(file)) {
        chunks.push(chunk);
        size += chunk.length;
        if (size > MOST_BYTES) break;
      }
    }
  } catch (error) {
    refuseFile(systemProblem(error));
  }
  return size > MOST_BYTES ? refuseSize() : Buffer.concat(chunks);
}

const BYTE_ORDER_MARKS = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
  ['efbbbf', 'utf-8'],
];

/** Database exports leave the odd zero byte in their text. */
const STRAY_ZEROS = 8;

const NOT_TEXT = [
  ['504b0304', 'a zip archive or a spreadsheet. Unpack it, or save it as CSV'],
  ['d0cf11e0', 'a spreadsheet. Save it as CSV'],
  ['1f8b', 'compressed with gzip. Unpack it first'],
];

function encodingOf(bytes: Buffer): string {
  const opening = bytes.toString('hex', 0, 4);
  const lookUp = (table: string[][]) => table.find(([start]) => opening.startsWith(start))?.[1];
  const binary = lookUp(NOT_TEXT);
  if (binary) refuseFile(`it is ${binary}`);
  const marked = lookUp(BYTE_ORDER_MARKS);
  if (marked) return marked;

  // Digits and separators in UTF-16 have a zero for every other byte.
  const head = bytes.subarray(0, 4096);
  const zeros = (parity: number) => head.filter((byte, i) => !byte && i % 2 === parity).length;
  if (zeros(1) > head.length / 8 && zeros(0) < zeros(1) / 4) return 'utf-16le';
  if (zeros(0) > head.length / 8 && zeros(1) < zeros(0) / 4) return 'utf-16be';
  return isUtf8(bytes) ? 'utf-8' : 'windows-1252';
}

/** The text, without byte-order marks or an end-of-file mark, and with \n as its line end. */
export function decode(bytes: Buffer): { text: string; encoding: string } {
  const encoding = encodingOf(bytes);
  const decoded = iconv.decode(bytes, encoding);
  const zeros = decoded.slice(0, 4096).split('\0').length - 1;
  if (zeros > STRAY_ZEROS) refuseFile('it is not text. Give CSV, TSV or JSON');
  const text = decoded.replace(/\r\r?\n|\r/g, '\n').replaceAll('\uFEFF', '');
  return { text: text.endsWith('\x1a') ? text.slice(0, -1) : text, encoding };
}

/** Calls `visit` with each line that is not blank, and its number, until it returns false. */
export function eachLine(text: string, visit: (line: string, number: number) => unknown): void {
  for (let from = 0, number = 1; from < text.length; number++) {
    const found = text.indexOf('\n', from);
    const end = found < 0 ? text.length : found;
    const line = text.slice(from, end).trim();
    if (line !== '' && visit(line, number) === false) return;
    from = end + 1;
  }
}

/** For formats with a row on each line, which can be refused before any is parsed. */
export function checkLineCount(text: string): void {
  let lines = 0;
  eachLine(text, () => ++lines <= MOST_ITEMS + 1 || refuseSize());
}
