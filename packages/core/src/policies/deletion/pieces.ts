// `'rebuild'` deletion beside background builds. A deletion may build no more than `asyncAbove`
// items, so a larger block keeps the small ones that it was made from, its *pieces*. A deletion puts
// them back into use and rebuilds one, and they merge again in the background.
//
// Invariant: a block of more than `asyncAbove` items has pieces, and nothing changes either.

import { liveIn, STAY, type Block } from '../../storage/block';
import type { BlockList } from '../../storage/block-list';
import { Builds } from '../builds';
import type { Method } from '../methods/method';
import { RebuildDeletion } from './rebuild';

/** Builds that leave every large block with pieces. `largestFirstBuild` is the size of one. */
export class PiecewiseBuilds extends Builds {
  override settle(list: BlockList, position: number, most = this.scheme.maxBlockSize): boolean {
    const pieceSize = Math.min(most, this.largestFirstBuild);
    return super.settle(list, position, pieceSize) && super.settle(list, position, most);
  }

  override keepFrom(sources: Block[], result: Block): void {
    if (liveIn(sources) <= this.largestFirstBuild) return;
    result.pieces = sources.flatMap((source) => source.pieces ?? source);
    for (const piece of result.pieces) piece.hold();
  }
}

export class PiecewiseDeletion extends RebuildDeletion {
  private readonly brokenUp = new Set<BlockList>();

  constructor(
    builds: Builds,
    private readonly method: Method,
  ) {
    super(builds);
  }

  override afterRemovals(): void {
    super.afterRemovals();
    for (const list of this.brokenUp) if (!list.retiring) this.method.afterChange?.(list);
    this.brokenUp.clear();
  }

  override forgetRemovals(): void {
    super.forgetRemovals();
    this.brokenUp.clear();
  }

  protected override removeFrom(list: BlockList, slot: number): void {
    const block = list.blockOf(slot);
    if (block.pieces) this.breakUp(list, block, block.pieces);
    super.removeFrom(list, slot);
  }

  private breakUp(list: BlockList, block: Block, pieces: Block[]): void {
    const { builds } = this;
    block.successor?.drop();
    for (const piece of pieces) {
      piece.hold().isFinal = false;
      if (piece.bag === STAY) piece.bag = builds.scheme.bagOf(piece.span);
    }
    list.replace([block], pieces);
    builds.events.noteBlocks('block-retired', list, [block]);
    builds.announce(list, pieces);
    block.release();
    this.brokenUp.add(list);
  }
}
