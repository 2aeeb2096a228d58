import { dynamize, type MethodName } from '@dyn/core';
import { sortedArray } from './structures/sorted-array';

const withoutMerge = { ...sortedArray, mergeSteps: undefined };

function workPerItem(structure: typeof sortedArray, method: MethodName, n: number): string {
  const index = dynamize(structure, { method });
  for (let key = 0; key < n; key++) index.set(key, Math.sin(key));
  return (index.stats().work / n).toFixed(0);
}

const print = (...cells: unknown[]) => console.log(cells.map((c) => `${c}`.padStart(12)).join(''));

print('method', 'items', 'build', 'merge');
for (const method of ['logarithmic', 'worst-case'] as const) {
  for (const n of [1000, 10_000, 100_000]) {
    print(method, n, workPerItem(withoutMerge, method, n), workPerItem(sortedArray, method, n));
  }
}
