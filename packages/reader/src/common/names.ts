// Finds columns by name: by the user's words, or by the usual names of a layout.

import type { Flags } from './choice';
import { layoutsFor, type ColumnSet, type Layout } from './layouts';

/** A complete set of wanted columns, with every position that each might have. */
export interface Match {
  columns: number[][];
  /** Absent for columns that the user named. */
  usual?: {
    layout: Layout;
    set: ColumnSet;
    /** What the names have beside the set's words: 'stop' for stop_lon and stop_lat. */
    affix: string;
  };
}

const UNIT = /[([][^()[\]]*[)\]]$/;
const LONGEST_NAME = 80;

const folded = (name: string) => name.normalize('NFKC').trim().toLowerCase();

/** 'Start date' and 'Latitude (°N)' become 'startdate' and 'latitude'. */
const bare = (name: string) =>
  folded(name)
    .replace(UNIT, '')
    .replace(/[^\p{L}\p{N}]/gu, '');

export const wordsOf = (name: string): string[] =>
  folded(name.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')).match(/\p{L}+|\p{N}+/gu) ?? [];

export const isPosition = (word: string): boolean => /^[1-9]\d*$/.test(word);

export const isIdentifier = (name: string): boolean =>
  /^(|f?id|objectid|key|index|row|no|nr|number|code|zip|postcode)$/.test(
    wordsOf(name).at(-1) ?? '',
  );

/** The columns that a user's word may mean: by its spelling, more and more loosely, or by number. */
export function named(header: readonly string[], word: string): number[] {
  for (const form of [String, folded, bare]) {
    const wanted = form(word);
    const positions = [...header.keys()].filter((at) => wanted && form(header[at]) === wanted);
    if (positions.length > 0) return positions;
  }
  return isPosition(word) && Number(word) <= header.length ? [Number(word) - 1] : [];
}

/** The command splits its list at commas, so a name that has commas is put together again. */
export function rejoined(header: readonly string[], words: readonly string[]): readonly string[] {
  if (words.every((word) => named(header, word).length > 0)) return words;
  const spread = header.filter((name) => name.includes(',')).sort((a, b) => b.length - a.length);
  const names: string[] = [];
  for (let at = 0; at < words.length;) {
    const fits = (piece: string, i: number) => bare(piece) === bare(words[at + i] ?? '');
    const whole = spread.find((name) => name.split(',').every(fits));
    names.push(whole ?? words[at]);
    at += whole?.split(',').length ?? 1;
  }
  return names;
}

/** Each way to see a name as a word or two, and an affix around them. */
function splitsOf(name: string): [core: string, affix: string][] {
  if (name.length > LONGEST_NAME || !/\p{L}/u.test(name)) return [];
  const splits: [string, string][] = [[bare(name), '']];
  for (const words of [...new Set([name.trim().replace(UNIT, ''), name])].map(wordsOf)) {
    words.forEach((word, at) => {
      splits.push([word, words.toSpliced(at, 1).join(' ')]);
      if (words[at + 1]) splits.push([word + words[at + 1], words.toSpliced(at, 2).join(' ')]);
    });
  }
  return splits;
}

type Finder = (spellings: string) => { position: number; affix: string }[];

/** Returns what lists the columns that have one of some spellings in their name. */
function finderOf(header: readonly string[]): Finder {
  const byCore = new Map<string, ReturnType<Finder>>();
  header.forEach((name, position) => {
    for (const [core, affix] of splitsOf(name)) {
      if (!byCore.has(core)) byCore.set(core, []);
      byCore.get(core)!.push({ position, affix });
    }
  });
  return (spellings) => spellings.split(' ').flatMap((core) => byCore.get(core) ?? []);
}

const distinct = (found: ReturnType<Finder>) =>
  [...new Set(found.map(({ position }) => position))].sort((a, b) => a - b);

/** The one column for each member of a set, whatever the affixes, if there is just one. */
export function rolesIn(header: readonly string[], { names }: ColumnSet): number[] | undefined {
  const columns = names.map(finderOf(header)).map(distinct);
  const isClear = columns.every((column) => column.length === 1);
  return isClear && new Set(columns.flat()).size === names.length ? columns.flat() : undefined;
}

/** The columns named by a set's words and one affix, such as pos_z beside pos_x and pos_y. */
export const withAffix = (header: readonly string[], spellings: string, affix: string): number[] =>
  distinct(finderOf(header)(spellings).filter((found) => found.affix === affix));

/** The columns that the user named, or else each set that has usual names: the plain ones first. */
export function matchesIn(header: readonly string[], { columns, structure }: Flags): Match[] {
  const given = columns && rejoined(header, columns).map((word) => named(header, word));
  if (given) return [{ columns: given }].filter(isWhole);
  const find = finderOf(header);
  const matches = layoutsFor(structure).flatMap((layout) =>
    layout.columnSets.flatMap((set) => {
      const found = set.names.map(find);
      return [...new Set(found[0].map(({ affix }) => affix))].map((affix) => ({
        columns: found.map((all) => distinct(all.filter((one) => one.affix === affix))),
        usual: { layout, set, affix },
      }));
    }),
  );
  return matches.filter(isWhole).sort((a, b) => Number(!b.usual.affix) - Number(!a.usual.affix));
}

const isWhole = ({ columns }: Match) => columns.every((positions) => positions.length > 0);

export const hasColumns = (header: readonly string[], flags: Flags): boolean =>
  matchesIn(header, flags).length > 0;

/** The words for `--columns`. A name that is awkward to type, or not unique, gives way to its number. */
export function wordsFor(header: readonly string[], positions: readonly number[]): string[] {
  return positions.map((at) => {
    const name = header[at];
    const isEasy = /^[\p{L}\p{N}_][\p{L}\p{N}_. ()/°-]*$/u.test(name) && name === name.trim();
    const words = isEasy ? [name, String(at + 1)] : [String(at + 1)];
    return words.find((word) => String(named(header, word)) === String(at)) ?? name;
  });
}
