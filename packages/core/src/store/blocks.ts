// How `dyn/join` reads an index of blocks, or a view of one.

import type { Key } from '../contract/keys';
import type { StaticStructure } from '../contract/structure';
import { BlockList } from '../storage/block-list';
import { EntryTable } from '../storage/entry-table';
import { doorOf } from './door';
import { ownerOf, type Store } from './store';

export interface IndexBlocks {
  readonly structure: StaticStructure;
  /** Under deletion by ghosts it is true: the blocks then answer for deleted items too. */
  readonly keepsDeleted: boolean;
  /** Runs `use` as a query, on blocks that hold each entry once. The buffer is one of them. */
  read<Result>(use: (blocks: BlockToRead[]) => Result): Result;
  /** The same on blocks that are made for the purpose, over just these keys. A view has none. */
  readOnly?<Result>(keys: readonly Key[], use: (blocks: BlockToRead[]) => Result): Result;
}

export interface BlockToRead {
  /** Its live rows, at least one. */
  readonly size: number;
  /** If not, `asItIs` gives the structure's `scan` of the rows, and `built` costs a build. */
  readonly isBuilt: boolean;
  asItIs(): unknown;
  built(): unknown;
  /** The key of the live row that has this id in a packed structure's `rows.ids`. */
  keyOfId(id: number): Key;
  /** The key of the live record at a position in what `built` returns. */
  keyAt(position: number): Key;
}

/** `undefined` if the value is neither an index from `dynamize` nor a view. */
export function blocksOf(value: unknown): IndexBlocks | undefined {
  const door = doorOf(value);
  const owner = ownerOf(door);
  if (!owner) return (door as { asBlocks?: IndexBlocks } | undefined)?.asBlocks;
  const { store, query } = owner;
  return {
    structure: store.form.structure,
    keepsDeleted: keepsDeleted(store),
    read: (use) => {
      owner.catchUp();
      return query(() =>
        use(store.contents.generations.flatMap(({ main }) => toRead(store, main))),
      );
    },
    readOnly: (keys, use) =>
      query(() => {
        const { contents, builds } = store;
        const size = Math.min(keys.length, builds.scheme.largestHere);
        const table = new EntryTable(contents.format.hasRecords);
        const chosen = new BlockList(contents.format, 'main', table, 0, () => size);
        try {
          for (const key of keys) {
            const { list, slot } = store.placeOf(contents.directory.get(key));
            chosen.appendFrom(list, slot, key);
          }
          return use(toRead(store, chosen));
        } finally {
          builds.replaceAll(chosen);
        }
      }),
  };
}

export const keepsDeleted = ({ settings, method }: Store): boolean =>
  settings.deletion === 'ghost' && !method.leavesBuildsToQuery;

export function toRead({ answerer }: Store, list: BlockList): BlockToRead[] {
  const keyOfId = (slot: number) => list.table.keys.at(slot)!;
  return list.all.flatMap((block) => {
    const answering = (mayScan: boolean) =>
      block.state === 'built'
        ? { data: block.data, copy: block }
        : answerer.standInFor(list, block, mayScan);
    const asItIs = block.live > 0 && answering(true);
    if (!asItIs) return [];
    let standIn = asItIs;
    const built = () => (standIn.copy ? standIn : (standIn = answering(false)!));
    return {
      size: block.live,
      isBuilt: asItIs.copy !== undefined,
      asItIs: () => asItIs.data,
      built: () => built().data,
      keyOfId,
      keyAt: (position) => keyOfId((built().copy ?? block).ids[position]),
    };
  });
}
