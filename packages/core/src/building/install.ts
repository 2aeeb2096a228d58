import type { EventLog } from '../reports/event-log';
import { liveIn, releaseAll, type Block } from '../storage/block';
import type { BlockList, Replacement } from '../storage/block-list';
import type { Scheme } from './scheme';

export interface Edit extends Replacement {
  /** The id of the build that has made the one coming block from the going ones. */
  readonly id?: number;
  /** By default, each coming block enters the bag that its size calls for. */
  readonly bag?: number;
}

export class Installer {
  /** Blocks that wait to be replaced by a built one over the same rows. See `buildPutOff`. */
  readonly putOff = new Map<Block, BlockList>();

  constructor(
    readonly scheme: Scheme,
    readonly events: EventLog,
  ) {}

  /**
   * The one way in which a list's blocks change. It gives the coming blocks their id and bag, tells
   * the listener, and lets go of the going ones. The list takes over the caller's hold on the former.
   * @param edits In the order of their slots.
   */
  install(list: BlockList, edits: readonly Edit[]): void {
    const { scheme, events } = this;
    if (edits.length > 0) list.replace(edits);
    for (const { going, coming, id, bag } of edits) {
      for (const block of going) {
        block.successor?.drop();
        events.noteRetired(list, block);
        block.id = 0;
        this.putOff.delete(block);
      }
      for (const block of coming) {
        block.bag = bag ?? scheme.bagOf(block.span);
        if (block.state === 'unbuilt') continue;
        block.id ||= id ?? events.announce(list, block);
        events.noteInUse(list, block);
      }
      if (id !== undefined && liveIn(going) > scheme.largestPiece) {
        coming[0].pieces = going.flatMap((source) => source.pieces ?? source);
        for (const piece of coming[0].pieces) piece.hold();
      }
      releaseAll(going);
    }
  }

  /** Puts other blocks, or none, in the place of all that a list has, its buffer too. */
  replaceAll(list: BlockList, coming: readonly Block[] = []): void {
    list.replaceBuffer(undefined);
    this.install(list, [{ going: [...list.blocks], coming }]);
  }
}
