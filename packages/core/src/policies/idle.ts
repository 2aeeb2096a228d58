// What `idle` works toward, and what it takes up next.

import type { Block } from '../storage/block';
import type { Contents } from '../storage/contents';

/**
 * Whether the items are in as few blocks as `maxBlockSize` allows, but for the fraction `slack`,
 * which may be in one more. The same fraction may be dead.
 */
export function isTidy(contents: Contents, maxBlockSize: number, slack: number): boolean {
  const { size, dead, retiring, current } = contents;
  const { blocks, buffer } = current.main;
  if (retiring.length > 0 || buffer || dead > slack * size) return false;
  const fewest = Math.max(1, Math.ceil(((1 + slack) * size) / maxBlockSize));
  const extra = blocks.length - fewest;
  if (extra > 1 || !blocks.every((block) => block.built)) return false;
  if (extra <= 0) return true;
  return slack > 0 && (fewest > 1 || Math.min(blocks[0].live, blocks[1].live) <= slack * size);
}

/**
 * The newest blocks, as far as they are of like size: the merge that removes blocks most cheaply.
 * Undefined if only a clean-up would help.
 */
export function cheapestMerge(
  { size, dead, current }: Contents,
  maxBlockSize: number,
  slack: number,
): Block[] | undefined {
  const { blocks } = current.main;
  const spared = slack > 0 && blocks.length > 1 && size - blocks[0].live <= slack * size ? 1 : 0;
  let start = blocks.length - 1;
  let sum = blocks[start].live;
  while (start > spared) {
    const { live } = blocks[start - 1];
    if (sum + live > maxBlockSize || (start < blocks.length - 1 && live > 2 * sum)) break;
    sum += live;
    start--;
  }
  const run = blocks.slice(start);
  const isPointless = run.length === 1 && run[0].built;
  const wouldBeDoneAgain = dead > slack * size && 2 * sum > size;
  return isPointless || wouldBeDoneAgain ? undefined : run;
}
