import { dynamize } from '@dyn/core';
import { geoTree } from '@dyn/geo';
import { kdTree } from '@dyn/kd-tree';
import type { Dot } from '../harness/data';
import { medianTimeOf, type Figures } from './timing';

export const HEAT_OF_ALL = 'heat map of all';
export const HEAT_OF_FEW = 'heat map of a hundredth';

const COLUMNS = 120;
const ROWS = 90;

type HeatMap = (min: number[], max: number[]) => Int32Array;

/** It multiplies where `bins` divides, which is faster, but may round a point off a cell's edge. */
function plainLoop(dots: Dot[], [west, south]: number[], [east, north]: number[]): Int32Array {
  const cells = new Int32Array(COLUMNS * ROWS);
  const columnsPerDegree = COLUMNS / (east - west);
  const rowsPerDegree = ROWS / (north - south);
  for (let i = 0; i < dots.length; i++) {
    const { x, y } = dots[i];
    if (x < west || x > east || y < south || y > north) continue;
    const column = Math.min(((x - west) * columnsPerDegree) | 0, COLUMNS - 1);
    cells[Math.min(((y - south) * rowsPerDegree) | 0, ROWS - 1) * COLUMNS + column]++;
  }
  return cells;
}

const point = ({ x, y }: Dot) => [x, y];
const keyOf = ({ id }: Dot) => id;

const HEAT_MAPS: Record<string, (dots: Dot[]) => HeatMap> = {
  kdTree(dots) {
    const { query } = dynamize(kdTree({ dimensions: 2, point })).load(dots, keyOf);
    return (min, max) => query.bins(min, max, [COLUMNS, ROWS]);
  },
  geoTree(dots) {
    const { query } = dynamize(geoTree({ point })).load(dots, keyOf);
    return (min, max) => query.bins(min, max, [COLUMNS, ROWS]);
  },
  'plain loop': (dots) => (min, max) => plainLoop(dots, min, max),
};

/** A viewport of 4:3 around central Europe that holds a hundredth of the dots. */
function aHundredthOf(dots: Dot[]): number[][] {
  const reachOf = ({ x, y }: Dot) => Math.max(Math.abs(x - 10) / 4, Math.abs(y - 50) / 3);
  const reach = Float64Array.from(dots, reachOf).sort()[Math.floor(dots.length / 100)] + 1e-9;
  return [-reach, reach].map((side) => [10 + 4 * side, 50 + 3 * side]);
}

export function measureHeat(name: string, dots: Dot[]): Figures {
  const few = aHundredthOf(dots);
  const heatMap = HEAT_MAPS[name](dots);
  // What setting up left behind is not the heat maps' to collect.
  globalThis.gc!();
  const measure = ([min, max]: number[][]) => ({
    value: medianTimeOf(() => heatMap(min, max)),
    unit: 'ms',
    digest: heatMap(min, max).reduce((sum, count) => sum + count),
  });
  const world = [-1, 1].map((side) => [180 * side, 90 * side]);
  return { [HEAT_OF_ALL]: measure(world), [HEAT_OF_FEW]: measure(few) };
}
