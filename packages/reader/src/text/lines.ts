import { isAscii, transcode } from 'node:buffer';
import { MOST_ROWS, refuseSize } from '../common/limits';

export const NEWLINE = 0x0a;
const RETURN = 0x0d;
export const SPACE = 0x20;
const END_OF_FILE = 0x1a;

/** Also drops the byte-order marks that joined files have in their middle. */
export function withPlainLineEnds(text: Buffer): Buffer {
  const end = text.at(-1) === END_OF_FILE ? text.length - 1 : text.length;
  if (!text.includes(RETURN) && !text.includes('\uFEFF')) return text.subarray(0, end);
  const plain = Buffer.allocUnsafe(end);
  let length = 0;
  for (let i = 0; i < end; i++) {
    const byte = text[i];
    if (byte === 0xef && text[i + 1] === 0xbb && text[i + 2] === 0xbf) i += 2;
    else if (byte !== RETURN) plain[length++] = byte;
    else if (text[text[i + 1] === RETURN ? i + 2 : i + 1] !== NEWLINE) plain[length++] = NEWLINE;
  }
  return plain.subarray(0, length);
}

/** Text that was copied from Markdown with the fence around it. Lines keep their numbers. */
export function unfenced(text: Buffer): Buffer {
  if (text.toString('latin1', 0, 3) !== '```' || !text.includes(NEWLINE)) return text;
  const [start, end] = [text.indexOf(NEWLINE), text.lastIndexOf('\n```')];
  return text.subarray(start, end >= start && isBlank(text.subarray(end + 4)) ? end : undefined);
}

/** Database exports leave the odd zero byte in their text. */
export const isText = (text: Buffer): boolean =>
  text.subarray(0, 4096).filter((byte) => byte === 0).length <= 8;

export const isBlank = (text: Buffer): boolean => text.every((byte) => byte <= SPACE);

/** Refuses too many rows before any is parsed. Returns the length of the longest line. */
export function checkLineCount(text: Buffer): number {
  let [lines, longest, start, isFilled] = [0, 0, 0, false];
  for (let i = 0; i < text.length; i++) {
    if (text[i] === NEWLINE) {
      longest = Math.max(longest, i - start);
      start = i + 1;
      isFilled = false;
    } else if (!isFilled && text[i] > SPACE) {
      isFilled = true;
      if (++lines > MOST_ROWS + 1) refuseSize();
    }
  }
  return Math.max(longest, text.length - start);
}

/** Node keeps a long string outside the heap if it comes from Latin-1 or UTF-16, not from UTF-8. */
export function stringOf(text: Buffer): string {
  if (isAscii(text)) return text.toString('latin1');
  return transcode(text, 'utf8', 'utf16le').toString('utf16le');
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
