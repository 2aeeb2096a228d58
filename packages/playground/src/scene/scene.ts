import type { DeletionName, MethodName } from '@dyn/core';
import type { Script } from './script';

export const STRUCTURES = {
  'kd-tree': 'k-d tree',
  'small-kd-tree': 'k-d tree, every split',
  'quad-tree': 'Pseudo quad-tree',
  'segment-tree': 'Segment tree',
  'local-kd-tree': 'k-d tree, rebuilt locally',
  'local-quad-tree': 'Quad-tree, rebuilt locally',
};
export type StructureName = keyof typeof STRUCTURES;

export const METHODS: Record<MethodName, string> = {
  'worst-case': 'Worst-case',
  logarithmic: 'Amortized',
  'full-rebuild': 'Full rebuild',
};

export const DELETIONS: Record<DeletionName, string> = {
  dummy: 'Dummies',
  ghost: 'GHOST',
  rebuild: 'Rebuild the block',
};

/** Steps per second. */
export const SPEEDS = [1, 2, 4, 8, 15, 30, 60, 120, 240];

/** The settings that decide what the indexes do with the updates. */
export interface Setup {
  readonly structure: StructureName;
  readonly method: MethodName;
  readonly deletion: DeletionName;
  /** Only for a tree that rebuilds locally. */
  readonly delta: number;
}

export const DELTA = { min: 0.05, max: 0.95, step: 0.05 };

export const SCALES = ['linear', 'log'] as const;
export type Scale = (typeof SCALES)[number];

export type Range = readonly [minX: number, minY: number, maxX: number, maxY: number];

/** Everything that a link restores. */
export interface Scene extends Setup {
  readonly scenario: string;
  readonly script: Script;
  /** How many updates of the script are done. */
  readonly step: number;
  readonly speed: number;
  /** Of the chart of work. */
  readonly scale: Scale;
  /** The block whose partition is drawn. While it is not in use, the largest stands in. */
  readonly block?: number;
  readonly range?: Range;
}

export const rebuildsLocally = (
  structure: StructureName,
): structure is `local-${'kd' | 'quad'}-tree` => structure.startsWith('local-');
