// What a figure draws of an index: rows of square tiles, each a block or a block to come.

import type { JobStats, Role, Stats } from '@dyn/core';
import { counted, fatesIn, percent } from '@dyn/playground';
import type { BagsFrame, BlockView, Cut, Fates, Look } from '@dyn/playground';

export interface Tile extends Partial<Fates> {
  /** A place is where a block could be. */
  readonly kind: 'block' | 'ghost' | 'job' | 'place';
  readonly id: number;
  /** The line below it. */
  readonly note: string;
  readonly look?: Look;
  readonly cuts?: readonly Cut[];
  readonly progress?: number;
}

export interface Row {
  readonly label?: string;
  readonly tiles: readonly Tile[];
}

/** An index between two updates, or part of the way through one. */
export interface State extends Pick<Stats, 'cleanUp'> {
  readonly blocks: readonly BlockView[];
  readonly jobs: readonly JobStats[];
}

export const stateOf = ({ blocks, stats: { jobs, cleanUp } }: BagsFrame): State => ({
  blocks,
  jobs,
  cleanUp,
});

export function blockTile(block: BlockView, state: Pick<State, 'blocks'>): Tile {
  const { id, look, contents, size, dummies, role } = block;
  const common = { id, look, cuts: contents.cuts, note: counted(size, 'point') };
  if (role === 'ghost') return { ...common, kind: 'ghost', ghosts: contents.items };
  const note = dummies > 0 ? `${size - dummies} live of ${size}` : common.note;
  return { ...common, kind: 'block', note, ...fatesIn(state).get(block) };
}

export function jobTile({ id, progress, pendingDeletions }: JobStats): Tile {
  const note = pendingDeletions > 0 ? `${pendingDeletions} pending` : `${percent(progress)} paid`;
  return { kind: 'job', id, progress, note };
}

/** `column` tells the places of one row apart. */
export const place = (column: number, note = ''): Tile => ({ kind: 'place', id: column, note });

const MOST_IN_A_BAG = 3;

/** A row for each bag, bag 0 first: its blocks, and then the merge that reads two of them. */
export function rowsByBag(state: State, bagCount: number): Row[] {
  return Array.from({ length: bagCount }, (_, bag) => {
    const tiles = state.blocks
      .filter((block) => block.bag === bag)
      .map((block) => blockTile(block, state));
    while (tiles.length < MOST_IN_A_BAG) tiles.push(place(tiles.length));
    const job = state.jobs.find((job) => job.bag === bag + 1);
    return { label: `bag ${bag}`, tiles: job ? [...tiles, jobTile(job)] : tiles };
  });
}

export function rowOfRole(state: State, role: Role, retiring = false): Row {
  const label = `${retiring ? 'old ' : ''}${role.toUpperCase()}`;
  if (role === 'stay' && state.cleanUp) {
    const { progress } = state.cleanUp;
    return { label, tiles: [{ kind: 'job', id: 0, progress, note: percent(progress) }] };
  }
  const tiles = state.blocks
    .filter((block) => block.role === role && block.retiring === retiring)
    .map((block) => ({ ...blockTile(block, state), note: String(block.size) }));
  return { label, tiles };
}
