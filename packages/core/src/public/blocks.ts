import type { StaticStructure } from '../contract/structure';
import { insideOf } from './inside';

/** How `dyn/join` reads an index. */
export interface IndexBlocks {
  readonly structure: StaticStructure;
  /** Under deletion by ghosts it is true: the blocks then answer for deleted items too. */
  readonly keepsDeleted: boolean;
  /** Runs `use` as a query, on blocks that hold each entry once. The buffer is one of them. */
  read<Result>(use: (blocks: BlockToRead[]) => Result): Result;
}

export interface BlockToRead {
  /** Its live rows, at least one. */
  readonly size: number;
  /** If not, `asItIs` gives the structure's `scan` of the rows, and `built` costs a build. */
  readonly isBuilt: boolean;
  asItIs(): unknown;
  built(): unknown;
}

/** `undefined` if the value is no index from `dynamize`. */
export function blocksOf(index: unknown): IndexBlocks | undefined {
  const inside = insideOf(index);
  if (!inside) return undefined;
  const { structure, store, answerer } = inside;
  const collect = { visit: (blocks: unknown, block: unknown) => (blocks as unknown[]).push(block) };
  return {
    structure,
    keepsDeleted: store.deletion.keepsDeleted,
    read: (use) =>
      inside.query(() => {
        const blocks: unknown[] = [];
        answerer.visitAll(collect, blocks, 'main', false);
        const sizes = store.contents.generations
          .flatMap(({ main }) => main.all.map(({ live }) => live))
          .filter(Boolean);
        return use(
          blocks.map((data, i) => ({
            size: sizes[i],
            isBuilt: true,
            asItIs: () => data,
            built: () => data,
          })),
        );
      }),
  };
}
