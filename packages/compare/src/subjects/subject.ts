/* eslint-disable @typescript-eslint/no-explicit-any -- `any` stands for the user's own types */
import { describeValue, type DynamizeOptions, type StaticStructure } from '@dyn/core';
import { seededRandom, type Random } from '@dyn/geometry';
import { pathToFileURL } from 'node:url';
import * as z from 'zod';
import { messageOf, refuseOptions } from '../common/errors';
import { packRows, rowAt, rowCount, samplePositions, type NumberRows } from '../common/rows';
import { findBundled, type Accessor, type Bundled } from './catalogue';
import type { ArgumentLists } from './probes';
import { Scene } from './scene';

/** A structure of your own, with samples. A module for `--structure` exports these names. */
export interface Subject<Item = any> {
  structure: StaticStructure<Item, any, any, any>;
  /** The items, or what makes one. Not needed when rows are given. */
  items?: readonly Item[] | ((random: Random, i: number) => Item);
  queries: ArgumentLists;
  /** Makes an item from a row of numbers. Default: the item is the row. */
  fromRow?(row: number[]): Item;
  /** For 'everything-moves': changes an item in place, to where it is in a frame. 0 is the start. */
  move?(item: Item, frame: number): void;
  /** Passed to `dynamize` under every method. */
  options?: Omit<DynamizeOptions, 'method'>;
  /** The part of an answer on which all methods must agree, where ties make several right. */
  comparable?(answer: any, query: string): unknown;
}

/** All that it takes to make the same subject again, in this process or another. */
export interface Source {
  /** A bundled structure's name, a module's absolute path, or the subject itself. */
  structure: string | Subject;
  rows?: NumberRows;
  size?: number;
  seed: number;
}

export interface LoadedSubject extends Omit<Subject, 'items'> {
  items: readonly unknown[];
  /** How many items there were to choose from, unless they were generated. */
  available?: number;
  noun: string;
  /** Present if the items are points in space, which a self-balancing tree can hold too. */
  points?: Accessor;
  /** Puts every item where it is in a frame, without telling any index. */
  moveAll?(frame: number): void;
}

export const DEFAULT_SIZE = 100_000;

export async function loadSubject(source: Source): Promise<LoadedSubject> {
  const { structure } = source;
  if (typeof structure !== 'string') return withItems(checked(structure, 'The subject'), source);
  const bundled = findBundled(structure);
  if (bundled) return bundledSubject(bundled, source);
  return withItems(checked(await importSubject(structure), structure), source);
}

function bundledSubject(bundled: Bundled, source: Source): LoadedSubject {
  const { layout, noun, generate } = bundled.kind;
  const { rows: given, size } = source;
  const random = seededRandom(source.seed);
  const count = size ?? DEFAULT_SIZE;
  const rows = given
    ? sampleRows(given, size, random)
    : packRows(count, () => generate(random, count));
  if (layout.widths && !layout.widths.includes(rows.width)) {
    const widths = layout.widths.join(' or ');
    refuseOptions(`${bundled.name} takes ${widths} numbers for each item, not ${rows.width}`);
  }
  const scene = new Scene(rows);
  const accessor = scene.accessor(layout.widths?.[0] ?? rows.width);
  return {
    structure: bundled.make(accessor),
    items: Array.from({ length: rowCount(rows) }, (_, row) => row),
    available: given && rowCount(given),
    queries: bundled.probe(rows, random),
    noun,
    points: layout.widths ? undefined : accessor,
    moveAll: (frame) => scene.moveTo(frame),
  };
}

function sampleRows(rows: NumberRows, size: number | undefined, random: Random): NumberRows {
  if (size === undefined || size >= rowCount(rows)) return rows;
  const chosen = samplePositions(rowCount(rows), size, random);
  return packRows(size, (i) => rowAt(rows, chosen[i]));
}

export const isTypeScript = (path: unknown): boolean =>
  typeof path === 'string' && /\.([cm]?ts|tsx)$/.test(path);

export const USE_TSX = 'For TypeScript that Node does not load by itself, run this through tsx';

async function importSubject(path: string): Promise<unknown> {
  try {
    const loaded = await import(pathToFileURL(path).href);
    // CommonJS exports arrive whole as the default export, and only some of them by name.
    const exported = loaded.default?.__esModule ? loaded.default : loaded;
    if (exported.default?.structure) return exported.default;
    return { structure: exported.default, ...exported };
  } catch (error) {
    const needsLoader = isTypeScript(path) && !/\btsx\b/.test(String(process.execArgv));
    const remedy = needsLoader ? `. ${USE_TSX}` : '';
    refuseOptions(`${path} cannot be loaded: ${messageOf(error)}${remedy}`);
  }
}

const callable = z.custom((value) => typeof value === 'function');
const isFilled = (value: unknown) => Array.isArray(value) && value.length > 0;

const MEMBERS: [name: keyof Subject, schema: z.ZodType, expected: string][] = [
  ['structure', z.object({ queries: z.object({}) }), 'what defineStructure returns'],
  [
    'items',
    z.union([z.custom(isFilled), callable]).optional(),
    'a non-empty array, or (random, i) => item',
  ],
  [
    'queries',
    z.record(z.string(), z.array(z.array(z.unknown())).min(1)),
    'argument lists for each query, such as { countBelow: [[10], [20]] }',
  ],
  ['options', z.object({}).optional(), 'options for dynamize'],
  ['fromRow', callable.optional(), 'a function'],
  ['move', callable.optional(), 'a function'],
  ['comparable', callable.optional(), 'a function'],
];

function checked(candidate: unknown, owner: string): Subject {
  const subject = candidate as Subject;
  for (const [name, schema, expected] of MEMBERS) {
    if (schema.safeParse(subject[name]).success) continue;
    refuseOptions(`${owner} must give ${name}: ${expected}. It is ${describeValue(subject[name])}`);
  }
  const known = Object.keys(subject.structure.queries);
  const stranger = Object.keys(subject.queries).find((name) => !known.includes(name));
  if (stranger !== undefined) {
    refuseOptions(`${owner} asks "${stranger}", but its structure has only ${known.join(', ')}`);
  }
  return subject;
}

function withItems(subject: Subject, source: Source): LoadedSubject {
  const { items, available } = itemsOf(subject, source);
  const { move } = subject;
  const moveAll = move && ((frame: number) => items.forEach((item) => move(item, frame)));
  return { ...subject, noun: 'items', items, available, moveAll };
}

function itemsOf({ items, fromRow = (row) => row }: Subject, { rows, size, seed }: Source) {
  const random = seededRandom(seed);
  const drawn = (available: number, item: (i: number) => unknown) => ({
    available,
    items: samplePositions(available, size ?? available, random).map(item),
  });
  if (rows) return drawn(rowCount(rows), (row) => fromRow(rowAt(rows, row)));
  if (!items) refuseOptions('There are no items. Give the structure sample items, or give a file');
  if (typeof items !== 'function') return drawn(items.length, (i) => items[i]);
  const made = Array.from({ length: size ?? DEFAULT_SIZE }, (_, i) => items(random, i));
  return { available: undefined, items: made };
}
