import { dynamize } from '@dyn/core';
import { geoTree } from '@dyn/geo';
import { DomUtil, type LatLngBounds } from 'leaflet';
import type { Bird } from './flock';
import { inWords, keyOf, type MakeOverlay } from './overlay';

const CELL_PIXELS = 8;

export const showHeat: MakeOverlay = (map, birds) => {
  const index = dynamize(geoTree({ point: (bird: Bird) => bird.geometry.coordinates }));
  index.load(birds, keyOf);
  const canvas = DomUtil.create('canvas', 'heat leaflet-zoom-hide', map.getPane('markerPane'));

  function draw(cells: Int32Array, view: LatLngBounds, columns: number, rows: number): string {
    const { x: width, y: height } = map.getSize();
    Object.assign(canvas, { width, height });
    DomUtil.setPosition(canvas, map.containerPointToLayerPoint([0, 0]));
    // Rows are equal in latitude, so the map stretches those nearer a pole.
    const edges = Array.from({ length: rows + 1 }, (_, row) => {
      const latitude = view.getSouth() + (row / rows) * (view.getNorth() - view.getSouth());
      return map.latLngToContainerPoint([latitude, 0]).y;
    });
    const most = cells.reduce((a, b) => Math.max(a, b));
    const pen = canvas.getContext('2d')!;
    pen.fillStyle = getComputedStyle(canvas).color;
    cells.forEach((count, cell) => {
      if (count === 0) return;
      const row = Math.floor(cell / columns);
      const [left, right] = [0, 1].map((side) =>
        Math.round((((cell % columns) + side) * width) / columns),
      );
      pen.globalAlpha = 0.15 + 0.85 * Math.sqrt(count / most);
      pen.fillRect(left, edges[row + 1], right - left, edges[row] - edges[row + 1]);
    });
    const total = cells.reduce((a, b) => a + b);
    return `${inWords(total)} birds in ${columns} × ${rows} cells, of which the fullest has ${inWords(most)}`;
  }

  return {
    index,
    look(filter) {
      const view = map.getBounds();
      const { x: columns, y: rows } = map.getSize().divideBy(CELL_PIXELS).ceil();
      const min = [view.getWest(), view.getSouth()];
      const max = [view.getEast(), view.getNorth()];
      const cells = index.query.bins(min, max, [columns, rows], { filter });
      return () => draw(cells, view, columns, rows);
    },
    remove: () => canvas.remove(),
  };
};
