import {
  dynamize,
  type DeletionName,
  type DynamizeOptions,
  type Key,
  type MethodName,
} from '@dyn/core';
import {
  boundedBalanceRangeTree,
  localTree,
  regionQuadTree,
  type ShapeName,
} from '@dyn/local-rebuilding';
import { refuseOptions } from '../common/errors';
import type { Accessor } from './catalogue';
import type { LoadedSubject } from './subject';

/** What a wrapped index and a self-balancing tree have in common. */
export interface Index {
  readonly query: object;
  set(key: Key, item: never): unknown;
  delete(key: Key): boolean;
  refresh?(options: { defer: boolean }): unknown;
  stats?(): object;
  settled?(): Promise<unknown>;
}

export const BLOCK_METHODS = ['worst-case', 'logarithmic', 'full-rebuild'] as const;

const local =
  (shape: ShapeName) =>
  (points: Accessor): Index =>
    localTree({ shape, ...points });

/** The trees that balance themselves. They stand in for the structure, and do not wrap it. */
const TREES = {
  'local-quad': local('quad'),
  'local-pseudo-quad': local('pseudo-quad'),
  'local-epq': local('epq'),
  'local-kd': local('kd'),
  'local-pseudo-kd': local('pseudo-kd'),
  'local-extended-pseudo-kd': local('extended-pseudo-kd'),
  'bounded-balance': (points: Accessor): Index => boundedBalanceRangeTree(points),
  'region-quad'({ dimensions, point }: Accessor): Index {
    if (dimensions !== 2) refuseOptions(`region-quad needs 2 coordinates, not ${dimensions}`);
    return regionQuadTree({ point });
  },
};

type TreeName = keyof typeof TREES;

/** 'refresh' takes all the moves of a frame in one call, where the others `set` each item. */
export type Method = MethodName | 'refresh' | TreeName;

export const TREE_METHODS = Object.keys(TREES) as TreeName[];

export const METHODS: readonly Method[] = [...BLOCK_METHODS, 'refresh', ...TREE_METHODS];

export const isTree = (method: Method): method is TreeName => method in TREES;

/** Only worst-case builds in the background, so that the others show what that saves. */
export const buildsInBackground = ({ structure }: LoadedSubject, method: Method): boolean =>
  method === 'worst-case' && structure.buildAsync !== undefined;

/** Whether the structure's builds can be kept short, as worst-case needs. */
export const canSpread = ({ structure, options }: LoadedSubject): boolean =>
  Boolean(structure.buildSteps ?? structure.buildAsync ?? options?.maxBlockSize);

export function optionsFor(
  subject: LoadedSubject,
  method: MethodName | 'refresh',
  deletion = subject.options?.deletion,
): DynamizeOptions {
  const staysOnThread = subject.structure.buildAsync && !buildsInBackground(subject, method);
  return {
    ...subject.options,
    method: method !== 'refresh' ? method : canSpread(subject) ? 'worst-case' : 'logarithmic',
    deletion,
    ...(staysOnThread && { asyncAbove: Number.MAX_SAFE_INTEGER }),
  };
}

export function newIndex(subject: LoadedSubject, method: Method, deletion: DeletionName): Index {
  if (!isTree(method)) return dynamize(subject.structure, optionsFor(subject, method, deletion));
  if (subject.points) return TREES[method](subject.points);
  refuseOptions(`${method} is a tree of points, so it goes with kd-tree, quad-tree or range-tree`);
}
