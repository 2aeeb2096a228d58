import { SIDE, type Command } from '@dyn/playground';

const MARGIN = 0.07;

/** The digits of `n` in reverse, after the point: Halton's sequence. */
function halton(n: number, base: number): number {
  return n === 0 ? 0 : ((n % base) + halton(Math.floor(n / base), base)) / base;
}

const inset = (fraction: number): number =>
  Math.round(SIDE * (MARGIN + (1 - 2 * MARGIN) * fraction));

/** The point with this key. Points keep apart, so that each shows in a small drawing. */
export const pointAt = (key: number) => ({
  key,
  x: inset(halton(key, 2)),
  y: inset(halton(key, 3)),
});

export const keysFrom = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, i) => first + i);

export const insertions = (first: number, last: number): Command[] =>
  keysFrom(first, last).map((key) => ({ verb: 'put', ...pointAt(key) }));

export const insertionsFromLeft = (count: number): Command[] =>
  keysFrom(1, count).map((key) => ({ verb: 'put', x: inset(key / count), y: pointAt(key).y }));

export const deletions = (...keys: number[]): Command[] =>
  keys.map((key) => ({ verb: 'take', key }));
