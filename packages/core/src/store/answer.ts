import type { Builds } from '../building/builds';
import type { Query, Search } from '../contract/query';
import { searchOf } from '../contract/search';
import type { Settings } from '../contract/settings';
import type { StaticStructure } from '../contract/structure';
import { DynError, reasonOf } from '../errors';
import { apart, runJob } from '../jobs/job';
import { sizeClassOf } from '../jobs/meter';
import { Rebuild } from '../jobs/rebuild';
import type { Block, StandIn } from '../storage/block';
import type { BlockList } from '../storage/block-list';
import type { Contents } from '../storage/contents';

export type Visitor = Pick<Search<unknown, unknown[], unknown, unknown>, 'visit'>;
export type Side = 'main' | 'ghosts';

/** What queries are answered from: an index, or a view of one. */
export interface Answering {
  readonly hasGhosts: boolean;
  visitAll(search: Visitor, state: unknown, side: Side): void;
}

/** Fewer rows than this are as quick to scan as to search. */
const WORTH_BUILDING = 32;
/** Each round of halving the rows costs about as much as scanning them this often. */
const SCANS_PER_HALVING = 2;

/** What `offer` makes of each query that the deletion strategy can serve, by name. */
export function offerQueries(
  { queries }: StaticStructure,
  { deletion }: Settings,
  offer: (query: Query) => unknown,
): unknown {
  const served = Object.entries(queries).filter(
    ([, query]) => deletion !== 'ghost' || query.subtract,
  );
  return Object.fromEntries(served.map(([name, query]) => [name, offer(query)]));
}

/** The query as a function of its arguments. */
export function answerOf(query: Query, blocks: Answering): (...args: unknown[]) => unknown {
  const search = searchOf(query);
  const answerOver = (side: Side, state: unknown) => {
    blocks.visitAll(search, state, side);
    return search.finish(state);
  };
  // V8 makes no array of arguments that are only spread again.
  return (...args) => {
    const answer = answerOver('main', search.start(...args));
    if (!blocks.hasGhosts) return answer;
    return query.subtract!(answer, answerOver('ghosts', search.start(...args)), ...args);
  };
}

/** Takes a search through every block in use and the buffers. */
export class Answerer implements Answering {
  private isBuilding = false;

  constructor(
    private readonly builds: Builds,
    private readonly contents: () => Contents,
  ) {}

  get hasGhosts(): boolean {
    return this.contents().hasGhosts;
  }

  visitAll(search: Visitor, state: unknown, side: Side): void {
    const { current, retiring } = this.contents();
    if (retiring.length > 0) this.visitList(search, state, retiring[0][side]);
    this.visitList(search, state, side === 'main' ? current.main : current.ghosts);
  }

  /**
   * What answers for a block that has live rows and is not built: a scan of them, or a built copy.
   * A query from inside that very build cannot wait for it, and may have to go without.
   */
  standInFor(
    list: BlockList,
    block: Block,
    mayScan: boolean,
    mayFallBack = false,
  ): StandIn | undefined {
    const { standIn, ids, numbers, length } = block;
    const { scan } = this.builds.context.form;
    if (standIn?.copy || this.isBuilding) return standIn;
    const scans = scan && mayScan && block.live === length;
    if (scans && standIn) return standIn;
    this.isBuilding = true;
    try {
      if (!scans) return (block.standIn = this.buildCopy(list, block));
      const data = scan({ length, numbers, ids, records: list.table.records });
      return (block.standIn = { data, copy: undefined });
    } catch (cause) {
      block.scans = 0;
      if (standIn && mayFallBack) return standIn;
      const message =
        `The query needs a build of ${block.live} items, which failed: ${reasonOf(cause)} ` +
        'Nothing is lost, and a later query retries it; if one item is at fault, delete it.';
      throw new DynError('BUILD_FAILED', message, { cause });
    } finally {
      this.isBuilding = false;
    }
  }

  private visitList(search: Visitor, state: unknown, list: BlockList): void {
    const { blocks, buffer } = list;
    for (let i = 0; i < blocks.length; i++) {
      const block = blocks[i];
      if (block.state !== 'built') this.visitUnbuilt(search, state, list, block);
      else if (block.live > 0) search.visit(state, block.data);
    }
    if (buffer) this.visitUnbuilt(search, state, list, buffer);
  }

  /** It scans until a build would have been cheaper. */
  private visitUnbuilt(search: Visitor, state: unknown, list: BlockList, block: Block): void {
    const { live } = block;
    if (live === 0) return;
    const mayScan = live < WORTH_BUILDING || ++block.scans <= SCANS_PER_HALVING * sizeClassOf(live);
    // A buffer is small enough to go on scanning if its build fails.
    const standIn = this.standInFor(list, block, mayScan, block.state === 'buffer');
    if (standIn) search.visit(state, standIn.data);
  }

  private buildCopy(list: BlockList, block: Block): StandIn {
    const context = apart(this.builds.context);
    const job = new Rebuild(context, list, [block]);
    if (!runJob(job)) throw context.failures.first!.cause;
    if (block.state !== 'buffer') this.builds.putOff.set(block, list);
    return { data: job.result.data, copy: job.result };
  }
}
