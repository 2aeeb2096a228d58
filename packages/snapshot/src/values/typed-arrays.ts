/** The typed arrays that the format holds, by name. */
export const TYPED_ARRAYS = {
  Int8Array,
  Uint8Array,
  Uint8ClampedArray,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
  Float64Array,
  BigInt64Array,
  BigUint64Array,
};

export type TypedArrayName = keyof typeof TYPED_ARRAYS;
export type TypedArray = (typeof TYPED_ARRAYS)[TypedArrayName]['prototype'];

export const isTypedArrayName = (name: unknown): name is TypedArrayName =>
  typeof name === 'string' && Object.hasOwn(TYPED_ARRAYS, name);

const IS_LITTLE_ENDIAN = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;

/** An array's bytes in little-endian order. They may be the array's own memory. */
export function bytesOf(array: TypedArray): Uint8Array {
  const bytes = new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
  return IS_LITTLE_ENDIAN ? bytes : reverseEach(bytes.slice(), array.BYTES_PER_ELEMENT);
}

/** Makes an array of little-endian bytes that fill their buffer, in that very buffer. */
export function toMachineOrder(name: TypedArrayName, bytes: Uint8Array<ArrayBuffer>): TypedArray {
  const Kind = TYPED_ARRAYS[name];
  if (!IS_LITTLE_ENDIAN) reverseEach(bytes, Kind.BYTES_PER_ELEMENT);
  return new Kind(bytes.buffer);
}

/** A new array from little-endian bytes, which may lie at any offset. */
export function arrayFrom(name: TypedArrayName, bytes: Uint8Array): TypedArray {
  return toMachineOrder(name, new Uint8Array(bytes));
}

/** The same, in the bytes' own memory if they lie as the machine wants them. */
export function viewFrom(name: TypedArrayName, bytes: Uint8Array): TypedArray {
  const Kind = TYPED_ARRAYS[name];
  const { buffer, byteOffset, length } = bytes;
  // Another thread could change shared memory after it was checked.
  if (!isOrdinary(buffer) || !IS_LITTLE_ENDIAN || byteOffset % Kind.BYTES_PER_ELEMENT !== 0) {
    return arrayFrom(name, bytes);
  }
  return new Kind(buffer as ArrayBuffer, byteOffset, length / Kind.BYTES_PER_ELEMENT);
}

/** Whether a buffer, from any realm, is neither shared nor resizable. */
export function isOrdinary(buffer: ArrayBufferLike): boolean {
  return buffer[Symbol.toStringTag] === 'ArrayBuffer' && !Reflect.get(buffer, 'resizable');
}

function reverseEach(bytes: Uint8Array, size: number): Uint8Array {
  for (let at = 0; at < bytes.length; at += size) bytes.subarray(at, at + size).reverse();
  return bytes;
}
