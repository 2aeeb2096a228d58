import { describeValue, DynError } from '@dyn/core';
import type { Box } from '@dyn/geometry';
import { summarize, type Cells } from './cells';
import type { CellsRequest } from './cells-query';
import { clusterFeature } from './features';
import { boxesOf, gridsFor, type Grid } from './grid';
import { COLUMNS_THAT_MATTER, Groups, ROWS_THAT_MATTER } from './groups';
import { coordinatesOf, isInView, WORLD, wrap, type View } from './mercator';
import type { Filter, Settings } from './options';
import { Points } from './points';
import type { PointsRequest } from './points-query';

/** The two decomposable queries, over a whole index. */
interface Queries {
  cells(request: CellsRequest): Cells;
  points(request: PointsRequest): Points;
}

/** A cluster for each large group, and each point of the others by itself, where they are in view. */
function markersOf(groups: Groups, view: View, settings: Settings): Points {
  const { seeds, counts, cells } = groups;
  const { grid, columns, rows, loners } = cells;
  const markers = new Points();
  const summaries = new Array<object | undefined>(cells.summaries.length);
  cells.summaries.forEach((more, cell) => {
    const seed = seeds[cell];
    if (counts[seed] >= settings.minPoints)
      summaries[seed] = summarize(settings, summaries[seed], more);
  });
  counts.forEach((count, seed) => {
    if (count < settings.minPoints) return;
    const [x, y] = groups.centreOf(seed);
    if (!isInView(view, x, y)) return;
    const id = grid.idOf(columns[seed], rows[seed]);
    markers.push(x, y, clusterFeature(id, count, coordinatesOf(x, y), summaries[seed]));
  });
  cells.cellOfLoner.forEach((cell, i) => {
    if (counts[seeds[cell]] >= settings.minPoints) return;
    if (isInView(view, loners.xs[i], loners.ys[i])) {
      markers.push(loners.xs[i], loners.ys[i], loners.features[i]);
    }
  });
  return markers;
}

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

  inView(view: View, zoom: number, filter: Filter): Points {
    const { grids, settings } = this;
    if (zoom > settings.maxZoom) return this.query.points({ boxes: boxesOf(view), filter });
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
    return markersOf(groups, view, settings);
  }

  /** The first `limit` points of a cluster. */
  leaves(id: number, limit: number, filter: Filter): Points {
    return this.query.points({ boxes: this.clusterOf(id, filter).boxes, filter, limit });
  }

  /** The first zoom at which a cluster's points are no longer in one marker. */
  expansionZoom(id: number, filter: Filter): number {
    const { zoom, boxes } = this.clusterOf(id, filter);
    const parting = this.grids.find(
      (grid) => grid.zoom > zoom && !this.areInOneGroup(grid, boxes, filter),
    );
    return parting?.zoom ?? this.settings.maxZoom + 1;
  }

  /** Whether that is so of the points in some boxes, of which there must be one. */
  private areInOneGroup(grid: Grid, boxes: Box[], filter: Filter): boolean {
    const { columns, rows } = this.query.cells({ grid, boxes, filter, settings: this.countsOnly });
    const corner = (step: number) => [columns[0] + step, rows[0] + step];
    const { cells, seeds } = this.groupsWithSeedsIn(grid, corner(-1), corner(1), filter);
    const seedOf = (i: number) => seeds[cells.find(columns[i], rows[i])];
    return columns.every((_, i) => seedOf(i) === seedOf(0));
  }

  /** A cluster's zoom, and its cells as boxes. */
  private clusterOf(id: number, filter: Filter): { zoom: number; boxes: Box[] } {
    const grid = Number.isSafeInteger(id) && this.grids.findLast(({ firstId }) => firstId <= id);
    if (grid && id < grid.idOf(0, grid.columns)) {
      const place = grid.placeOf(id);
      const { cells, seeds, counts } = this.groupsWithSeedsIn(grid, place, place, filter);
      const seed = cells.find(...place);
      if (seed >= 0 && counts[seed] >= this.settings.minPoints) {
        const boxes = cells.columns.flatMap((column, cell) => {
          const row = cells.rows[cell];
          return seeds[cell] === seed ? boxesOf(grid.viewOf(column, row, column, row)) : [];
        });
        return { zoom: grid.zoom, boxes };
      }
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
  ): Groups {
    const around = grid.viewOf(
      firstColumn - COLUMNS_THAT_MATTER,
      firstRow - ROWS_THAT_MATTER,
      lastColumn + COLUMNS_THAT_MATTER,
      lastRow + ROWS_THAT_MATTER,
    );
    return new Groups(this.query.cells({ grid, boxes: boxesOf(around), filter, settings }));
  }
}
