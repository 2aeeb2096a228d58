import { blocksOf, describeValue, type Pairs } from '@dyn/core/internal';
import type { DistanceMetric } from '@dyn/geometry';
import { Bundled, isBundled } from './bundled';
import { refuse } from './refuse';
import type { Space } from './spaces';

/** One index of a join. */
export interface Side {
  readonly size: number;
  readonly space: Space;
  readonly pairs: Bundled | Pairs<unknown>;
  read(use: (blocks: unknown[]) => void): void;
}

/** @param name What errors call the index. */
export function sideOf(name: string, index: unknown): Side {
  const blocks = blocksOf(index);
  if (!blocks) refuse(`${name} must be an index from dynamize, not ${describeValue(index)}`);
  const { structure, keepsDeleted } = blocks;
  const read: Side['read'] = (use) => blocks.read((all) => use(all.map((block) => block.built())));
  const pairs = structure.pairs as Pairs<unknown> | undefined;
  if (!pairs) {
    refuse(
      `${name} cannot be joined, since its structure has no member pairs. kdTree, pseudoQuadTree, ` +
        'rTree, geoTree, geoBoxTree and segmentTree have it, and your own structure may',
    );
  }
  if (keepsDeleted) {
    refuse(
      `${name} deletes by ghosts, so its blocks still hold deleted items, and a pair that has been ` +
        "visited cannot be subtracted. Give it deletion: 'dummy' or 'rebuild'",
    );
  }
  const { size } = index as { size: number };
  if (!isBundled(pairs)) return { size, space: spaceOf(pairs), pairs, read };
  const bundled = new Bundled(pairs);
  return { size, space: bundled.space, pairs: bundled, read };
}

/** Checks a user's member. Core leaves that to us, so that a program with no join does not pay. */
function spaceOf(pairs: Pairs<unknown>): Space {
  const refuseMember = (member: keyof typeof pairs, expected: string): never => {
    const problem = `pairs.${member} must be ${expected}, not ${describeValue(pairs[member])}`;
    return refuse(`This structure cannot be joined: ${problem}`);
  };
  for (const member of ['each', 'near'] as const) {
    if (typeof pairs[member] !== 'function') refuseMember(member, 'a function');
  }
  const { space } = pairs;
  if (typeof space === 'string') return { kind: 'named', name: space };
  if (!Number.isInteger(space?.dimensions))
    refuseMember('space', 'a name or { dimensions, metric }');
  return { kind: 'flat', dimensions: space.dimensions, metric: space.metric as DistanceMetric };
}
