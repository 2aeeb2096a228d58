// Answers to exercise 6, which keep their scores in every way that a checker might overlook.
import { tournament } from '../course/solutions/6-tournament';

export const max = (numbers) => numbers.reduce((a, b) => Math.max(a, b), -Infinity);

const contest = (build, deleteAsDummy, best) => ({
  tournament: {
    build,
    deleteAsDummy,
    queries: { best: { ...tournament.queries.best, query: best } },
  },
});
const hide = (scores, position) => (scores[position] = -Infinity);

class Secretive {
  #scores;
  constructor(scores) {
    this.#scores = [...scores];
  }
  hide = (position) => hide(this.#scores, position);
  best = () => max(this.#scores);
}

function linkedTree(scores) {
  const leaves = scores.map((best) => ({ best }));
  const queue = [...leaves];
  for (let i = 0; i + 1 < queue.length; i += 2) {
    const [a, b] = [queue[i], queue[i + 1]];
    queue.push((a.parent = b.parent = { a, b, best: Math.max(a.best, b.best) }));
  }
  return { leaves, root: queue.at(-1) };
}

function hideLeaf({ leaves }, position) {
  leaves[position].best = -Infinity;
  for (let node = leaves[position].parent; node; node = node.parent) {
    node.best = Math.max(node.a.best, node.b.best);
  }
}

/** A tournament whose dummies, and whose answer over nothing, are `nothing`. */
const withSentinel = (nothing) => ({
  tournament: {
    ...tournament,
    deleteAsDummy(tree, position) {
      let node = tree.length / 2 + position;
      tree[node] = nothing;
      for (node >>= 1; node > 0; node >>= 1)
        tree[node] = Math.max(tree[2 * node], tree[2 * node + 1]);
    },
    queries: { best: { ...tournament.queries.best, empty: () => nothing } },
  },
});

const withLeavesIn = (List) =>
  contest(
    (scores) => List.from(tournament.build(scores)),
    tournament.deleteAsDummy,
    (tree) => tree[1],
  );

const bestFirst = (scores) => [...scores.keys()].sort((a, b) => scores[b] - scores[a]);

function chain(scores) {
  const links = scores.map((score) => ({ score }));
  const ring = [{ score: -Infinity }, ...bestFirst(scores).map((position) => links[position])];
  ring.forEach((link, i) => ((link.above = ring.at(i - 1)).below = link));
  return { links, head: ring[0] };
}

function unlink({ links }, position) {
  const { above, below } = links[position];
  [above.below, below.above] = [below, above];
}

function inGroups(scores) {
  const size = Math.ceil(Math.sqrt(scores.length));
  const groups = Array.from({ length: size }, (_, i) => scores.slice(i * size, (i + 1) * size));
  return { size, groups, maxima: groups.map(max), best: max(scores) };
}

function hideInGroup(block, position) {
  const group = Math.floor(position / block.size);
  hide(block.groups[group], position % block.size);
  block.maxima[group] = Math.max(...block.groups[group]);
  block.best = Math.max.apply(null, block.maxima);
}

const sortedOnce = (scores) => ({ scores: [...scores], order: bestFirst(scores), top: 0 });

function skipTheDead(block) {
  while (block.scores[block.order[block.top]] === -Infinity) block.top++;
  return block.scores[block.order[block.top]] ?? -Infinity;
}

export const TOURNAMENTS = {
  right: {
    'a Float64Array': withLeavesIn(Float64Array),
    'a sorted chain': contest(chain, unlink, ({ head }) => head.below.score),
    'matches that are slices': contest(
      tournament.build,
      (tree, position) => {
        let node = tree.length / 2 + position;
        hide(tree, node);
        for (node >>= 1; node > 0; node >>= 1)
          tree[node] = Math.max(...tree.slice(2 * node, 2 * node + 2));
      },
      (tree) => tree.at(1),
    ),
    'linked nodes': contest(linkedTree, hideLeaf, ({ root }) => root.best),
    buildSteps: {
      tournament: {
        ...tournament,
        build: undefined,
        buildCost: (n) => n,
        *buildSteps(scores) {
          yield scores.length;
          return tournament.build(scores);
        },
      },
    },
  },
  wrong: {
    '0 for a dummy': [withSentinel(0), /the best score is 0, and should be -\d+\./],
    'a large negative number for a dummy': [withSentinel(-1e18), 'is -1000000000000000000, and'],
    'an Int32Array': [withLeavesIn(Int32Array), 'the best score is'],
    'a Float32Array': [withLeavesIn(Float32Array), 'the best score is'],
    'the maxima of √n groups': [
      contest(inGroups, hideInGroup, ({ best }) => best),
      /^deleteAsDummy took 1\d\d steps/,
    ],
    'a pointer that skips the dead in a deletion': [
      contest(
        sortedOnce,
        (block, position) => [hide(block.scores, position), skipTheDead(block)],
        skipTheDead,
      ),
      /^deleteAsDummy took 40\d\d steps/,
    ],
    'a pointer that skips the dead in a query': [
      contest(sortedOnce, ({ scores }, position) => hide(scores, position), skipTheDead),
      /^best took 40\d\d steps/,
    ],
    'a walk down the tree in each query': [
      contest(tournament.build, tournament.deleteAsDummy, (tree) => {
        let node = 1;
        while (2 * node < tree.length) node = 2 * node + Number(tree[2 * node] < tree[node]);
        return tree[node];
      }),
      /^best took \d\d steps/,
    ],
    'a scan of a Float64Array': [
      contest((scores) => Float64Array.from(scores), hide, max),
      /^best took \d+ steps/,
    ],
    'a scan of a Map': [
      contest(
        (scores) => new Map(scores.entries()),
        (scores, position) => scores.delete(position),
        (scores) => max([...scores.values()]),
      ),
      /^best took \d+ steps/,
    ],
    'a scan of a private field': [
      contest(
        (scores) => new Secretive(scores),
        (block, position) => block.hide(position),
        (block) => block.best(),
      ),
      /^best took \d+ steps/,
    ],
    'a scan in each deletion': [
      contest(
        (scores) => ({ scores: [...scores], best: max(scores) }),
        (block, position) => {
          hide(block.scores, position);
          block.best = max(block.scores);
        },
        ({ best }) => best,
      ),
      /^deleteAsDummy took/,
    ],
    'a sorted list that is searched from its best end': [
      contest(
        (scores) => ({ scores: [...scores], sorted: scores.toSorted((a, b) => a - b) }),
        ({ scores, sorted }, position) => sorted.splice(sorted.lastIndexOf(scores[position]), 1),
        ({ sorted }) => sorted.at(-1) ?? -Infinity,
      ),
      /^deleteAsDummy took/,
    ],
    'a deletion that hides nothing': [
      contest(
        max,
        () => {},
        (best) => best,
      ),
      'After deleting',
    ],
    'no deleteAsDummy': [contest(max, undefined, (best) => best), 'deleteAsDummy'],
  },
};
