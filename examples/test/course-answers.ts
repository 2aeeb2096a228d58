// More answers to each exercise than its starter and its solution. A wrong one comes with its fault.
import { timesBuilt } from '../course/solutions/2-times-built';
import { countStalls } from '../course/solutions/3-count-stalls';
import { blocksInBag } from '../course/solutions/4-blocks-in-bag';
import { bestOf, tallies } from '../course/solutions/5-best-score';
import { loadCounted } from './course-counted';

const { max, TOURNAMENTS } = loadCounted(`${__dirname}/course-tournaments`);

const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);
const upTo = (n) => Array.from({ length: n }, (_, i) => i + 1);

/** A structure whose block is its one answer. */
const answering = (name, build, combine, subtract) => ({
  build,
  queries: { [name]: { query: (block) => block, empty: () => build([]), combine, subtract } },
});
const listing = (name, subtract) =>
  answering(
    name,
    (scores) => [...scores],
    (a, b) => [...a, ...b],
    subtract,
  );
const averaging = (combine) => ({
  totals: answering(
    'total',
    (scores) => [sum(scores) / scores.length || 0, scores.length],
    combine,
  ),
  meanOf: ([mean]) => mean,
});

const inverse = (n, depth) => 2 - (n - 1) ** (1 / (depth - 1));
const ifPositive = (formula) => ({
  deltaFor: (n, depth) => (formula(n, depth) > 0 ? formula(n, depth) : undefined),
});

const spendingBy = (rank, take = Math.min) => ({
  spend(budget, merges) {
    const units = merges.map(() => 0);
    for (const merge of merges.toSorted((a, b) => rank(a) - rank(b))) {
      budget -= units[merges.indexOf(merge)] = take(budget, merge.left);
    }
    return units;
  },
});
const bySize = ({ size }) => size;

