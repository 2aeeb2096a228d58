// Decisions that hold for all finite doubles: floating point where its error bound allows, and
// integers for the rest.

/** A relative error that covers 16 roundings. */
const ROUNDING = 2e-15;
/** An absolute error that covers a few products which underflow. */
const UNDERFLOW = 1e-300;

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** The numbers times one power of two, which keeps the sign of any homogeneous polynomial. */
export function toIntegers(values: readonly number[]): bigint[] {
  const parts = values.map((value) => {
    bits.setFloat64(0, value);
    const exponent = (bits.getUint16(0) >> 4) & 0x7ff;
    const high = (bits.getUint32(0) & 0xfffff) + (exponent > 0 ? 2 ** 20 : 0);
    const digits = Math.sign(value) * (high * 2 ** 32 + bits.getUint32(4));
    return { digits, exponent: value === 0 ? Infinity : Math.max(exponent, 1) };
  });
  const least = Math.min(...parts.map(({ exponent }) => exponent));
  return parts.map(({ digits, exponent }) =>
    digits === 0 ? 0n : BigInt(digits) << BigInt(exponent - least),
  );
}

/** The sign of (a − b)(c − d) − (e − f)(g − h), which is that of a cross product. */
// prettier-ignore
export function crossSign(
  a: number, b: number, c: number, d: number,
  e: number, f: number, g: number, h: number,
): number {
  const left = (a - b) * (c - d);
  const right = (e - f) * (g - h);
  const error = ROUNDING * (Math.abs(left) + Math.abs(right)) + UNDERFLOW;
  if (Math.abs(left - right) > error) return Math.sign(left - right);
  if ((a === b || c === d) && (e === f || g === h)) return 0;
  const [A, B, C, D, E, F, G, H] = toIntegers([a, b, c, d, e, f, g, h]);
  return Math.sign(Number((A - B) * (C - D) - (E - F) * (G - H)));
}
