import type { Steps } from '@dyn/core';

/** How much work a tree's build does before it offers to pause. */
export const UNITS_PER_STEP = 1024;

/**
 * Calls `complete`, which returns its units of work, for each node from `last` down to `first`.
 * Where children have higher numbers than their parents, that is from the leaves up.
 */
export function* completeNodes(
  first: number,
  last: number,
  complete: (node: number) => number,
): Steps<void> {
  while (last >= first) {
    let units = 0;
    while (last >= first && units < UNITS_PER_STEP) units += complete(last--);
    yield units;
  }
}

/**
 * Which leaf has a row, counting from 0.
 * @param leafStarts The first row of each leaf. There are `leaves` of them, a power of two.
 */
export function leafOfRow(leafStarts: Int32Array, leaves: number, row: number): number {
  let leaf = 0;
  for (let step = leaves >> 1; step > 0; step >>= 1)
    leaf += step * +(leafStarts[leaf + step] <= row);
  return leaf;
}
