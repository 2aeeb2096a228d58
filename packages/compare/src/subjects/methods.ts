import { dynamize, type DeletionName, type Key, type MethodName } from '@dyn/core';
import type { LoadedSubject } from './subject';

/** What a wrapped index and a self-balancing tree have in common. */
export interface Index {
  readonly query: object;
  set(key: Key, item: never): unknown;
  delete(key: Key): boolean;
  stats?(): object;
}

export const BLOCK_METHODS = ['worst-case', 'logarithmic', 'full-rebuild'] as const;

export type Method = MethodName;

export const METHODS: readonly Method[] = [...BLOCK_METHODS];

export function newIndex(subject: LoadedSubject, method: Method, deletion?: DeletionName): Index {
  const { structure, options } = subject;
  return dynamize(structure, { ...options, method, deletion: deletion ?? options?.deletion });
}
