// XXH32 with seed 0. The libraries that are fast enough for a restore need WebAssembly or Node.

import { inSteps, type Steps } from '@dyn/core';

const PRIME_1 = 0x9e3779b1 | 0;
const PRIME_2 = 0x85ebca77 | 0;
const PRIME_3 = 0xc2b2ae3d | 0;
const PRIME_4 = 0x27d4eb2f;
const PRIME_5 = 0x165667b1;

const STRIPE = 16;
const BYTES_PER_STEP = 2 ** 14;

const rotate = (word: number, bits: number): number => (word << bits) | (word >>> (32 - bits));

const absorb = (lane: number, word: number): number =>
  Math.imul(rotate((lane + Math.imul(word, PRIME_2)) | 0, 13), PRIME_1);

/** The hash of the bytes `from` to `to`, as an unsigned integer. */
export function* checksum(view: DataView, from: number, to: number): Steps<number> {
  const stripesEnd = to - ((to - from) % STRIPE);
  const lanes = Int32Array.of(PRIME_1 + PRIME_2, PRIME_2, 0, -PRIME_1);
  const absorbRun = (start: number, end: number) =>
    absorbStripes(lanes, view, from + start, from + end);
  yield* inSteps(stripesEnd - from, absorbRun, BYTES_PER_STEP);
  const [a, b, c, d] = lanes;
  let hash =
    stripesEnd > from ? rotate(a, 1) + rotate(b, 7) + rotate(c, 12) + rotate(d, 18) : PRIME_5;
  hash = (hash + to - from) | 0;
  let at = stripesEnd;
  for (; at + 4 <= to; at += 4) {
    hash = Math.imul(rotate(hash + Math.imul(view.getInt32(at, true), PRIME_3), 17), PRIME_4);
  }
  for (; at < to; at++) {
    hash = Math.imul(rotate(hash + Math.imul(view.getUint8(at), PRIME_5), 11), PRIME_1);
  }
  hash = Math.imul(hash ^ (hash >>> 15), PRIME_2);
  hash = Math.imul(hash ^ (hash >>> 13), PRIME_3);
  return (hash ^ (hash >>> 16)) >>> 0;
}

function absorbStripes(lanes: Int32Array, view: DataView, from: number, to: number): void {
  let a = lanes[0];
  let b = lanes[1];
  let c = lanes[2];
  let d = lanes[3];
  for (let at = from; at < to; at += STRIPE) {
    a = absorb(a, view.getInt32(at, true));
    b = absorb(b, view.getInt32(at + 4, true));
    c = absorb(c, view.getInt32(at + 8, true));
    d = absorb(d, view.getInt32(at + 12, true));
  }
  lanes.set([a, b, c, d]);
}
