import type { Port } from './platform';

/** A heap of WebAssembly or asm.js is a whole number of pages, of at least this many bytes. */
const PAGE = 4096;

/**
 * Sends a build's result, and moves its buffers. Some cannot be moved, such as a WebAssembly memory
 * or the pool of Node's Buffers, and only trying tells. Then a copy is made here and moved instead.
 */
export function postResult(port: Port, result: unknown): void {
  const post = (result: unknown) => port.postMessage({ dyn: 'built', result }, buffersOf(result));
  // A browser that refuses a heap has already emptied the buffers before it in the list.
  const isAtRisk = buffersOf(result).some((buffer, i) => i > 0 && buffer.byteLength % PAGE === 0);
  const spare = isAtRisk ? structuredClone(result) : undefined;
  try {
    post(result);
  } catch {
    post(spare ?? structuredClone(result));
  }
}

/**
 * The buffers to move and not copy: the value's, or those of its fields or elements. A view of part
 * of a buffer is copied, since the rest may be a pool's or a WebAssembly module's. A
 * SharedArrayBuffer is no ArrayBuffer, and stays shared.
 */
function buffersOf(value: unknown): ArrayBuffer[] {
  const isFlat = typeof value !== 'object' || value === null || ArrayBuffer.isView(value);
  const buffers = [value, ...(isFlat ? [] : Object.values(value))].map((member) =>
    ArrayBuffer.isView(member) && member.byteLength === member.buffer.byteLength
      ? member.buffer
      : member,
  );
  return [...new Set(buffers.filter((buffer) => buffer instanceof ArrayBuffer))];
}