export const ANSWERS = {
  '1-mean': {
    right: {
      'a weighted mean': averaging(([a, m], [b, n]) => [(a * m + b * n) / (m + n), m + n]),
      'a list': { totals: listing('total'), meanOf: (all) => sum(all) / all.length },
    },
    wrong: {
      'swapped weights': [
        averaging(([a, m], [b, n]) => [(a * n + b * m) / (m + n), m + n]),
        'the mean is',
      ],
      'another name for the query': [{ totals: listing('all'), meanOf: sum }, 'named total'],
      'no queries': [{ totals: { build: sum }, meanOf: sum }, 'queries'],
    },
  },
  '2-times-built': {
    right: {
      'a count of the builds that reach back to it': {
        timesBuilt: (item, n) => upTo(n).filter((t) => t - (t & -t) < item && item <= t).length,
      },
      'a count of the distinct blocks': {
        timesBuilt: (item, n) =>
          new Set(
            upTo(8)
              .map((i) => Math.ceil(item / 2 ** (i - 1)) * 2 ** (i - 1))
              .filter((t) => t <= n),
          ).size,
      },
    },
    wrong: {
      'the upper bound': [
        { timesBuilt: (_, n) => Math.floor(Math.log2(n)) + 1 },
        'timesBuilt(2, 2)',
      ],
      'only the rebuilds': [
        { timesBuilt: (item, n) => timesBuilt(item, n) - 1 },
        'is 0, and should be 1',
      ],
      'a missing return': [{ timesBuilt() {} }, 'is undefined'],
    },
  },
  '3-count-stalls': {
    right: {
      'a loop over the insertions': {
        countStalls: (n, budget) =>
          upTo(n).filter((t) => (t & -t) * (Math.log2(t & -t) + 1) > budget).length,
      },
      'a shift': {
        countStalls: (n, budget) => n >> upTo(30).findIndex((i) => 2 ** (i - 1) * i > budget),
      },
    },
    wrong: {
      'costs that only reach the budget': [
        { countStalls: (n, budget) => countStalls(n, budget - 1) },
        'countStalls(1, 1)',
      ],
      'one insertion too few': [
        { countStalls: (n, budget) => countStalls(n - 1, budget) },
        'countStalls(1, 0)',
      ],
    },
  },
  '4-blocks-in-bag': {
    right: {
      cases: {
        blocksInBag(bag, n) {
          const arrived = ((n + 2) >> bag) - 2;
          return arrived < 2 ? Math.max(arrived, 0) : 2 + (arrived % 2);
        },
      },
      'the digits of n + 2': {
        blocksInBag: (bag, n) =>
          (n + 2) >> bag < 3 ? 0 : (((n + 2) >> bag) & 1) + ((n + 2) >> bag > 3 ? 2 : 0),
      },
    },
    wrong: {
      'a bag of at most two': [
        { blocksInBag: (bag, n) => Math.min(2, blocksInBag(bag, n)) },
        'blocksInBag(0, 3)',
      ],
      'merges that end early': [
        { blocksInBag: (bag, n) => blocksInBag(bag, bag > 0 ? n + 1 : n) },
        'blocksInBag(1, 3)',
      ],
    },
  },
  '5-best-score': {
    right: {
      'a list': {
        tallies: listing('tally', (a, b) =>
          b.reduce((rest, score) => rest.toSpliced(rest.indexOf(score), 1), a),
        ),
        bestOf: max,
      },
      'the digits of one large number': {
        tallies: answering(
          'tally',
          (scores) => scores.reduce((all, score) => all + (1n << BigInt(8 * score)), 0n),
          (a, b) => a + b,
          (a, b) => a - b,
        ),
        bestOf: (all) => (all.toString(2).length - 1) >> 3,
      },
    },
    wrong: {
      'a set, which forgets equal scores': [
        {
          tallies: listing('tally', (a, b) => a.filter((score) => !b.includes(score))),
          bestOf: max,
        },
        'After deleting',
      ],
      'no subtract': [{ tallies: listing('tally'), bestOf: max }, 'subtract'],
      'a tally that overlooks 0': [
        { tallies, bestOf: (tally) => bestOf(tally.with(0, 0)) },
        'should be 0',
      ],
      'a tally that ends at 99': [
        { tallies, bestOf: (tally) => bestOf(tally.slice(0, 100)) },
        'should be 100',
      ],
    },
  },
  '6-tournament': TOURNAMENTS,
  '7-choose-delta': {
    right: {
      'the bound rounded down': ifPositive((n, depth) => 2 - n ** (1 / depth)),
      'a search in hundredths': {
        deltaFor: (n, depth) =>
          upTo(99)
            .map((i) => i / 100)
            .findLast((delta) => Math.log(n - 1) / Math.log(2 - delta) + 1 <= depth),
      },
    },
    wrong: {
      'a δ below 0': [{ deltaFor: inverse }, 'must be between 0 and 1, or else undefined'],
      'a level too many': [ifPositive((n, depth) => inverse(n, depth + 2)), 'the bound is 14.00'],
      'a level too few': [ifPositive((n, depth) => inverse(n, depth - 1)), 'would do'],
      'never a δ': [{ deltaFor: () => undefined }, 'is undefined, but δ = 0.010 would do'],
    },
  },
  '8-smallest-first': {
    right: {
      'a sorted copy': spendingBy(bySize),
      'a negative zero': spendingBy(bySize, (budget, left) => Math.min(budget, left) || -0),
    },
    wrong: {
      'the largest first': [spendingBy(({ size }) => -size), 'should be [ 1, 0 ]'],
      'the least work first': [spendingBy(({ left }) => left), 'should be'],
      'more than a merge can use': [spendingBy(bySize, (budget) => budget), 'should be'],
      'the units in sorted order': [
        {
          spend: (budget, merges) =>
            spendingBy(bySize).spend(
              budget,
              merges.sort((a, b) => a.size - b.size),
            ),
        },
        'should be [ 0, 1 ]',
      ],
    },
  },
};
