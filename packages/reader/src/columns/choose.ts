// Lists the sets of columns that may hold the items, and takes the one that is clearly best.

import { clearlyBest, type Candidate, type Flags, type Warning } from '../common/choice';
import { boxLayoutFor, LAYOUTS, layoutsFor, SIZE, X_Y, type Layout } from '../common/layouts';
import { hasColumns, isPosition, matchesIn, named, rolesIn, type Match } from '../common/names';
import { withAffix, wordsFor } from '../common/names';
import { withParts, type PartedTable } from '../tables/parts';
import { cellsAt, kindAt, type Table } from '../tables/table';
import { refuseMissing, timeColumns } from './guesses';

export interface Columns {
  positions: number[];
  layout: Layout;
  /** See `ColumnSet`. */
  anchor?: number;
  /** For the boxes around geometries: what they are if none turns out to have any extent. */
  asPoints?: Columns;
}

interface Reading extends Columns, Candidate {
  flags: Flags;
  /** Present if the columns were found by their usual names. */
  usual?: Match['usual'];
}

/** What says that some columns are the coordinates, from the least telling to the most. */
const SIGNS = ['identifiers', 'last resort', 'geometry', 'affix', 'plain', 'feature'] as const;

type Sign = (typeof SIGNS)[number];

const MOST_COMBINATIONS = 8;

export function chooseColumns(given: Table, flags: Flags, warnings: Warning[]) {
  let table = withParts(given, flags);
  let readings = readingsOf(table, flags);
  // The first rows may simply lack what is wanted.
  if (readings.every(({ positions }) => positions.some((at) => cellsAt(table, at).length === 0))) {
    table = withParts(given.resampled(), flags);
    readings = readingsOf(table, flags);
  }
  if (readings.length === 0) refuseMissing(table, flags);
  const best = clearlyBest(readings, 'it has several sets of columns that may be the coordinates');
  if (best.usual) adviseOnOthers(table, best, warnings);
  const isGiven = flags.columns && !best.asPoints && best.positions.length > 1;
  return { table, ...(isGiven ? arrange(table, best, flags, warnings) : (best as Columns)) };
}

function readingsOf(table: PartedTable, flags: Flags): Reading[] {
  const geometries = geometryReadings(table, flags);
  if (flags.columns && geometries.length > 0) return geometries;
  const matches = flags.columns
    ? matchesIn(table.header, flags).filter(({ columns }) => !isCompound(table, columns))
    : matchesIn(table.ownHeader, flags);
  if (matches.length + geometries.length === 0 && table.fallback && !flags.columns) {
    matches.push({ columns: table.fallback.map((name) => [table.header.indexOf(name)]) });
  }

  const readings = matches.flatMap(({ columns, usual }) =>
    combinations(columns).map((positions) =>
      readingOf(table, flags, positions, signOf(usual, matches), usual),
    ),
  );
  // The numbers or the latitudes of two stations are no better an interval than any two columns of times.
  const times = timeColumns(table);
  const ids = matches.find(({ usual }) => signOf(usual, matches) === 'identifiers');
  if (ids && times) readings.push(readingOf(table, flags, times, 'identifiers', ids.usual));
  return [...readings, ...geometries];
}

/** Whether the user named one column, and its cells are pairs, whose order must be given. */
function isCompound(table: PartedTable, [[at], second]: number[][]): boolean {
  return !second && table.header.includes(`${table.header[at]}.2`);
}

/** Two columns may have the same name, or two spellings of it. */
const combinations = (columns: number[][]) =>
  columns.reduce<number[][]>(
    (heads, twins) =>
      heads.flatMap((head) => twins.map((at) => [...head, at])).slice(0, MOST_COMBINATIONS),
    [[]],
  );

function signOf(usual: Match['usual'], all: Match[]): Sign {
  if (usual?.set.isLastResort) return 'last resort';
  if (!usual?.affix) return 'plain';
  if (usual.layout !== LAYOUTS.intervals) return 'affix';
  if (/\b(id|key|code|lat|lon|lng|latitude|longitude)$/.test(usual.affix)) return 'identifiers';
  // start_station and end_station are no better than started_at and ended_at.
  return all.some((match) => match.usual?.set.isLastResort) ? 'last resort' : 'affix';
}

