// The script inside the HTML report. It runs in a browser, after uPlot's.

import type UPlot from 'uplot';
import { bytesOf, countOf, timeOf } from './common/format';
import { COLOURS } from './report/style';
import { nameOf } from './report/wording';
import type { AnyComparison, MethodResult, Series } from './run/comparison';

declare const uPlot: typeof UPlot;

interface Chart {
  id: string;
  /** Default: all. */
  shown?: MethodResult[];
  height: number;
  series(result: MethodResult): Series;
  x: { label: string; format(x: number): string; axis?: UPlot.Axis; range: [number, number] };
  y: { format(y: number): string; scale: UPlot.Scale; axis?: UPlot.Axis };
  paths?: UPlot.Series.PathBuilder;
  overlays: ((plot: UPlot) => void)[];
}

const comparison: AnyComparison = JSON.parse(document.getElementById('comparison')!.textContent!);
const { results, phases, updates } = comparison;

/** A log scale has no place for a time of 0. */
const SHORTEST = 1e-5;
const INK = '#565f6d';
const AXIS: UPlot.Axis = {
  stroke: INK,
  grid: { stroke: '#eceef1', width: 1 },
  ticks: { show: false },
};

function draw({ id, shown = results, height, series, x, y, paths, overlays }: Chart): void {
  const holder = document.getElementById(id);
  if (!holder) return;
  const tables = shown.map(series).map((points): UPlot.AlignedData => {
    return [points.map((point) => point[0]), points.map((point) => point[1])];
  });
  const labels = (format: (value: number) => string) => (_: UPlot, values: (number | null)[]) =>
    values.map((value) => (value === null ? '' : format(value)));
  const lines = shown.map((result): UPlot.Series => ({
    label: nameOf(result),
    stroke: COLOURS[results.indexOf(result) % COLOURS.length],
    width: 1.5,
    dash: result.shortened ? [2, 4] : undefined,
    points: { show: result.shortened, size: 5 },
    spanGaps: true,
    paths,
    value: (_, value) => (value === null || value === undefined ? '' : y.format(value)),
  }));
  const options: UPlot.Options = {
    width: holder.clientWidth,
    height,
    padding: [24, 48, 0, 0],
    scales: { x: { time: false, min: x.range[0], max: x.range[1] }, y: y.scale },
    axes: [
      { ...AXIS, size: 32, space: 80, values: labels(x.format), ...x.axis },
      { ...AXIS, size: 68, values: labels(y.format), ...y.axis },
    ],
    series: [{ value: (_, at) => (at === null ? '' : x.label + x.format(at)) }, ...lines],
    cursor: { dataIdx: nearestPoint, sync: { key: id } },
    // Above the plot, the legend serves as a panel's title.
    legend: { mount: (plot, legend) => plot.root.prepend(legend) },
    hooks: { draw: overlays },
  };
  const plot = new uPlot(options, uPlot.join(tables), holder);
  addEventListener('resize', () => plot.setSize({ width: holder.clientWidth, height }));
}

/** The methods have their points at different updates, so each shows its nearest one. */
function nearestPoint({ data }: UPlot, series: number, hovered: number): number {
  for (let gap = 0; gap < data[0].length; gap++) {
    const at = [hovered - gap, hovered + gap].find((i) => typeof data[series][i] === 'number');
    if (at !== undefined) return at;
  }
  return hovered;
}

/** A dashed line with a label at its end. Coordinates are the canvas's. */
function rule({ ctx }: UPlot, label: string, from: [number, number], to: [number, number]): void {
  const unit = devicePixelRatio;
  ctx.save();
  Object.assign(ctx, { strokeStyle: INK, fillStyle: INK, lineWidth: unit });
  Object.assign(ctx, {
    font: `${12 * unit}px system-ui`,
    textAlign: 'left',
    textBaseline: 'middle',
  });
  ctx.setLineDash([5 * unit, 5 * unit]);
  ctx.beginPath();
  ctx.moveTo(...from);
  ctx.lineTo(...to);
  ctx.stroke();
  ctx.fillText(label, to[0] + 5 * unit, to[1]);
  ctx.restore();
}

