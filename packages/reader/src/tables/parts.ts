// Gives each number of a compound cell a column of its own: location.1, wkt.x, geometry.minX.

import { boxOf, geoBoxOf, geometryOf, pointOf, type Cut } from '../cells/compound';
import { halvesOf, isPair, pairOf } from '../cells/compound';
import type { Flags } from '../common/choice';
import { LAYOUTS } from '../common/layouts';
import { cellsAt, GEOMETRY, POSITION, type Table } from './table';

interface Column {
  name: string;
  source: number;
  /** For a part of a cell: what takes the cell apart, and which part it is. */
  cut?: Cut;
  part?: number;
}

export interface PartedTable extends Table {
  /** The header with only the names that the file itself gives. */
  ownHeader: readonly string[];
  /** Each column of geometries, with the columns of its points and of its boxes. */
  geometries: { whole: number; point: number[]; box: number[] }[];
}

const BOX = ['minX', 'minY', 'maxX', 'maxY'];

export function withParts(table: Table, flags: Flags): PartedTable {
  const isGeoJson = table.format === 'geojson' && table.header.includes(GEOMETRY);
  const own = table.header.map((name, source): Column => ({ name, source }));
  const cellsOf = ({ source }: Column) => cellsAt(table, source);
  const geometries = own
    .filter((column) =>
      isGeoJson ? column.name === GEOMETRY : mostly(cellsOf(column), geometryOf),
    )
    .map((column) => ({
      whole: column,
      point: isGeoJson
        ? partsOf({ ...column, name: '' }, pointOf, POSITION)
        : partsOf(column, pointOf, ['x', 'y', 'z']),
      box: partsOf(column, flags.structure === LAYOUTS.geoBoxes ? geoBoxOf : boxOf, BOX),
    }));
  const parts = [
    ...geometries.flatMap(({ point, box }) => [...point, ...box]),
    ...own.flatMap((column) => pairsIn(column, cellsOf(column), flags)),
  ].filter(({ name }) => !table.header.includes(name));
  // A feature's point is its first two columns.
  const columns = [...parts.splice(0, isGeoJson ? 2 : 0), ...own, ...parts];
  const header = columns.map(({ name }) => name);
  const placesOf = (some: Column[]) => some.map(({ name }) => header.indexOf(name));

  return {
    ...table,
    header,
    ownHeader: columns.map(({ name, cut }) => (cut ? '' : name)),
    geometries: geometries.map(({ whole, point, box }) => ({
      whole: columns.indexOf(whole),
      point: placesOf(point.slice(0, 2)),
      box: placesOf(box),
    })),
    samples: table.samples.map((cells) =>
      columns.map((column) => {
        const picked = pick([column], [cells[column.source]]);
        return typeof picked === 'string' ? undefined : picked[0];
      }),
    ),
    read(positions, visit) {
      const chosen = positions.map((at) => columns[at]);
      const sources = chosen.map(({ source }) => source);
      table.read(sources, (cells, line, isLabelledTotal) =>
        visit(typeof cells === 'string' ? cells : pick(chosen, cells), line, isLabelledTotal),
      );
    },
  };
}

const mostly = (cells: unknown[], fits: (cell: unknown) => unknown) =>
  cells.length > 0 && cells.filter(fits).length >= cells.length / 2;

/** "33,65" is a pair beside other pairs or where a half is asked for, unless commas are decimal. */
function pairsIn(column: Column, cells: unknown[], { columns, decimal }: Flags): Column[] {
  const pairs = cells.filter(isPair);
  if (pairs.length === 0 && !columns?.some((word) => /\.[12]$/.test(word))) return [];
  const hasCommas = pairs.some((cell) => String(pairOf(cell)[0]).includes(','));
  const cut = (decimal ? decimal === 'comma' : hasCommas) ? pairOf : halvesOf;
  const holdsPairs = mostly(cells, (cell) => typeof cut(cell) !== 'string');
  return holdsPairs ? partsOf(column, cut, ['1', '2']) : [];
}

function partsOf({ name, source }: Column, cut: Cut, parts: readonly string[]): Column[] {
  return parts.map((own, part) => ({ name: name ? `${name}.${own}` : own, source, cut, part }));
}

/** The columns' values, given the cell that each comes from. Neighbours share one cut. */
function pick(columns: readonly Column[], cells: readonly unknown[]): unknown[] | string {
  const picked = [...cells];
  let parts: ReturnType<Cut> = [];
  for (const [i, { source, cut, part }] of columns.entries()) {
    if (!cut) continue;
    if (columns[i - 1]?.cut !== cut || columns[i - 1].source !== source) parts = cut(cells[i]);
    if (typeof parts === 'string') return parts;
    picked[i] = parts[part!];
  }
  return picked;
}
