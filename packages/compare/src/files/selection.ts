// Decides which columns of a table hold the items.

import { refuseFile } from '../common/errors';
import { listOf } from '../common/format';
import { LAYOUTS, type Layout } from '../subjects/layouts';
import { chooseColumns, type Choice } from './columns/choose';
import { columnsFlag } from './columns/hints';
import { hasColumns, named, type Wanted } from './columns/names';
import type { PartedTable } from './tables/parts';

export interface Selection extends Choice {
  /** For the boxes around geometries: what they are if none turns out to have any extent. */
  asPoints?: Choice;
}

/** @param required The layout of the structure that was asked for. */
export function select(
  table: PartedTable,
  wanted: Wanted,
  required: Layout | undefined,
  warnings: string[],
): Selection {
  const isSpatial = required !== LAYOUTS.intervals && required !== LAYOUTS.halfPlanes;
  const geometry = isSpatial && wantedGeometry(table, wanted);
  if (geometry) {
    const asPoints = { positions: geometry.point, layout: required ?? LAYOUTS.points };
    if (required && required !== LAYOUTS.boxes) return asPoints;
    return { positions: geometry.box, layout: required ?? LAYOUTS.extents, asPoints };
  }
  const names = wanted.names ?? (hasColumns(table.ownHeader, wanted) ? undefined : table.fallback);
  const searched = names ? table.header : table.ownHeader;
  return chooseColumns(table, { ...wanted, names }, warnings, searched);
}

function wantedGeometry({ format, header, ownHeader, geometries }: PartedTable, wanted: Wanted) {
  if (wanted.names) {
    const [position] = wanted.names.length === 1 ? named(header, wanted.names[0]) : [];
    return geometries.find(({ whole }) => whole === position);
  }
  // A feature's own geometry comes before anything in its properties.
  if (format !== 'geojson' && hasColumns(ownHeader, wanted)) return undefined;
  if (geometries.length < 2) return geometries.at(0);
  const flags = geometries.map(({ whole }) => columnsFlag(header, [whole]));
  refuseFile(`it has several columns of geometries. Choose with ${listOf(flags, 'or')}`);
}
