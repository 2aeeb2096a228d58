import { IN_1, IN_2, IN_4, IN_8, SHORT_TEXT } from './cbor';
import { isOrdinary } from './typed-arrays';

/** For each length, a list for the characters of a short text. No user's code runs while one is in use. */
const UNITS: number[][] = [];

/** Reads CBOR's heads, numbers and text. It throws before it would read past the end. */
export class CborReader {
  at = 0;
  private readonly view: DataView;
  private readonly decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  /** Browsers decode no text in a buffer that is shared or resizable. */
  private readonly mustCopy: boolean;

  constructor(private readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.mustCopy = !isOrdinary(bytes.buffer);
  }

  get left(): number {
    return this.bytes.length - this.at;
  }

  byte(): number {
    return this.bytes[this.skip(1)];
  }

  /** The number of the head whose first byte was just read. */
  numberOf(first: number): number {
    const code = first & 31;
    if (code < IN_1) return code;
    if (code === IN_1) return this.byte();
    if (code === IN_2) return this.view.getUint16(this.skip(2));
    if (code === IN_4) return this.view.getUint32(this.skip(4));
    if (code !== IN_8) throw new Error('a length is not definite');
    const number = Number(this.view.getBigUint64(this.skip(8)));
    if (Number.isSafeInteger(number)) return number;
    throw new Error('an integer is not safe');
  }

  double(): number {
    return this.view.getFloat64(this.skip(8));
  }

  /** A view of the next bytes. */
  byteString(count: number): Uint8Array {
    return this.bytes.subarray(this.skip(count), this.at);
  }

  text(count: number): string {
    const { bytes } = this;
    const from = this.skip(count);
    if (count <= SHORT_TEXT) {
      const units = (UNITS[count] ??= Array.from({ length: count }, () => 0));
      let bits = 0;
      for (let i = 0; i < count; i++) bits |= units[i] = bytes[from + i];
      if (bits <= 0x7f) return String.fromCharCode.apply(null, units);
    }
    const utf8 = this.mustCopy ? bytes.slice(from, this.at) : bytes.subarray(from, this.at);
    return this.decoder.decode(utf8);
  }

  /** Skips the next `count` bytes if they are the same as the earlier ones at `from`. */
  skipRepeat(from: number, count: number): boolean {
    const { bytes, at } = this;
    if (count > this.left) return false;
    for (let i = 0; i < count; i++) if (bytes[at + i] !== bytes[from + i]) return false;
    this.at = at + count;
    return true;
  }

  /** Returns where the skipped bytes start. */
  private skip(count: number): number {
    const { at } = this;
    if (count > this.left) throw new Error('there is not enough data');
    this.at = at + count;
    return at;
  }
}
