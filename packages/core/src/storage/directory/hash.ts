import type { Key } from '../../contract/keys';

const double = new Float64Array(1);
const halves = new Int32Array(double.buffer);

/** A 32-bit hash. No two integers of 32 bits share one. */
export function hashKey(key: Key): number {
  if (typeof key === 'string') {
    let hash = key.length;
    for (let i = 0; i < key.length; i++) {
      hash = Math.imul(hash ^ key.charCodeAt(i), 0x2c9277b5);
      hash ^= hash >>> 15;
    }
    return scramble(hash);
  }
  if ((key | 0) === key) return scramble(key);
  if (Number.isNaN(key)) return 0;
  double[0] = key;
  return scramble(halves[0] ^ scramble(halves[1]));
}

/** A permutation of the 32-bit integers in which each input bit affects every output bit. */
function scramble(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return bits ^ (bits >>> 16);
}
