// The few codes of CBOR (RFC 8949) that the format uses. A value starts with a head: one byte with
// its major type in the top three bits, and a number in the other five or in the bytes that follow.

export const UNSIGNED = 0x00;
export const NEGATIVE = 0x20;
export const BYTES = 0x40;
export const TEXT = 0x60;
export const ARRAY = 0x80;
export const MAP = 0xa0;
export const TAG = 0xc0;

/** In a head's low bits: the number is in the next 1, 2, 4 or 8 bytes. */
export const IN_1 = 24;
export const IN_2 = 25;
export const IN_4 = 26;
export const IN_8 = 27;

export const FALSE = 0xf4;
export const TRUE = 0xf5;
export const NULL = 0xf6;
export const UNDEFINED = 0xf7;
export const DOUBLE = 0xfb;

/** Up to this length, a loop over ASCII is quicker than a call of `TextEncoder` or `TextDecoder`. */
export const SHORT_TEXT = 48;
