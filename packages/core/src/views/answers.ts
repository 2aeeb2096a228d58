// A view answers from the blocks that it holds, and from a small index of its own. That has the rows
// which have become dummies since, and those of the held blocks that cannot answer. It is GHOST
// turned round. Updates only note those rows, and the view's next query builds them.

import type { Key } from '../contract/keys';
import type { Answering, Side, Visitor } from '../store/answer';
import { toRead, type BlockToRead } from '../store/blocks';
import { Store } from '../store/store';
import type { HeldBlock } from './held';
import type { Moment } from './moment';

export class ViewAnswers implements Answering {
  readonly hasGhosts: boolean;
  /** Within `read`: while this stays the same, so does all that a search is reading. */
  stamp = 0;
  private readonly shared: Record<Side, HeldBlock[]>;
  private own: Store | undefined = undefined;
  private dummiesTaken = 0;
  private readonly copied = new Set<HeldBlock>();
  private queries = 0;

  constructor(private readonly moment: Moment) {
    this.hasGhosts = moment.hasGhosts;
    this.shared = { ...moment.held };
  }

  /** Whether a later update of the index could change what a search is reading. */
  get isExposed(): boolean {
    return this.shared.main.some((held) => held.mayGainDummies);
  }

  /**
   * Runs work on blocks that answer for the moment.
   * @param isolates Whether the own index is to take all rows that could become dummies.
   */
  read<Result>(work: () => Result, isolates = false): Result {
    // A query from inside another finds all in order, and must leave the blocks as they are.
    if (this.queries === 0) this.catchUp(isolates);
    this.queries++;
    try {
      return work();
    } finally {
      this.queries--;
    }
  }

  visitAll(search: Visitor, state: unknown, side: Side): void {
    for (const { block, answersFor } of this.shared[side])
      if (answersFor > 0) search.visit(state, block.data);
    this.own?.answerer.visitAll(search, state, side);
  }

  blocksToRead(): BlockToRead[] {
    const { own } = this;
    const shared = this.shared.main
      .filter(({ answersFor }) => answersFor > 0)
      .map((held): BlockToRead => {
        const data = () => held.block.data;
        const keyAt = (row: number) => held.keyAt(row) as Key;
        return {
          size: held.answersFor,
          isBuilt: true,
          asItIs: data,
          built: data,
          keyAt,
          keyOfId: (slot) => keyAt(held.block.rowOf(slot)),
        };
      });
    return own ? shared.concat(toRead(own, own.contents.current.main)) : shared;
  }

  release(): void {
    this.own?.clear();
    this.report();
  }

  private catchUp(isolates: boolean): void {
    const { moment, shared, copied } = this;
    const mustGo = (held: HeldBlock) => !held.isSound || (isolates && held.mayGainDummies);
    if (
      this.dummiesTaken === moment.dummyCount &&
      !shared.main.some(mustGo) &&
      !shared.ghosts.some(mustGo)
    )
      return;

    const own = (this.own ??= ownIndexFor(moment.store));
    const { main, ghosts } = own.contents.current;
    const numbers = new Float64Array(own.form.width);
    for (const [side, list] of [
      ['main', main],
      ['ghosts', ghosts],
    ] as const) {
      const { end } = list;
      const take = (held: HeldBlock, row: number) => {
        held.copyNumbers(row, numbers, 0);
        const record = held.records.at(held.block.ids[row]);
        list.append(held.keyAt(row), record, record, numbers);
      };
      while (this.dummiesTaken < moment.dummyCount) {
        const [held, row] = moment.dummies.at(this.dummiesTaken++);
        if (!copied.has(held)) take(held, row);
      }
      for (const held of shared[side].filter(mustGo)) {
        const { block, lost, dummyRows } = held;
        for (let row = 0; row < block.length; row++) {
          const wasLive = block.rowOf(block.ids[row]) >= 0 || lost.peek(row);
          if (wasLive && !dummyRows?.[row]) take(held, row);
        }
        copied.add(held);
      }
      shared[side] = shared[side].filter((held) => !copied.has(held));
      if (list.end === end) continue;
      this.stamp++;
      this.queries++;
      own.method.afterAppends(list, list.end - end);
      this.queries--;
    }
    // A block that failed is not built, and so the query that needs it tries again, and throws.
    own.failures.take();
    this.report();
  }

  /** What `disposeBlock` throws is for the index's next update to report. */
  private report(): void {
    this.own?.report('');
    this.moment.store.failures.first ??= this.own?.failures.take();
  }
}

function ownIndexFor({ form, settings, builds }: Store): Store {
  const alone = { method: 'logarithmic', asyncAbove: Infinity, onEvent: undefined } as const;
  return new Store(
    form,
    { ...settings, ...alone, maxBlockSize: builds.scheme.largestHere },
    () => {},
  );
}
