import { asList, defineStructure, dynamize } from '@dyn/core';

const list = defineStructure({
  build: (items) => items,
  queries: { all: { query: (items) => [...items], ...asList } },
});

/** An index that takes any item. */
export const anyItems = () => dynamize(list);

/** One of each form that a key or an item can take. A kept file holds them, so only add files. */
export const PLAIN_DATA = [
  [0, Infinity],
  ['', -Infinity],
  [-1, NaN],
  [1.5, -0],
  [2 ** 53 - 1, undefined],
  ['__proto__', JSON.parse('{ "__proto__": { "polluted": true }, "b": 1, "a": 2 }')],
  [1, [null, true, false, undefined, '', 2 ** 53, -(2 ** 53) + 1, 5e-324]],
  ['1', new Date(1e12)],
  [NaN, [0n, -255n, 2n ** 200n]],
  [Infinity, ['\ud800', 'a\udc00b', '\ufeffmark', '😀 é']],
  ['\udfff', { '\ud800': Object.assign(Object.create(null), { bare: 1 }) }],
  ['integers', [Int8Array, Int16Array, Int32Array].map((Kind) => Kind.of(-2, 3))],
  ['naturals', [Uint8Array, Uint8ClampedArray, Uint16Array, Uint32Array].map((K) => K.of(2, 3))],
  ['floats', [Float32Array.of(-0, NaN), Float64Array.of(1, 0.1, 3).subarray(1), new Int8Array(0)]],
  ['wide', [BigInt64Array.of(-1n), BigUint64Array.of(2n ** 63n)]],
];
