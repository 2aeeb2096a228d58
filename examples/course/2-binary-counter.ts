// Inserts under the logarithmic method, and prints the blocks beside the size in binary.
import { dynamize } from '@dyn/core';
import { printTable, sizesOf } from './print';
import { AS_IN_THE_PAPERS, scoreOf, sortedScores } from './scores';

let built = 0;
const index = dynamize(sortedScores, {
  ...AS_IN_THE_PAPERS,
  method: 'logarithmic',
  onEvent(event) {
    if (event.type === 'block-in-use') built = event.block.size;
  },
});

const rows = [];
for (let n = 1; n <= 9; n++) {
  index.set(n, scoreOf(n));
  rows.push([n, n.toString(2).padStart(4, '0'), sizesOf(index.stats().blocks), built]);
}
printTable([['n', 'binary', 'blocks', 'just built'], ...rows]);