function markFrame(plot: UPlot): void {
  const { left, top, width } = plot.bbox;
  const y = plot.valToPos(comparison.frame, 'y', true);
  if (y >= top) rule(plot, 'frame', [left, y], [left + width, y]);
}

function markPhases(plot: UPlot): void {
  const { left, top, width, height } = plot.bbox;
  for (const { name, from } of phases) {
    const x = plot.valToPos(from, 'x', true);
    if (x >= left - 1 && x < left + width)
      rule(plot, name, [x, top + height], [x, top - 10 * devicePixelRatio]);
  }
}

const overTime: Chart['x'] = { label: 'at update ', format: countOf, range: [0, updates] };
const fromZero: UPlot.Scale = { range: (_, _min, max) => [0, 1.08 * max || 1] };

/** 0.99 has two nines. On this scale the tail gets as much room as the middle. */
const ninesOf = (fraction: number) => -Math.log10(1 - fraction);
const percentileAt = (nines: number) => `p${Number((100 * (1 - 10 ** -nines)).toPrecision(7))}`;
const mostNines = Math.max(...results.map((result) => ninesOf(result.percentiles.at(-1)![0])));
const powersOfTen = Array.from({ length: 12 }, (_, i) => Number(`1e${i - 5}`));

const timeFormat = (time: number) => (time === 0 ? '0' : timeOf(time));

// A shortened run's frames would flatten the others.
const wholeRuns = results.filter((result) => !result.shortened);
draw({
  id: 'frames',
  shown: wholeRuns.length > 0 ? wholeRuns : results,
  height: 300,
  series: ({ frames }) => frames.cost,
  x: overTime,
  y: { format: timeFormat, scale: fromZero },
  overlays: [markPhases, markFrame],
});

const tallest = Math.max(...results.map((result) => result.longestRecurring));
for (const result of results) {
  draw({
    id: 'cost',
    shown: [result],
    height: 190,
    series: ({ cost }) => cost,
    x: overTime,
    y: {
      format: timeFormat,
      // A line at zero is lifted clear of the axis.
      scale: { range: [-0.03 * tallest, 1.08 * tallest] },
    },
    overlays: [markPhases, markFrame],
  });
}

const allTimes = results
  .flatMap((result) => [...result.percentiles, ...result.recurringPercentiles])
  .map(([, time]) => Math.max(time, SHORTEST));
const timeRange = uPlot.rangeLog(Math.min(...allTimes), Math.max(...allTimes), 10, true);
for (const [id, curve] of [
  ['recurring', 'recurringPercentiles'],
  ['measured', 'percentiles'],
] as const) {
  draw({
    id,
    height: 320,
    series: (result) => result[curve].map(([at, time]) => [ninesOf(at), Math.max(time, SHORTEST)]),
    x: {
      label: 'at ',
      format: (nines) => percentileAt(nines).replace(/(\.9*\d?)\d*$/, '$1'),
      range: [ninesOf(0.5), mostNines],
      axis: {
        splits: () => [ninesOf(0.5), 1, 2, 3, 4, 5, 6].filter((nines) => nines <= mostNines),
      },
    },
    y: {
      format: timeOf,
      scale: { distr: 3, range: () => timeRange },
      axis: {
        splits: (_, _axis, min, max) => powersOfTen.filter((time) => time >= min && time <= max),
        filter: (_, splits) => splits,
      },
    },
    overlays: [markFrame],
  });
}

draw({
  id: 'blocks',
  height: 260,
  series: (result) => result.blocks,
  x: overTime,
  y: { format: countOf, scale: fromZero, axis: { incrs: [1, 2, 5, 10, 50, 100, 1000, 10_000] } },
  paths: uPlot.paths.stepped!({ align: 1 }),
  overlays: [markPhases],
});
draw({
  id: 'memory',
  height: 260,
  series: (result) => result.memory,
  x: overTime,
  y: { format: (bytes) => (bytes === 0 ? '0' : bytesOf(bytes)), scale: fromZero },
  overlays: [markPhases],
});
