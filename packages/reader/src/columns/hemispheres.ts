// Some tables give a coordinate's sign in a column of its own, 33.9,S,151.2,E, or in its name.

import { readCell } from '../cells/cell';
import { bestOf, type Warning } from '../common/choice';
import { wordsOf } from '../common/names';
import { cellsAt, valuesAt, type RowVisitor, type Table } from '../tables/table';

/** For the longitude and for the latitude. */
const AXES = [
  { name: /lon|lng/i, sides: /^(e|east|w|west)$/i, largest: 360 },
  { name: /lat/i, sides: /^(n|north|s|south)$/i, largest: 90 },
];
const NEGATIVE = /^[sw]/i;
const TELLING_NAME = /^(n.?s|e.?w|north.?south|east.?west)$|hemi|(?<![a-z])(lat|lon|lng)|itude/i;
const ANGLE_NAME = /°|(?<![a-z])(deg(rees?)?|lat|lon|lng|long)(?![a-z])|(lat|long)itude/i;
const SIDE_IN_NAME = /(?<!\/ ?)(?:([([°]|deg(?:rees?)?[_ .])|[_ ]) ?(s|south|w|west) ?[)\]]?$/i;

/** Visits the rows as `table.read` does, with each coordinate's hemisphere as its sign. */
export function readSigned(
  table: Table,
  positions: readonly number[],
  warnings: Warning[],
  visit: RowVisitor,
): void {
  const sides = sideColumns(table, positions, warnings);
  const stated = positions.map((at, i) => (sides[i] ? '' : sideInName(table, at, warnings)));
  if (![...sides, ...stated].some(Boolean)) return table.read(positions, visit);
  const all = [...positions, ...sides.map((side, i) => side?.at ?? positions[i])];
  table.read(all, (cells, line, isLabelledTotal) => {
    if (typeof cells === 'string') return visit(cells, line);
    const letters = sides.map((side, i) => String((side && cells[positions.length + i]) ?? ''));
    const bad = letters.findIndex((letter, i) => letter && !sides[i]!.axis.sides.test(letter));
    if (bad >= 0) return visit(`${table.header[sides[bad]!.at]} is no hemisphere`, line);
    const signed = letters.map((letter, i) => withSide(cells[i], letter || stated[i]));
    visit(signed, line, isLabelledTotal);
  });
}

/** The W of "Longitude (°W)". That of "Power (W)" is no side, and that of lon_w may be a box's. */
function sideInName(table: Table, at: number, warnings: Warning[]): string {
  const name = table.header[at].replaceAll('º', '°').normalize('NFKC').trim();
  const [, unit, side = ''] = SIDE_IN_NAME.exec(name) ?? [];
  if (!side || !ANGLE_NAME.test(name)) return '';
  const hasSigns = valuesAt(table, at).some(({ value }) => value < 0);
  // "lat (s)" may be a latency.
  if (unit && !hasSigns && !name.endsWith('(s)')) return side;
  if (unit || !hasSigns) warnings.push(`Column ${name} keeps its signs: no S or W is applied.`);
  return '';
}

/** A cell that has a sign or a hemisphere already stays as it is. */
function withSide(cell: unknown, side: string): unknown {
  const read = NEGATIVE.test(side) ? readCell(cell) : '';
  if (typeof read === 'string' || read.value <= 0 || read.axis !== undefined) return cell;
  return typeof cell === 'number' ? -cell : String(cell).replace(/^\+?/, '-');
}

/**
 * N, S, E and W may also be the way that a bus goes. They count as hemispheres if the column's name
 * says so, or if each coordinate has such a column beside it.
 */
function sideColumns(table: Table, positions: readonly number[], warnings: Warning[]) {
  const found = positions.map((at) => nearestSide(table, at));
  const isWhole = found.every(Boolean) && new Set(found.map((side) => side?.axis)).size > 1;
  const isPattern = isWhole && found.every((side) => side!.isBeside);
  return found.map((side) => {
    if (!side || side.isTelling || isPattern) return side;
    const matters = cellsAt(table, side.at).some((cell) => NEGATIVE.test(`${cell}`));
    const remedy = 'If it gives the hemisphere, name it NS or EW.';
    if ((side.isBeside || isWhole) && matters) {
      warnings.push(`Column ${table.header[side.at]} is not read. ${remedy}`);
    }
    return undefined;
  });
}

function nearestSide(table: Table, coordinate: number) {
  const { header, samples } = table;
  const named = AXES.filter(({ name }) => name.test(header[coordinate]));
  const words = wordsOf(header[coordinate]);
  const values = valuesAt(table, coordinate);
  // A number that is negative without an S or a W shows that the column has its own signs.
  const contradicts = (at: number) =>
    samples.some((cells) => /^[-−]/.test(`${cells[coordinate]}`) && !NEGATIVE.test(`${cells[at]}`));

  const candidates = (named.length > 0 ? named : AXES).flatMap((axis) =>
    header.flatMap((name, at) => {
      const cells = cellsAt(table, at);
      const holdsSides =
        cells.filter((cell) => axis.sides.test(`${cell}`)).length > 0.75 * cells.length;
      const isAngle = named.length > 0 || values.every(({ value }) => value <= axis.largest);
      const isBeside = at === coordinate + 1 || (at === coordinate - 1 && named.length > 0);
      if (!holdsSides || !isAngle || !(isBeside || named.length > 0) || contradicts(at)) return [];
      const isTelling = TELLING_NAME.test(name);
      const shared = wordsOf(name).filter((word) => words.includes(word)).length;
      const merits = [isTelling, shared, at === coordinate + 1, -Math.abs(at - coordinate)];
      return { at, axis, isBeside, isTelling, merits };
    }),
  );
  return candidates.length > 0 ? bestOf(candidates) : undefined;
}
