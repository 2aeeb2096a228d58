import { analyse } from 'chardet';
import iconv from 'iconv-lite';
import { isUtf8 } from 'node:buffer';
import { withPlainLineEnds } from './lines';

const CHUNK = 1 << 20;

/** How many bytes decide the encoding. */
export const SAMPLED_BYTES = 1 << 16;

/** They need no flag, although chardet overlooks some of them. It is made for prose, not tables. */
const USUAL = ['windows-1252', 'shift_jis', 'utf-8', 'utf-16le', 'utf-16be'];

export const isEncoding = (name: unknown): boolean =>
  typeof name === 'string' && iconv.encodingExists(name);

/** The encodings that the bytes may have, the likeliest first. */
export function encodingsOf(bytes: Buffer): string[] {
  if (isUtf8(bytes)) return bytes.includes(0) ? USUAL.slice(2) : ['utf-8'];
  const from = Math.max(0, bytes.findIndex((byte) => byte > 0x7f) - 1024);
  const names = analyse(bytes.subarray(from, from + SAMPLED_BYTES)).map(({ name }) =>
    name.toLowerCase().replace(/^iso-8859-1$/, 'windows-1252'),
  );
  return [...new Set([...names, ...USUAL])].filter(isEncoding);
}

/** UTF-8 without byte-order marks, and with \n as its line end. Chunks keep it off the heap. */
export function decode(bytes: Buffer, encoding: string): Buffer {
  if (encoding === 'utf-8' && isUtf8(bytes)) return withPlainLineEnds(bytes);
  const [decoder, encoder] = [iconv.getDecoder(encoding), iconv.getEncoder('utf-8')];
  const chunks: Buffer[] = [];
  for (let from = 0; from < bytes.length; from += CHUNK) {
    chunks.push(encoder.write(decoder.write(bytes.subarray(from, from + CHUNK))));
  }
  return withPlainLineEnds(Buffer.concat([...chunks, encoder.write(decoder.end() ?? '')]));
}
