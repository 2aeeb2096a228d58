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

export const TOURNAMENTS = {
  right: {
    'a Float64Array': contest(
      (scores) => Float64Array.from(tournament.build(scores)),
      tournament.deleteAsDummy,
      (tree) => tree[1],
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
    'a scan of a Float64Array': [
      contest((scores) => Float64Array.from(scores), hide, max),
      /^best took/,
    ],
    'a scan of a Map': [
      contest(
        (scores) => new Map(scores.entries()),
        (scores, position) => scores.delete(position),
        (scores) => max([...scores.values()]),
      ),
      /^best took/,
    ],
    'a scan of a private field': [
      contest(
        (scores) => new Secretive(scores),
        (block, position) => block.hide(position),
        (block) => block.best(),
      ),
      /^best took/,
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
      /^deleteAsDummy/,
    ],
    'a sorted list that is searched from its best end': [
      contest(
        (scores) => ({ scores: [...scores], sorted: scores.toSorted((a, b) => a - b) }),
        ({ scores, sorted }, position) => sorted.splice(sorted.lastIndexOf(scores[position]), 1),
        ({ sorted }) => sorted.at(-1) ?? -Infinity,
      ),
      /^deleteAsDummy/,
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
