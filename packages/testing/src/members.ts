// The names in the contract. Most are optional, so a misspelt one would silently go unused.

import type { Layout, Query, RecordRules, StaticStructure } from '@dyn/core';
import { StructureFault } from './fault';

type Kind = 'function' | 'object' | 'string' | 'number' | 'boolean';

/** Each member's `typeof`. The compiler refuses a list that lacks a member of its type. */
type Kinds<Contract> = Record<keyof Contract, Kind>;

const SHARED = {
  prepare: 'function',
  buildSteps: 'function',
  buildCost: 'function',
  mergeSteps: 'function',
  mergeCost: 'function',
  deleteAsDummy: 'function',
  deleteCost: 'function',
  moveInPlace: 'function',
  disposeBlock: 'function',
  layout: 'object',
  recordTag: 'string',
  recordRules: 'object',
  capacity: 'object',
  pairs: 'object',
} as const;

const PLAIN: Kinds<StaticStructure> = {
  ...SHARED,
  build: 'function',
  buildAsync: 'function',
  merge: 'function',
  queries: 'object',
  packed: 'object',
};

const PACKED: Kinds<NonNullable<StaticStructure['packed']>['definition']> = {
  ...SHARED,
  width: 'number',
  pack: 'function',
  scan: 'function',
  reusesArrays: 'boolean',
  keepsRowsWhole: 'boolean',
};

const QUERY: Kinds<Query> = {
  query: 'function',
  empty: 'function',
  combine: 'function',
  subtract: 'function',
  lazy: 'boolean',
  search: 'object',
};

const LAYOUT: Kinds<Layout<unknown, unknown>> = {
  tag: 'string',
  save: 'function',
  open: 'function',
  openSteps: 'function',
};

const RULES: Kinds<RecordRules> = { isRow: 'function', isRecord: 'function' };

/** Throws if a member that is absent seems to be there under a misspelt name. */
export function checkMemberNames(structure: StaticStructure): void {
  const definition = structure.packed?.definition;
  checkNames('The structure', structure, PLAIN);
  checkNames('The structure', definition, PACKED);
  for (const layout of [structure.layout, definition?.layout]) checkNames('layout', layout, LAYOUT);
  checkNames('recordRules', (definition ?? structure).recordRules, RULES);
  for (const [name, query] of Object.entries(structure.queries)) {
    checkNames(`Query "${name}"`, query, QUERY);
  }
}

function checkNames(title: string, owner: object | undefined, kinds: Record<string, Kind>): void {
  if (!owner) return;
  for (const found of namesOf(owner).filter((name) => !Object.hasOwn(kinds, name))) {
    for (const [meant, kind] of Object.entries(kinds)) {
      if (!isNearMiss(found, meant) || Reflect.get(owner, meant) !== undefined) continue;
      if (typeof Reflect.get(owner, found) !== kind) continue;
      const problem = `${title} has "${found}", which an index ignores, and no "${meant}"`;
      throw new StructureFault('member-name', problem, { found, meant });
    }
  }
}

/** The names of an object's own members, and of those that it has from its classes. */
export function namesOf(owner: object): string[] {
  const parent: object | null = Object.getPrototypeOf(owner);
  const inherited = parent && Object.getPrototypeOf(parent) ? namesOf(parent) : [];
  return [...Object.getOwnPropertyNames(owner), ...inherited];
}

/** Shorter names are two edits from others that a structure may well have, such as `mergeSort`. */
const LONG_NAME = 11;

/** A near miss differs in case or underscores, or by one letter, or by two if it is long. */
function isNearMiss(found: string, meant: string): boolean {
  // `builder`, `merged` and `prepared` are words in their own right.
  const isLongerWord = !/[A-Z]/.test(meant) && found.includes(meant);
  if (isLongerWord || found.startsWith('_')) return false;
  const [a, b] = [found, meant].map((name) => name.replaceAll('_', '').toLowerCase());
  return isWithinEdits(a, b, meant.length >= LONG_NAME ? 2 : 1);
}

/** An edit adds, drops or replaces a letter, or swaps two that are neighbours. */
function isWithinEdits(a: string, b: string, edits: number): boolean {
  if (a === b) return true;
  if (a[0] === b[0]) return isWithinEdits(a.slice(1), b.slice(1), edits);
  if (edits === 0) return false;
  const after = (i: number, j: number) => isWithinEdits(a.slice(i), b.slice(j), edits - 1);
  const isSwap = a[0] === b[1] && a[1] === b[0];
  return after(1, 0) || after(0, 1) || after(1, 1) || (isSwap && after(2, 2));
}
