// Inserts under the worst-case method, and prints each bag: its blocks, and [the one being built].
import { dynamize } from '@dyn/core';
import { percent, printTable, sizesOf } from './print';
import { AS_IN_THE_PAPERS, scoreOf, sortedScores } from './scores';

const index = dynamize(sortedScores, { ...AS_IN_THE_PAPERS, method: 'worst-case' });
const bags = [3, 2, 1, 0];

const rows = [];
for (let n = 1; n <= 15; n++) {
  const { blocks, jobs } = index.set(n, scoreOf(n)).stats();
  const cells = bags.map((bag) => {
    const inUse = sizesOf(blocks.filter((block) => block.bag === bag));
    const job = jobs.find((job) => job.bag === bag);
    return job ? `${inUse} [${percent(job.progress)}]` : inUse;
  });
  rows.push([n, ...cells]);
}
printTable([['n', ...bags.map((bag) => `bag ${bag}`)], ...rows]);
