import {
  blocksOf,
  describeNonIndex,
  describeValue,
  type IndexBlocks,
  type Pairs,
} from '@dyn/core/internal';
import type { BoxTreePairs, DistanceMetric } from '@dyn/geometry';
import { refuse } from './refuse';
import type { Space } from './spaces';
import { isCurved, TreeSource } from './tree-source';

/** One index of a join. */
export interface Side {
  readonly size: number;
  readonly space: Space;
  readonly pairs: TreeSource | Pairs<unknown>;
  readonly read: IndexBlocks['read'];
}

/** @param name What errors call the index. */
export function sideOf(name: string, index: unknown): Side {
  const blocks = blocksOf(index);
  if (!blocks)
    refuse(
      `${name} must be an index from dynamize, not ${describeNonIndex(index)}. A view of one will do too`,
    );
  const { structure, keepsDeleted } = blocks;
  const read: Side['read'] = (use) => blocks.read(use);
  const pairs = structure.pairs as Pairs<unknown> | BoxTreePairs<unknown> | undefined;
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
  if (!('treeOf' in pairs)) return { size, space: spaceOfPlaces(pairs), pairs, read };
  return { size, space: spaceOfTrees(pairs), pairs: new TreeSource(pairs), read };
}

/** Requires an index whose structure has `pairs.treeOf`. */
export const treeSourceOf = (index: unknown) => sideOf('The index', index).pairs as TreeSource;

// Core leaves checking the member to us, so that a program with no join does not pay.

function refuseMember(member: string, expected: string, found: unknown): never {
  const problem = `pairs.${member} must be ${expected}, not ${describeValue(found)}`;
  return refuse(`This structure cannot be joined: ${problem}`);
}

function requireFunction(member: string, found: unknown): void {
  if (typeof found !== 'function') refuseMember(member, 'a function', found);
}

function spaceOfPlaces({ space, each, near }: Pairs<unknown>): Space {
  requireFunction('each', each);
  requireFunction('near', near);
  if (typeof space === 'string') return { kind: 'named', name: space };
  if (!Number.isInteger(space?.dimensions))
    refuseMember('space', 'a name or { dimensions, metric }', space);
  return { kind: 'flat', dimensions: space.dimensions, metric: space.metric as DistanceMetric };
}

function spaceOfTrees({ space, treeOf }: BoxTreePairs<unknown>): Space {
  requireFunction('treeOf', treeOf);
  if (!Number.isInteger(space?.dimensions) || !['points', 'boxes'].includes(space.rows)) {
    refuseMember('space', "{ dimensions, rows: 'points' or 'boxes' }", space);
  }
  if ('halfOpen' in space && space.halfOpen && (space.dimensions > 1 || space.rows === 'points')) {
    refuseMember('space', 'one of 1-D boxes, since it is halfOpen', space);
  }
  if (!isCurved(space)) return { kind: 'flat', dimensions: space.dimensions, metric: space.metric };
  requireFunction('space.ball', space.ball);
  if (space.rows === 'points') requireFunction('space.placeAt', space.placeAt);
  else requireFunction('space.boxesWithin', space.boxesWithin);
  return { kind: 'curved', name: space.name };
}
