// A side of a join that shows each entry's node in place of its item, so that the join finds keys.

import { blocksOf, doorOf, type BlockToRead, type Pairs } from '@dyn/core/internal';
import type { BoxTreePairs } from '@dyn/geometry';
import { sideOf, type Side } from '../side';
import { TreeSource } from '../tree-source';
import type { Table, Tree } from '../trees';
import type { Members } from './members';

/** What such a side's blocks give in place of their data. */
interface Keyed {
  readonly data: unknown;
  readonly block: BlockToRead;
  tree?: Tree;
}

export const keyed = (blocks: BlockToRead[]): BlockToRead[] =>
  blocks.map((block) => {
    let built: Keyed | undefined;
    return {
      ...block,
      asItIs: (): Keyed => ({ data: block.asItIs(), block }),
      built: () => (built ??= { data: block.built(), block }),
    };
  });

/** It takes blocks from `keyed`, and serves one join. */
export function numberedSide(members: Members): Side {
  const side = sideOf('The index', members.index);
  const { pairs } = side;
  return {
    ...side,
    pairs: pairs instanceof TreeSource ? new NumberedTrees(members) : numbered(pairs, members),
  };
}

function numbered(pairs: Pairs<unknown>, members: Members): Pairs<Keyed> {
  const nodeAt = (block: BlockToRead, position: number, item: unknown) =>
    members.show(position, block.keyAt(position), item);
  return {
    space: pairs.space,
    each: ({ data, block }, visit) =>
      pairs.each(data, (item, at, place) => visit(nodeAt(block, at, item), at, place)),
    near: ({ data, block }, place, distance, visit) =>
      pairs.near(data, place, distance, (item, at) => visit(nodeAt(block, at, item), at)),
  };
}

class NumberedTrees extends TreeSource {
  private readonly isPacked: boolean;

  constructor(private readonly members: Members) {
    super(blocksOf(members.index)!.structure.pairs as BoxTreePairs<unknown>);
    this.isPacked = doorOf(members.index)!.form.width > 0;
  }

  override treeOf(keyed: Keyed): Tree {
    return (keyed.tree ??= this.number(super.treeOf(keyed.data), keyed.block));
  }

  override tableOf({ data, block }: Keyed): Table {
    return this.number(super.tableOf(data), block);
  }

  private number<Rows extends Table>(table: Rows, block: BlockToRead): Rows {
    const keyOf = this.isPacked ? block.keyOfId : block.keyAt;
    return Object.assign(table, { items: new NodeSource(table.items, keyOf, this.members) });
  }
}

class NodeSource {
  constructor(
    private readonly items: Table['items'],
    private readonly keyOf: BlockToRead['keyOfId'],
    private readonly members: Members,
  ) {}

  at(id: number): number {
    return this.members.show(id, this.keyOf(id), this.items.at(id));
  }
}
