import { BYTES, DOUBLE, IN_1, IN_2, IN_4, IN_8 } from './cbor';
import { NEGATIVE, SHORT_TEXT, TEXT, UNSIGNED } from './cbor';

const LONGEST_HEAD = 9;
const LONE_SURROGATE = /\p{Surrogate}/u;

/** Appends CBOR's heads, numbers and text to a buffer that grows. */
export class CborWriter {
  /** Lowering it takes back what was written since. */
  length = 0;
  private bytes = new Uint8Array(1024);
  private view = new DataView(this.bytes.buffer);
  private readonly encoder = new TextEncoder();

  /** Returns a copy of what was written, and starts again. */
  take(): Uint8Array {
    const taken = this.bytes.slice(0, this.length);
    this.length = 0;
    return taken;
  }

  byte(code: number): void {
    this.reserve(1);
    this.bytes[this.length++] = code;
  }

  head(major: number, number: number): void {
    if (number < IN_1) this.byte(major | number);
    else this.longHead(major, number);
  }

  number(value: number): void {
    if (Number.isSafeInteger(value) && !Object.is(value, -0)) {
      return value < 0 ? this.head(NEGATIVE, -1 - value) : this.head(UNSIGNED, value);
    }
    this.reserve(LONGEST_HEAD);
    this.bytes[this.length] = DOUBLE;
    this.view.setFloat64(this.length + 1, value);
    this.length += LONGEST_HEAD;
  }

  /** Writes nothing and returns false for text with a lone surrogate, which UTF-8 has no form for. */
  text(text: string): boolean {
    const count = text.length;
    if (count > SHORT_TEXT) return this.anyText(text);
    this.reserve(2 + count);
    const { bytes } = this;
    let at = this.length;
    if (count >= IN_1) bytes[at++] = TEXT | IN_1;
    bytes[at++] = count < IN_1 ? TEXT | count : count;
    for (let i = 0; i < count; i++) {
      const unit = text.charCodeAt(i);
      if (unit > 0x7f) return this.anyText(text);
      bytes[at++] = unit;
    }
    this.length = at;
    return true;
  }

  byteString(bytes: Uint8Array): void {
    this.head(BYTES, bytes.length);
    this.reserve(bytes.length);
    this.bytes.set(bytes, this.length);
    this.length += bytes.length;
  }

  /** Appends a copy of some bytes of the buffer. */
  repeat(from: number, to: number): void {
    this.reserve(to - from);
    this.bytes.copyWithin(this.length, from, to);
    this.length += to - from;
  }

  private anyText(text: string): boolean {
    if (LONE_SURROGATE.test(text)) return false;
    this.reserve(LONGEST_HEAD + 3 * text.length);
    const start = this.length + LONGEST_HEAD;
    const { written } = this.encoder.encodeInto(text, this.bytes.subarray(start));
    this.head(TEXT, written);
    this.bytes.copyWithin(this.length, start, start + written);
    this.length += written;
    return true;
  }

  private longHead(major: number, number: number): void {
    this.reserve(LONGEST_HEAD);
    const { view } = this;
    const at = this.length + 1;
    const code = number < 2 ** 8 ? IN_1 : number < 2 ** 16 ? IN_2 : number < 2 ** 32 ? IN_4 : IN_8;
    view.setUint8(at - 1, major | code);
    if (code === IN_1) view.setUint8(at, number);
    else if (code === IN_2) view.setUint16(at, number);
    else if (code === IN_4) view.setUint32(at, number);
    else view.setBigUint64(at, BigInt(number));
    this.length = at + (1 << (code - IN_1));
  }

  private reserve(count: number): void {
    if (this.length + count > this.bytes.length) this.grow(this.length + count);
  }

  private grow(needed: number): void {
    const grown = new Uint8Array(Math.max(needed, 2 * this.length));
    grown.set(this.bytes.subarray(0, this.length));
    this.bytes = grown;
    this.view = new DataView(grown.buffer);
  }
}
