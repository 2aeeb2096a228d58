import type { Search } from '../contract/query';
import { DynError, reasonOf } from '../errors';
import { buildCopy } from '../jobs/build-job';
import { rowsOf } from '../jobs/construct';
import type { JobContext } from '../jobs/context';
import type { Block, Temporary } from '../storage/block';
import type { BlockList } from '../storage/block-list';
import type { Contents } from '../storage/contents';

export type AnySearch = Search<unknown, unknown[], unknown, unknown>;

/** Building a buffer costs about as much as scanning it this often. */
const SCANS_PER_BUILD = 16;
/** Fewer rows than this are as quick to scan as to search. */
const WORTH_BUILDING = 32;

/** Takes a search through every block in use and the buffers. */
export class Answerer {
  private isBuilding = false;

  constructor(
    private readonly contents: Contents,
    private readonly context: JobContext,
  ) {}

  get hasGhosts(): boolean {
    const { current, retiring } = this.contents;
    return current.ghosts.end > 0 || (retiring.length > 0 && retiring[0].ghosts.end > 0);
  }

  answer(search: AnySearch, state: unknown, side: 'main' | 'ghosts'): unknown {
    const { current, retiring } = this.contents;
    if (retiring.length > 0) this.visitList(search, state, retiring[0][side]);
    this.visitList(search, state, side === 'main' ? current.main : current.ghosts);
    return search.finish(state);
  }

  private visitList(search: AnySearch, state: unknown, list: BlockList): void {
    const { blocks, buffer } = list;
    for (let i = 0; i < blocks.length; i++) this.visitBlock(search, state, list, blocks[i]);
    if (buffer) this.visitBlock(search, state, list, buffer);
  }

  private visitBlock(search: AnySearch, state: unknown, list: BlockList, block: Block): void {
    if (block.live === 0) return;
    if (block.built) return search.visit(state, block.data);
    // A query from inside that very build cannot wait for it, and may have to go without.
    if (!this.isBuilding && (!block.temporary || --block.temporary.scansLeft < 0)) {
      block.temporary = this.makeTemporary(list, block);
    }
    if (block.temporary) search.visit(state, block.temporary.data);
  }

  private makeTemporary(list: BlockList, block: Block): Temporary {
    const { scan } = this.context.builder;
    const scanned = block.temporary;
    this.isBuilding = true;
    try {
      if (scan && block.isBuffer && !scanned) {
        const scansLeft = block.live < WORTH_BUILDING ? Infinity : SCANS_PER_BUILD;
        return { data: scan(rowsOf(list, block)), arrays: undefined, scansLeft };
      }
      const { data, arrays } = buildCopy(this.context, list, block);
      return { data, arrays, scansLeft: Infinity };
    } catch (cause) {
      if (scanned) return { ...scanned, scansLeft: Infinity };
      block.wasInFailedBuild = true;
      const message =
        `The query needs a build of ${block.live} items, which failed: ${reasonOf(cause)} ` +
        'Nothing is lost, and the next query retries it; if one item is at fault, delete it.';
      throw new DynError('BUILD_FAILED', message, { cause });
    } finally {
      this.isBuilding = false;
    }
  }
}
