import { dynamize, type DynamicIndex, type DynEvent, type Stats } from '@dyn/core';
import type { Range, Setup } from '../scene/scene';
import type { Item, Update } from '../scene/script';
import { workBound } from './cost';
import type { Exhibit, Questions } from './exhibits';
import type { Answer, BagsFrame, BlockView, Contents, Machine } from './frame';
import { freeLook } from './looks';
import { narrate } from './narrate';
import { observe } from './observe';

const storedIn = ({ blocks }: Stats): number =>
  blocks.reduce((sum, { role, size }) => sum + (role === 'ghost' ? 0 : size), 0);

/** A dynamized structure under the paper's own scheme: no buffer, and no haste. */
export class BagsMachine implements Machine {
  private readonly index: DynamicIndex<Item, Questions>;
  private readonly contentsOf: (data: unknown) => Contents;
  private readonly events: DynEvent[] = [];
  private stats: Stats;
  private blocks: BlockView[] = [];
  private spent = 0;

  constructor(
    private readonly exhibit: Exhibit,
    { method, deletion }: Setup,
  ) {
    const observed = observe(exhibit.structure, exhibit.cutsOf, method === 'worst-case');
    this.contentsOf = observed.contentsOf;
    this.index = dynamize(observed.structure, {
      method,
      deletion,
      bufferSize: 1,
      pace: 1,
      onEvent: (event) => this.events.push(event),
    });
    this.stats = this.index.stats();
  }

  apply(update?: Update): BagsFrame {
    const { index, exhibit, stats: before } = this;
    if (update?.type === 'insert') index.set(update.item.key, update.item);
    if (update?.type === 'delete') index.delete(update.item.key);
    // This method builds nothing until it is asked something.
    if (before.method === 'full-rebuild') exhibit.poke(index.query);

    const after = index.stats();
    const events = this.events.splice(0);
    const cleaningUp = before.cleanUp !== null || events.some((e) => e.type === 'clean-up-end');
    // A script never replaces an item, so only a deletion spends a slot.
    const spent = this.spent + Number(update?.type === 'delete');
    this.spent = after.size === 0 || events.some((e) => e.type === 'clean-up-start') ? 0 : spent;
    this.stats = after;
    this.blocks = this.viewsOf(after, events);
    return {
      kind: 'bags',
      size: after.size,
      stats: after,
      blocks: this.blocks,
      spent: this.spent,
      work: after.work - before.work,
      bound: workBound(Math.max(storedIn(before), storedIn(after)), cleaningUp),
      sentence: update
        ? narrate({ update, noun: exhibit.noun, events, before, after, spent })
        : 'The index is empty, so it has no blocks yet.',
    };
  }

  range(range: Range): Answer {
    const { exhibit, index } = this;
    const { text, items, countIn } = exhibit.range(index.query, range);
    if (!countIn) return { text, items };
    const counts = this.blocks
      .filter(({ size }) => size > 0)
      .map(({ id, look }) => ({ look, count: countIn(index.inspect(id)) }));
    const ghosts = counts.reduce((sum, { look, count }) => sum + (look ? 0 : count), 0);
    const shares = [...counts.filter(({ look }) => look), { look: undefined, count: -ghosts }];
    return { text, items, shares: shares.filter(({ count }) => count !== 0) };
  }

  probe(x: number, y: number): Answer {
    return this.exhibit.probe(this.index.query, x, y);
  }

  /** A block keeps its look for life, and hands it on when it is rebuilt alone. */
  private viewsOf({ blocks }: Stats, events: DynEvent[]): BlockView[] {
    const looks = new Map(this.blocks.map(({ id, look }) => [id, look]));
    for (const event of events) {
      if (event.type !== 'build-start') continue;
      const { id, sources, bag } = event.job;
      const source = this.blocks.find((block) => block.id === sources[0]);
      if (sources.length === 1 && source?.bag === bag) looks.set(id, source.look);
    }
    const views = blocks.map((block) => ({
      ...block,
      look: looks.get(block.id),
      contents: this.contentsOf(this.index.inspect(block.id)),
    }));
    for (const view of views) if (view.role !== 'ghost') view.look ??= freeLook(views);
    return views;
  }
}