function readingOf(
  table: PartedTable,
  flags: Flags,
  positions: number[],
  sign: Sign,
  usual: Match['usual'],
): Reading {
  const implied = impliedLayout(table, positions, flags);
  const layout = usual?.layout ?? implied;
  const mayHoldNumbers = (at: number) =>
    kindAt(table, at) !== undefined || cellsAt(table, at).length === 0;
  const merits = [
    positions.every(mayHoldNumbers),
    SIGNS.indexOf(sign),
    // The corners of a box are also two points, each with an affix.
    sign === 'affix' && positions.length,
    -layoutsFor(flags.structure).indexOf(layout),
    sign === 'plain' && layout.isOrdered && usual ? -layout.columnSets.indexOf(usual.set) : 0,
    layout === LAYOUTS.intervals && kindAt(table, positions[0]) === kindAt(table, positions[1]),
  ];
  const columns = wordsFor(table.header, positions);
  const choosing = layout === implied ? { columns } : { columns, structure: layout };
  return { positions, layout, usual, anchor: usual?.set.anchor, flags: choosing, merits };
}

function geometryReadings(table: PartedTable, { columns, structure }: Flags): Reading[] {
  if (structure === LAYOUTS.intervals || structure === LAYOUTS.halfPlanes) return [];
  const isWanted = (at: number) =>
    !columns || (columns.length === 1 && named(table.header, columns[0])[0] === at);
  // A feature's own geometry comes before anything in its properties.
  const sign: Sign = table.format === 'geojson' ? 'feature' : 'geometry';
  const boxes = boxLayoutFor(structure);
  return table.geometries
    .filter(({ whole }) => isWanted(whole))
    .map(({ whole, point, box }) => {
      const asPoints = { positions: point, layout: structure ?? LAYOUTS.points };
      return {
        ...(boxes ? { positions: box, layout: boxes, asPoints } : asPoints),
        flags: { columns: wordsFor(table.header, [whole]) },
        merits: [true, SIGNS.indexOf(sign), 0, 0, 0, 0],
      };
    });
}

/** Unless a structure was asked for, columns are points if they are no other layout's usual ones. */
function impliedLayout({ header }: Table, positions: number[], { structure }: Flags): Layout {
  const names = positions.map((at) => header[at]);
  const fits = (layout: Layout) =>
    layout.widths?.[0] === names.length && hasColumns(names, { structure: layout });
  return structure ?? layoutsFor().find(fits) ?? LAYOUTS.points;
}

/** For columns that the user named. Where the layout gives each a meaning, their names decide. */
function arrange({ header }: Table, given: Columns, flags: Flags, warnings: Warning[]): Columns {
  const names = given.positions.map((at) => header[at]);
  for (const set of given.layout.meanings ?? []) {
    const roles = set.names.length === names.length && rolesIn(names, set);
    if (!roles) continue;
    const positions = roles.map((role) => given.positions[role]);
    // Numbers are the way to overrule a header that is wrong.
    if (roles.every((role, i) => role === i) || !flags.columns!.every(isPosition)) {
      return { ...given, positions, anchor: set.anchor };
    }
    warnings.push({
      opening: 'The columns are read in the order given, but their names suggest',
      hints: [{ flags: { columns: wordsFor(header, positions) } }],
    });
  }
  return given;
}

/** Names the columns that were left out, and that the user may have expected to be read. */
function adviseOnOthers(table: PartedTable, best: Reading, warnings: Warning[]): void {
  const { ownHeader: header } = table;
  const { positions, layout, usual } = best;
  const advise = (others: number[] | undefined, purpose: string, kept = positions) => {
    if (!others?.length) return;
    const names = others.map((at) => header[at]).join(' and ');
    const subject = others.length > 1 ? `Columns ${names} are` : `Column ${names} is`;
    const columns = wordsFor(table.header, [...kept, ...others]);
    warnings.push({
      opening: `${subject} not read. For ${purpose}, give`,
      hints: [{ flags: kept.length > 0 ? { columns } : { columns, structure: layout } }],
    });
  };
  if (!layout.widths) advise(withAffix(header, 'z', usual!.affix).slice(0, 1), 'three dimensions');
  if (layout === LAYOUTS.boxes && usual!.set === X_Y) advise(rolesIn(header, SIZE), 'boxes');
  if (layout === LAYOUTS.intervals && kindAt(table, positions[0]) === 'number') {
    advise(timeColumns(table), 'intervals of time', []);
  }
}
