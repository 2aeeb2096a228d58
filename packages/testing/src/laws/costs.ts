// `buildCost` and `mergeCost` bound the sum of the yields, on small inputs and on large ones.

import type { Steps } from '@dyn/core';
import fc from 'fast-check';
import { Finding, type Evidence } from '../fault';
import { faultOf, forAll, listOf, type Law } from '../law';
import type { Subject } from '../subject';

export const costsAreBounds: Law = (subject, plan) => {
  const { buildSteps, mergeSteps } = subject.structure;
  if (!buildSteps && !mergeSteps) return;
  forAll(
    'cost',
    plan,
    fc.tuple(listOf(plan.item, plan.maxItems)),
    ([items]) => checkCosts(subject, items),
    ([items]) => ({ items }),
  );

  // Lists this long are too slow for fast-check to shrink, so only their length is.
  const pool = fc.sample(fc.noBias(plan.item), { numRuns: plan.largestBuild, seed: plan.seed });
  for (const arrange of arrangementsOf(pool)) {
    const faultAt = (n: number) => {
      const items = arrange(n);
      try {
        plan.trial(() => checkCosts(subject, items));
      } catch (thrown) {
        return faultOf('cost', thrown, { items });
      }
    };
    let passing = 0;
    for (let n of sizesUpTo(pool.length)) {
      let fault = faultAt(n);
      while (fault && n - passing > 1) {
        const middle = (passing + n) >> 1;
        const smaller = faultAt(middle);
        if (smaller) [n, fault] = [middle, smaller];
        else passing = middle;
      }
      if (fault) throw fault;
      passing = n;
    }
  }
};

/** Just past each power of two, where a tree gains a level, and then `largest`. */
function sizesUpTo(largest: number): number[] {
  const sizes: number[] = [];
  for (let power = 16; power + 1 < largest; power *= 2) sizes.push(power + 1);
  return [...sizes, largest];
}

/** Ways to make a list of n items: random, all equal, sorted, reversed and organ-pipe. */
function arrangementsOf(pool: unknown[]): ((n: number) => unknown[])[] {
  const ranked = pool
    .map((item, index) => ({ item, index, key: sortKeyOf(item) }))
    .sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key));
  const sorted = (n: number) => ranked.filter(({ index }) => index < n).map(({ item }) => item);
  const alternate = (n: number, parity: number) => sorted(n).filter((_, i) => i % 2 === parity);
  return [
    (n) => pool.slice(0, n),
    (n) => new Array<unknown>(n).fill(pool[0]),
    sorted,
    (n) => sorted(n).reverse(),
    (n) => [...alternate(n, 0), ...alternate(n, 1).reverse()],
  ];
}

/** An item's first number or string, which is the best guess at what a build orders it by. */
function sortKeyOf(item: unknown, depth = 4): number | string {
  if (typeof item === 'number' || typeof item === 'string') return item;
  if (typeof item !== 'object' || item === null || depth === 0) return 0;
  return sortKeyOf(Object.values(item)[0], depth - 1);
}

function checkCosts(subject: Subject, items: unknown[]): void {
  const { structure } = subject;
  const n = items.length;
  if (structure.buildSteps) {
    const steps = structure.buildSteps(subject.recordsOf(items));
    checkWork(steps, `buildCost(${n})`, structure.buildCost!(n), { items });
  }
  for (const count of [2, 5]) {
    if (!structure.mergeSteps || n < count) return;
    const cut = (i: number) => Math.floor((i * n) / count);
    const parts = Array.from({ length: count }, (_, i) => items.slice(cut(i), cut(i + 1)));
    const steps = structure.mergeSteps(...subject.mergeInput(parts.map((p) => subject.build(p))));
    checkWork(steps, `mergeCost(${n}, ${count})`, structure.mergeCost!(n, count), { parts });
  }
}

function checkWork(steps: Steps<unknown>, call: string, cost: number, input: Evidence): void {
  const requireUnits = (units: number, source: string) => {
    if (Number.isFinite(units) && units >= 0) return;
    throw new Finding(`${source} is not a finite number, 0 or more`, { ...input, value: units });
  };
  requireUnits(cost, call);
  let work = 0;
  for (const units of steps) {
    requireUnits(units, `A yield under ${call}`);
    work += units;
  }
  if (work > cost)
    throw new Finding(`${call} is too low`, { ...input, cost, 'units yielded': work });
}
