import { searchOf, type Search } from '../contract/search';
import { runSteps } from '../contract/steps';
import type { Query } from '../contract/structure';
import { DynError, reasonOf } from '../errors';
import { construct, rowsOf } from '../jobs/construct';
import type { Block } from '../storage/block';
import type { Shelf } from '../storage/shelf';
import type { Store } from '../store';

type AnySearch = Search<unknown, unknown[], unknown, unknown>;

/** Answers queries: over every block in use and the buffer, less the answer over the ghosts. */
export class Answerer {
  private isBuildingStandIn = false;

  constructor(private readonly store: Store) {}

  prepare(query: Query): (args: unknown[]) => unknown {
    const search = searchOf(query);
    const { store } = this;
    return (args) => {
      const { current, cleanUp } = store;
      const answer = this.over(search, args, cleanUp?.retiring.main, current.main);
      const oldGhosts = cleanUp?.retiring.ghosts;
      if (current.ghosts.end === 0 && !oldGhosts?.end) return answer;
      return query.subtract!(answer, this.over(search, args, oldGhosts, current.ghosts), ...args);
    };
  }

  private over(search: AnySearch, args: unknown[], old: Shelf | undefined, shelf: Shelf): unknown {
    const state = search.start(...args);
    if (old) this.visitShelf(search, state, old);
    this.visitShelf(search, state, shelf);
    return search.finish(state);
  }

  private visitShelf(search: AnySearch, state: unknown, shelf: Shelf): void {
    const { blocks, buffer } = shelf;
    for (let i = 0; i < blocks.length; i++) this.visitBlock(search, state, shelf, blocks[i]);
    if (buffer) this.visitBlock(search, state, shelf, buffer);
  }

  private visitBlock(search: AnySearch, state: unknown, shelf: Shelf, block: Block): void {
    if (block.live === 0) return;
    if (block.built) return search.visit(state, block.data);
    // A query from inside that very build cannot wait for it, and goes without.
    if (!block.standIn && !this.isBuildingStandIn)
      block.standIn = { data: this.build(shelf, block) };
    if (block.standIn) search.visit(state, block.standIn.data);
  }

  private build(shelf: Shelf, block: Block): unknown {
    const { scan } = shelf.workshop.builder;
    this.isBuildingStandIn = true;
    try {
      if (scan && block.isBuffer) return scan(rowsOf(shelf, block));
      return runSteps(construct(shelf, [block], false)).data;
    } catch (cause) {
      block.suspect = true;
      const message =
        `The query needs a build of ${block.live} items, which failed: ${reasonOf(cause)} ` +
        'Nothing is lost, and the next query retries it; if one item is at fault, delete it.';
      throw new DynError('BUILD_FAILED', message, { cause });
    } finally {
      this.isBuildingStandIn = false;
    }
  }
}
