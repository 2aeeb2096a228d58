/* eslint-disable @typescript-eslint/no-explicit-any -- `any` stands for "some type" in constraints */

/** A decomposable searching problem: the answer over a union follows from those over its parts. */
export interface Query<Block = any, Args extends unknown[] = any[], Answer = any> {
  /** The answer over one block. */
  query(block: Block, ...args: Args): Answer;
  /** The answer over no items. It runs first in every query, so it is the place to check `args`. */
  empty(...args: Args): Answer;
  /** Associative and commutative. It may reuse `a`. */
  combine(a: Answer, b: Answer, ...args: Args): Answer;
  /** The answer `a` without the items behind `b`. With it, GHOST can serve the query. */
  subtract?(a: Answer, b: Answer, ...args: Args): Answer;
  /**
   * Says that the answer is an iterator that goes on reading the blocks. After an update, the index
   * makes its next step throw `INDEX_CHANGED`.
   */
  readonly lazy?: boolean;
  /** Fast path, filled in by `defineSearch`. */
  readonly search?: SearchPath<Block, Args, Answer>;
}

export type Queries<Block = any> = Record<string, Query<Block>>;

/** A query as one running state that visits every block: one result array, one shrinking bound. */
export interface Search<Block, Args extends unknown[], State, Answer> {
  /** Checks the arguments and makes the state. */
  start(...args: Args): State;
  /** Folds one block into the state. Old, large blocks come first. */
  visit(state: State, block: Block): void;
  finish(state: State): Answer;
}

export interface SearchPath<Block, Args extends unknown[], Answer> extends Search<
  Block,
  Args,
  unknown,
  Answer
> {
  /** The path is taken only while the query's `query` is still this one. */
  readonly standsFor: unknown;
}
