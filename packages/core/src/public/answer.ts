import type { Search } from '../contract/query';
import { DynError, reasonOf } from '../errors';
import { buildCopy } from '../jobs/build-job';
import { rowsOf } from '../jobs/construct';
import type { Store } from '../policies/store';
import { releaseAll, type Block, type StandIn } from '../storage/block';
import type { BlockList } from '../storage/block-list';

type Visitor = Pick<Search<unknown, unknown[], unknown, unknown>, 'visit'>;

/** Building a buffer costs about as much as scanning it this often. */
const SCANS_PER_BUILD = 16;
/** Fewer rows than this are as quick to scan as to search. */
const WORTH_BUILDING = 32;

/** Takes a search through every block in use and the buffers. */
export class Answerer {
  private isBuilding = false;
  /** What lazy answers may still read. */
  private readonly held = new Set<Block>();

  constructor(private readonly store: Store) {}

  /** @param mayScan Whether the buffer may come as the structure's `scan`, and need not be built. */
  visitAll(search: Visitor, state: unknown, side: 'main' | 'ghosts', mayScan = true): void {
    const { current, retiring } = this.store.contents;
    if (retiring.length > 0) this.visitList(search, state, retiring[0][side], mayScan);
    this.visitList(search, state, side === 'main' ? current.main : current.ghosts, mayScan);
  }

  /** Keeps the blocks in use until `releaseBlocks`, even if a merge replaces them. */
  holdBlocks(): void {
    for (const { main } of this.store.contents.generations) {
      for (const block of main.all) if (!this.held.has(block)) this.held.add(block.hold());
    }
  }

  releaseBlocks(): void {
    if (this.held.size === 0) return;
    releaseAll(this.held);
    this.held.clear();
  }

  private visitList(search: Visitor, state: unknown, list: BlockList, mayScan: boolean): void {
    const { blocks, buffer } = list;
    for (let i = 0; i < blocks.length; i++) {
      const block = blocks[i];
      if (!block.built) this.visitUnbuilt(search, state, list, block, mayScan);
      else if (block.live > 0) search.visit(state, block.data);
    }
    if (buffer) this.visitUnbuilt(search, state, list, buffer, mayScan);
  }

  private visitUnbuilt(
    search: Visitor,
    state: unknown,
    list: BlockList,
    block: Block,
    mayScan: boolean,
  ): void {
    if (block.live === 0) return;
    const { standIn } = block;
    const serves = standIn && (mayScan ? --standIn.scansLeft >= 0 : standIn.copy);
    // A query from inside that very build cannot wait for it, and may have to go without.
    if (!serves && !this.isBuilding) block.standIn = this.makeStandIn(list, block, mayScan);
    if (block.standIn) search.visit(state, block.standIn.data);
  }

  private makeStandIn(list: BlockList, block: Block, mayScan: boolean): StandIn {
    const { context } = this.store;
    const { scan } = context.builder;
    const scanned = block.standIn;
    this.isBuilding = true;
    try {
      if (scan && mayScan && block.isBuffer && !scanned) {
        const scansLeft = block.live < WORTH_BUILDING ? Infinity : SCANS_PER_BUILD;
        return { data: scan(rowsOf(list, block)), copy: undefined, scansLeft };
      }
      const copy = buildCopy(context, list, block);
      return { data: copy.data, copy, scansLeft: Infinity };
    } catch (cause) {
      if (scanned && mayScan) return { ...scanned, scansLeft: Infinity };
      block.isSuspect = true;
      const message =
        `The query needs a build of ${block.live} items, which failed: ${reasonOf(cause)} ` +
        'Nothing is lost, and the next query retries it; if one item is at fault, delete it.';
      throw new DynError('BUILD_FAILED', message, { cause });
    } finally {
      this.isBuilding = false;
    }
  }
}
