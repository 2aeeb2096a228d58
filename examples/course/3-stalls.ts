// Counts the work of each insertion, and prints the average beside the costliest.
import { dynamize, type MethodName } from '@dyn/core';
import { printTable } from './print';
import { AS_IN_THE_PAPERS, scoreOf, sortedScores } from './scores';

function averageAndMost(method: MethodName, n: number): number[] {
  const index = dynamize(sortedScores, { ...AS_IN_THE_PAPERS, method });
  let total = 0;
  let most = 0;
  for (let student = 1; student <= n; student++) {
    const { work } = index.set(student, scoreOf(student)).stats();
    most = Math.max(most, work - total);
    total = work;
  }
  return [Math.round(total / n), most];
}

printTable([
  ['n', 'amortized: average', 'most', 'worst-case: average', 'most', 'bound'],
  ...[64, 512, 4096].map((n) => [
    n,
    ...averageAndMost('logarithmic', n),
    ...averageAndMost('worst-case', n),
    ((Math.log2(n) + 1) * sortedScores.buildCost!(n)) / n,
  ]),
]);
