import type { Query, Search } from './query';

type Operator<Args extends unknown[], Answer> = (a: Answer, b: Answer, ...args: Args) => Answer;

/** A query that GHOST can serve. */
export type CountingQuery<Block, Args extends unknown[], Answer> = Query<Block, Args, Answer> & {
  subtract: Operator<Args, Answer>;
};

/** Makes a query from a search. Its `query` and `empty` are derived. */
export function defineSearch<Block, Args extends unknown[], State, Answer>(
  search: Search<Block, Args, State, Answer> & {
    combine: NoInfer<Operator<Args, Answer>>;
    subtract: NoInfer<Operator<Args, Answer>>;
  },
): CountingQuery<Block, Args, Answer>;
export function defineSearch<Block, Args extends unknown[], State, Answer>(
  search: Search<Block, Args, State, Answer> & {
    combine: NoInfer<Operator<Args, Answer>>;
    lazy?: boolean;
  },
): Query<Block, Args, Answer>;
export function defineSearch<Block, Args extends unknown[], State, Answer>({
  start,
  visit,
  finish,
  ...operators
}: Search<Block, Args, State, Answer> & { combine: Operator<Args, Answer> }): Query<
  Block,
  Args,
  Answer
> {
  function query(block: Block, ...args: Args): Answer {
    const state = start(...args);
    visit(state, block);
    return finish(state);
  }
  return {
    ...operators,
    query,
    empty: (...args) => finish(start(...args)),
    search: { start, visit, finish, standsFor: query },
  };
}

/** Any query as a search: its own, or `combine` folded over the blocks. */
export function searchOf<Block, Args extends unknown[], Answer>(
  query: Query<Block, Args, Answer>,
): Search<Block, Args, unknown, Answer> {
  if (query.search && query.search.standsFor === query.query) return query.search;
  const folding: Search<Block, Args, { args: Args; answer: Answer }, Answer> = {
    start: (...args) => ({ args, answer: query.empty(...args) }),
    visit(state, block) {
      state.answer = query.combine(state.answer, query.query(block, ...state.args), ...state.args);
    },
    finish: (state) => state.answer,
  };
  return folding;
}
