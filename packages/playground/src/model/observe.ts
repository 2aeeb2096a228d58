import { runSteps, type StaticStructure, type Steps } from '@dyn/core';
import type { Item } from '../scene/script';
import { buildCost } from './cost';
import type { Contents, Cut } from './frame';

interface Entry {
  readonly item: Item;
  readonly record: unknown;
}

const NOTHING: Contents = { items: [], dummies: [], cuts: [] };

/**
 * Wraps a structure to note what each build is given and which records become dummies, and to
 * charge `buildCost` for a build. The blocks and the queries are the structure's own.
 * @param inUnits Whether a build is charged a unit at a time, which only pacing needs.
 */
export function observe<Block extends object>(
  inner: StaticStructure<Item, unknown, Block>,
  cutsOf: (block: Block) => Cut[],
  inUnits: boolean,
): { structure: StaticStructure<Item, Entry, Block>; contentsOf(data: unknown): Contents } {
  const contents = new WeakMap<Block, Contents>();

  function build(entries: readonly Entry[]): Block {
    const records = entries.map(({ record }) => record);
    const block = inner.build?.(records) ?? runSteps(inner.buildSteps!(records));
    const items = entries.map(({ item }) => item);
    contents.set(block, { items, dummies: [], cuts: cutsOf(block) });
    return block;
  }

  function* buildSteps(entries: readonly Entry[]): Steps<Block> {
    for (let units = buildCost(entries.length); units > 0; units--) yield 1;
    return build(entries);
  }

  return {
    structure: {
      prepare: (item) => ({ item, record: inner.prepare?.(item) ?? item }),
      ...(inUnits ? { buildSteps } : { build }),
      buildCost,
      deleteAsDummy(block, position) {
        inner.deleteAsDummy!(block, position);
        const { items, dummies } = contents.get(block)!;
        dummies.push(items[position]);
      },
      queries: inner.queries,
    },
    // A block whose last item was deleted has no data.
    contentsOf: (data) => contents.get(data as Block) ?? NOTHING,
  };
}
