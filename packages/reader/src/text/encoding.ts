import iconv from 'iconv-lite';
import { isUtf8 } from 'node:buffer';
import { refuse, type Warning } from '../common/choice';
import { withPlainLineEnds } from './lines';

export interface Decoded {
  /** UTF-8 without byte-order marks, and with \n as its line end. */
  text: Buffer;
  encoding: string;
}

const BYTE_ORDER_MARKS = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
  ['efbbbf', 'utf-8'],
];

const CHUNK = 1 << 20;

/** Database exports leave the odd zero byte in their text. */
const STRAY_ZEROS = 8;

/** A kana, or two common kanji. Western text has only rare punctuation among these first bytes. */
const JAPANESE = /[\x82\x83][\x40-\xfc]|(?:[\x81-\x9f][\x40-\xfc]){2}/;

/** Western words have their accented letters among plain ones. */
const NOT_WESTERN = /[\x80-\xff]{4}/;

export const isEncoding = (name: unknown): boolean =>
  typeof name === 'string' && iconv.encodingExists(name);

export function decode(bytes: Buffer, stated: string | undefined, warnings: Warning[]): Decoded {
  const encoding = stated ?? encodingOf(bytes, warnings);
  const isReady = encoding === 'utf-8' && isUtf8(bytes);
  const text = withPlainLineEnds(isReady ? bytes : toUtf8(bytes, encoding));
  const zeros = text.subarray(0, 4096).filter((byte) => byte === 0).length;
  if (zeros > STRAY_ZEROS) refuse('it is not text. Give CSV, TSV or JSON');
  return { text, encoding };
}

function encodingOf(bytes: Buffer, warnings: Warning[]): string {
  const opening = bytes.toString('hex', 0, 4);
  const marked = BYTE_ORDER_MARKS.find(([mark]) => opening.startsWith(mark));
  if (marked) return marked[1];

  // Digits and separators in UTF-16 have a zero for every other byte.
  const head = bytes.subarray(0, 4096);
  const zeros = (parity: number) => head.filter((byte, i) => !byte && i % 2 === parity).length;
  if (zeros(1) > head.length / 8 && zeros(0) < zeros(1) / 4) return 'utf-16le';
  if (zeros(0) > head.length / 8 && zeros(1) < zeros(0) / 4) return 'utf-16be';
  return isUtf8(bytes) ? 'utf-8' : codePageOf(bytes, warnings);
}

/** Shift-JIS must be told apart, since the second byte of its characters may be a | or a \. */
function codePageOf(bytes: Buffer, warnings: Warning[]): string {
  const from = bytes.findIndex((byte) => byte >= 0x80);
  const sample = bytes.subarray(from, from + CHUNK);
  const raw = sample.toString('latin1');
  if (JAPANESE.test(raw) && !iconv.getDecoder('shift_jis').write(sample).includes('\uFFFD')) {
    return 'shift_jis';
  }
  if (NOT_WESTERN.test(raw)) {
    warnings.push(
      'The text is read as Windows-1252, and does not look like it. ' +
        'Name its encoding (gbk, big5, euc-kr or another), as in --encoding windows-1251',
    );
  }
  return 'windows-1252';
}

function toUtf8(bytes: Buffer, encoding: string): Buffer {
  const [decoder, encoder] = [iconv.getDecoder(encoding), iconv.getEncoder('utf-8')];
  const chunks: Buffer[] = [];
  for (let from = 0; from < bytes.length; from += CHUNK) {
    chunks.push(encoder.write(decoder.write(bytes.subarray(from, from + CHUNK))));
  }
  return Buffer.concat([...chunks, encoder.write(decoder.end() ?? '')]);
}
