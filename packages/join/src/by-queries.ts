// The general way to join: a query for each item.

import type { BlockToRead } from '@dyn/core/internal';
import type { Tally, Visitor } from './found';
import { refuse } from './refuse';
import type { Side } from './side';
import { TreeSource } from './tree-source';

export class ByQueries implements Tally {
  count = 0;
  /** Its queries, whose own work it cannot see. */
  work = 0;
  private readonly isOneIndex: boolean;
  /** Whether the second index's items make the queries. */
  private readonly isSwapped: boolean;
  private readonly asker: Side['pairs'];
  private readonly asked: Side['pairs'];

  constructor(
    first: Side,
    second: Side,
    private readonly distance: number,
    private readonly visit: Visitor,
  ) {
    const [forward, backward] = [canAsk(first, second), canAsk(second, first)];
    if (!forward && !backward) refuse(whyNeitherCanAsk(first, second));
    this.isOneIndex = first === second;
    this.isSwapped = !forward || (backward && second.size <= first.size);
    this.asker = (this.isSwapped ? second : first).pairs;
    this.asked = (this.isSwapped ? first : second).pairs;
  }

  join(blocks: BlockToRead[], others: BlockToRead[]): Tally {
    const { isOneIndex, isSwapped } = this;
    const [asking, searched] = (isSwapped ? [others, blocks] : [blocks, others]).map((side) =>
      side.map((block) => block.built()),
    );
    asking.forEach((block, i) => {
      for (let j = isOneIndex ? i : 0; j < searched.length; j++) {
        this.ask(block, searched[j], isOneIndex && i === j);
      }
    });
    return this;
  }

  private ask(asking: unknown, searched: unknown, isWithin: boolean): void {
    const { visit, isSwapped } = this;
    let own: unknown;
    // Within a block each pair is found from both ends, and the lower position keeps it.
    let after = -1;
    const take = (item: unknown, position: number) => {
      if (isWithin && position <= after) return;
      if (isSwapped) visit(item, own);
      else visit(own, item);
      this.count++;
    };
    this.asker.each(asking, (item, position, place) => {
      own = item;
      after = position;
      this.work++;
      this.asked.near(searched, place, this.distance, take);
    });
  }
}

/** A structure with `near` takes any closed place. A tree takes only a tree's points. */
function canAsk({ pairs: asker }: Side, { pairs: asked }: Side): boolean {
  if (asker instanceof TreeSource)
    return asked instanceof TreeSource ? asker.hasPoints : !asker.isHalfOpen;
  return !(asked instanceof TreeSource);
}

function whyNeitherCanAsk(...sides: Side[]): string {
  return sides.every(({ pairs }) => pairs instanceof TreeSource)
    ? 'A metric of your own measures only from a point, so it cannot join boxes with boxes. Use a bundled metric, or none'
    : 'Half-open intervals cannot be joined with a structure of your own, whose places are closed';
}
