import { describeValue, DynError } from '@dyn/core';
import type { Box } from '@dyn/geometry';
import { summarize, type Cell, type Cells, type CellsRequest } from './cells';
import { clusterFeature } from './features';
import { boxesOf, gridsFor, type Grid } from './grid';
import {
  centreOf,
  COLUMNS_THAT_MATTER,
  countOf,
  groupCells,
  ROWS_THAT_MATTER,
  type Group,
} from './groups';
import { coordinatesOf, isInView, WORLD, wrap, type View } from './mercator';
import type { Filter, Settings } from './options';
import type { Marker, PointsRequest } from './points';

/** The two decomposable queries, over a whole index. */
interface Queries {
  cells(request: CellsRequest): Cells;
  points(request: PointsRequest): Marker[];
}

const boxesOfGroup = (grid: Grid, group: Group): Box[] =>
  group.flatMap(({ column, row }) => boxesOf(grid.viewOf(column, row, column, row)));

/** Works out markers from the cells around them, afresh for each call. */
export class Markers {
  private readonly grids: Grid[];
  /** The settings of a query that needs no summaries. */
  private readonly countsOnly: Settings;

  constructor(
    private readonly query: Queries,
    private readonly settings: Settings,
  ) {
    this.grids = gridsFor(settings.radius / settings.extent, settings.minZoom, settings.maxZoom);
    this.countsOnly = { ...settings, reduce: null };
  }

  inView(view: View, zoom: number, filter: Filter): Marker[] {
    const { grids, settings } = this;
    if (zoom > settings.maxZoom) {
      return this.query.points({ boxes: boxesOf(view), filter, limit: Infinity });
    }
    const grid = grids.findLast((each) => each.zoom <= zoom) ?? grids[0];
    const columnOf = (x: number) =>
      Math.floor(x / WORLD) * grid.columns + grid.lineOf(wrap(x, WORLD));
    // A marker lies at most one cell from its seed.
    const groups = this.groupsWithSeedsIn(
      grid,
      [columnOf(view.left) - 1, grid.lineOf(view.top) - 1],
      [columnOf(view.right) + 1, grid.lineOf(view.bottom) + 1],
      filter,
      settings,
    );
    const markers: Marker[] = [];
    groups.forEach((group, id) => {
      const count = countOf(group);
      if (count < settings.minPoints) {
        for (const { points } of group) {
          for (const point of points) if (isInView(view, point.x, point.y)) markers.push(point);
        }
        return;
      }
      const [x, y] = centreOf(group);
      if (!isInView(view, x, y)) return;
      let summary: object | undefined;
      for (const cell of group) summary = summarize(settings, summary, cell.summary);
      markers.push({ x, y, feature: clusterFeature(id, count, coordinatesOf(x, y), summary) });
    });
    return markers;
  }

  /** The first `limit` points of a cluster. */
  leaves(id: number, limit: number, filter: Filter): Marker[] {
    const { grid, group } = this.clusterOf(id, filter);
    return this.query.points({ boxes: boxesOfGroup(grid, group), filter, limit });
  }

  /** The first zoom at which a cluster's points are no longer in one marker. */
  expansionZoom(id: number, filter: Filter): number {
    const { grid, group } = this.clusterOf(id, filter);
    const boxes = boxesOfGroup(grid, group);
    const parts = this.grids.find((finer) => {
      if (finer.zoom <= grid.zoom) return false;
      const cells = this.query.cells({ grid: finer, boxes, filter, settings: this.countsOnly });
      return !this.areInOneCluster(finer, [...cells.values()], filter);
    });
    return parts?.zoom ?? this.settings.maxZoom + 1;
  }

  private areInOneCluster(grid: Grid, cells: Cell[], filter: Filter): boolean {
    const [{ column, row }] = cells;
    const groups = this.groupsWithSeedsIn(
      grid,
      [column - 1, row - 1],
      [column + 1, row + 1],
      filter,
    );
    return [...groups.values()].some((group) =>
      cells.every((a) => group.some((b) => a.column === b.column && a.row === b.row)),
    );
  }

  private clusterOf(id: number, filter: Filter): { grid: Grid; group: Group } {
    const grid = Number.isSafeInteger(id) && this.grids.findLast(({ firstId }) => firstId <= id);
    if (grid && id < grid.idOf(0, grid.columns)) {
      const place = grid.placeOf(id);
      const group = this.groupsWithSeedsIn(grid, place, place, filter).get(id);
      if (group && countOf(group) >= this.settings.minPoints) return { grid, group };
    }
    throw new DynError(
      'INVALID_QUERY',
      `No cluster has the id ${describeValue(id)} now. Updates may have changed it, so take a ` +
        'cluster_id from a fresh getClusters or getTile, and give the same filter to both calls.',
    );
  }

  /** Those groups are right. The others that come with them may lack some of their cells. */
  private groupsWithSeedsIn(
    grid: Grid,
    [firstColumn, firstRow]: number[],
    [lastColumn, lastRow]: number[],
    filter: Filter,
    settings = this.countsOnly,
  ): Map<number, Group> {
    const around = grid.viewOf(
      firstColumn - COLUMNS_THAT_MATTER,
      firstRow - ROWS_THAT_MATTER,
      lastColumn + COLUMNS_THAT_MATTER,
      lastRow + ROWS_THAT_MATTER,
    );
    return groupCells(grid, this.query.cells({ grid, boxes: boxesOf(around), filter, settings }));
  }
}
