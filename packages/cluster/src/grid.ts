import { Box } from '@dyn/geometry';
import { WORLD, wrap, type View } from './mercator';

/**
 * With more columns, the cells of all the zooms could not be numbered by safe integers. So a cell is
 * never narrower than half a metre at the equator.
 */
const MOST_COLUMNS = 8e7;

/** The square cells of one zoom. Their columns wrap round the world, and are even in number. */
export class Grid {
  private readonly scale: number;
  private readonly side: number;

  /**
   * @param radius How near two cells' points must be, on average, to share a marker.
   * @param firstId Each cell has an id, which a cluster takes from its seed.
   */
  constructor(
    readonly zoom: number,
    readonly columns: number,
    readonly radius: number,
    readonly firstId: number,
  ) {
    this.scale = columns / WORLD;
    this.side = Math.floor(WORLD / columns);
  }

  /** The column of an x, or the row of a y. */
  lineOf(position: number): number {
    return Math.floor(position * this.scale) | 0;
  }

  /** A position near the start of a column or a row, which is quick to work out. */
  originOf(line: number): number {
    return line * this.side;
  }

  /** The first position in a column or a row. */
  private startOf(line: number): number {
    let position = Math.floor(line / this.scale);
    while (this.lineOf(position) < line) position++;
    return position;
  }

  idOf(column: number, row: number): number {
    return this.firstId + row * this.columns + column;
  }

  placeOf(id: number): [column: number, row: number] {
    const column = (id - this.firstId) % this.columns;
    return [column, (id - this.firstId - column) / this.columns];
  }

  /** All of the cells from one corner to another. The columns may reach past the antimeridian. */
  viewOf(firstColumn: number, firstRow: number, lastColumn: number, lastRow: number): View {
    const { columns } = this;
    const startOf = (column: number) =>
      Math.floor(column / columns) * WORLD + this.startOf(wrap(column, columns));
    return {
      left: startOf(firstColumn),
      top: this.startOf(Math.max(firstRow, 0)),
      right: startOf(lastColumn + 1) - 1,
      bottom: this.startOf(Math.min(lastRow + 1, columns)) - 1,
    };
  }
}

/** A view as one or two boxes on the map, which share no position. */
export function boxesOf({ left, top, right, bottom }: View): Box[] {
  const from = wrap(left, WORLD);
  const to = from + Math.min(right - left, WORLD - 1);
  const boxes = [new Box(2, [from, top, to, bottom])];
  if (to >= WORLD) boxes.push(new Box(2, [0, top, to - WORLD, bottom]));
  return boxes;
}

/**
 * A grid for each zoom in turn. Its cells are just narrower than the radius, so that full ones merge.
 * The list ends early if the cells would be too many, and its last grid serves the zooms after it.
 * @param radius As a fraction of a tile.
 */
export function gridsFor(radius: number, minZoom: number, maxZoom: number): Grid[] {
  const grids: Grid[] = [];
  for (let zoom = minZoom, firstId = 1; zoom <= maxZoom; zoom++) {
    const wanted = 2 * Math.max(1, Math.ceil(2 ** zoom / radius / 2));
    if (wanted > MOST_COLUMNS && zoom > minZoom) break;
    const columns = Math.min(wanted, MOST_COLUMNS) | 0;
    grids.push(new Grid(zoom, columns, (radius * WORLD) / 2 ** zoom, firstId));
    firstId += columns ** 2;
  }
  return grids;
}
