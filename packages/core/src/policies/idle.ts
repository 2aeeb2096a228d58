// What `idle` works toward, and what it takes up next.

import { liveIn, type Block } from '../storage/block';
import type { Contents } from '../storage/contents';

/**
 * Whether the items are in as few blocks as `maxBlockSize` allows, but for the fraction `slack`,
 * which may be in one more. The same fraction of the slots may be spent.
 */
export function isTidy(contents: Contents, maxBlockSize: number, slack: number): boolean {
  const { size, spentSlots, retiring, current } = contents;
  const { blocks, buffer } = current.main;
  if (retiring.length > 0 || buffer || spentSlots > slack * size) return false;
  return (
    areFewEnough(contents, maxBlockSize, slack) && blocks.every(({ state }) => state === 'built')
  );
}

function areFewEnough({ size, current }: Contents, maxBlockSize: number, slack: number): boolean {
  const { blocks } = current.main;
  const extra = blocks.length - Math.max(1, Math.ceil(((1 + slack) * size) / maxBlockSize));
  if (extra !== 1) return extra < 1;
  return slack > 0 && blocks.slice(-2).some(({ live }) => live <= slack * size);
}

/**
 * The newest blocks, as far as they are of like size: the merge that removes blocks most cheaply.
 * Undefined if only a clean-up would help.
 */
export function cheapestMerge(
  contents: Contents,
  maxBlockSize: number,
  slack: number,
): Block[] | undefined {
  const { size, spentSlots, current } = contents;
  const { blocks } = current.main;
  const last = blocks.length - 1;
  const spared = slack > 0 && last > 0 && size - blocks[0].live <= slack * size ? 1 : 0;
  const onlyNeedsBuild =
    blocks[last].state !== 'built' && areFewEnough(contents, maxBlockSize, slack);
  let start = last;
  for (let sum = blocks[last].live; start > spared && !onlyNeedsBuild; start--) {
    const { live } = blocks[start - 1];
    if (sum + live > maxBlockSize || (start < last && live > 2 * sum)) break;
    sum += live;
  }
  const run = blocks.slice(start);
  const isPointless = run.length === 1 && run[0].state === 'built';
  const wouldBeDoneAgain = spentSlots > slack * size && 2 * liveIn(run) > size;
  return isPointless || wouldBeDoneAgain ? undefined : run;
}
