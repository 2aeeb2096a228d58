// Draws the charts of docs/performance.md from what the benchmark has printed. A chart whose cases
// are not in that text stays as it is.
// Usage: npm run bench -- rivals pairs stalls > bench.md; node scripts/charts.mjs bench.md
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './workspace.mjs';

/** `cases` picks the tables, and its first group names each row. A series takes its best contender. */
const CHARTS = {
  frames: {
    title: 'Median frame in Node',
    cases: /^Node: (.*, of which .* move)$/,
    measure: 'median frame, ms',
    series: {
      'dyn, set': /^(kd|r)Tree$/,
      'dyn, refresh': /refreshed/,
      'new flatbush': /^flatbush/,
      rbush: /^rbush/,
    },
  },
  pairs: {
    title: 'Median frame with all pairs in Node',
    cases: /^Node: (.* (?:boxes|points), (?!of which).*)$/,
    measure: 'median frame, ms',
    series: {
      dyn: /^deferred refresh, join/,
      grid: /grid/,
      'new flatbush or kdbush': /bush/,
      'box-intersect': /box-intersect/,
    },
  },
  stalls: {
    title: 'Longest recurring update',
    cases: /^(\w+):? .* grow, move and drain$/,
    measure: 'longest recurring update, ms',
    series: { "'worst-case'": /^worst-case$/, "'logarithmic'": /^logarithmic$/ },
  },
};

/** As narrow as a phone, so that no screen shrinks the labels. Each name stands above its row. */
const [WIDTH, LEFT, RIGHT, LINE, ROW] = [370, 16, 346, 19, 36];
const SHOWN_WIDTH = 440;
/** Shapes tell the series apart too, for readers who cannot tell the colours. */
const MARKS = [
  ['#1f83c3', 'm-5 0a5 5 0 1 0 10 0a5 5 0 1 0-10 0'],
  ['#009e73', 'm-4.5-4.5h9v9h-9z'],
  ['#d55e00', 'm0-6 6 10h-12z'],
  ['#858585', 'm0-6 6 6-6 6-6-6z'],
];
const STYLE = `<style>
svg { color: #1d2430; --paper: #fff }
@media (prefers-color-scheme: dark) { svg { color: #dfdfd6; --paper: #1b1b1f } }
rect { fill: var(--paper, #fff) }
text { fill: currentColor }
.rule { stroke: currentColor; opacity: .25 }
</style>`;

const cellsOf = (line) =>
  line
    .split('|')
    .slice(1, -1)
    .map((cell) => cell.trim());
const text = (x, y, words, more = '') =>
  `<text x="${x}" y="${y}" ${more}>${words.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</text>`;
const mark = (x, y, i) =>
  `<path d="M${x} ${y}${MARKS[i][1]}" fill="${MARKS[i][0]}" opacity=".85"/>`;
const rule = (path) => `<path class="rule" d="${path}"/>`;

function rowsOf(output, { cases, measure, series }) {
  return output.split(/^### /m).flatMap((section) => {
    const [label, ...lines] = section.split(/\r?\n/);
    const table = lines.filter((line) => line.startsWith('|')).map(cellsOf);
    const figures = table.find(([name]) => name === measure);
    if (!cases.test(label) || !figures) return [];
    const values = Object.values(series).map((contenders) => {
      const cells = figures.filter((cell, i) => cell && contenders.test(table[0][i]));
      return Math.min(...cells.map((cell) => Number(cell.replaceAll(',', ''))));
    });
    return [{ name: cases.exec(label)[1], values }];
  });
}

/** A row of marks for each case, on a logarithmic axis. */
function draw({ title, series }, rows) {
  const logs = rows.flatMap(({ values }) => values.filter(Number.isFinite).map(Math.log10));
  const [low, high] = [Math.floor(Math.min(...logs)), Math.ceil(Math.max(...logs))];
  const xOf = (log) => Math.round(LEFT + ((RIGHT - LEFT) * (log - low)) / (high - low || 1));
  const decades = Array.from({ length: high - low + 1 }, (_, i) => low + i);
  const axis = (y) =>
    decades.map((log) => text(xOf(log), y, String(Number(`1e${log}`)), 'text-anchor="middle"'));

  const parts = [
    text(LEFT, LINE, title, 'font-weight="bold"'),
    text(LEFT, 2 * LINE, 'In ms, on a logarithmic scale. Less is better.'),
  ];
  const names = Object.keys(series);
  names.forEach((name, i) => {
    const [x, y] = [LEFT + 6 + 170 * (i % 2), LINE * (3 + (i >> 1))];
    parts.push(mark(x, y, i), text(x + 12, y + 4, name));
  });
  const top = LINE * (3.5 + Math.ceil(names.length / 2));
  const bottom = top + ROW * rows.length + LINE + 6;
  parts.push(...axis(top), ...axis(bottom));
  rows.forEach(({ name, values }, row) => {
    const y = top + ROW * (row + 1);
    const ticks = decades.map((log) => `M${xOf(log)} ${y - 5}v10`).join('');
    parts.push(text(LEFT, y - 12, name), rule(`M${xOf(low)} ${y}H${RIGHT}${ticks}`));
    values.forEach(
      (value, i) => value < Infinity && parts.push(mark(xOf(Math.log10(value)), y, i)),
    );
  });
  const size = `viewBox="0 0 ${WIDTH} ${bottom + 10}" width="${SHOWN_WIDTH}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="13">`,
    STYLE,
    '<rect width="100%" height="100%"/>',
    ...parts,
    '</svg>\n',
  ].join('\n');
}

const output = process.argv
  .slice(2)
  .map((file) => readFileSync(file, 'utf8'))
  .join('\n');
const found = Object.entries(CHARTS)
  .map(([name, chart]) => ({ name, chart, rows: rowsOf(output, chart) }))
  .filter(({ rows }) => rows.length > 0);
if (found.length === 0) {
  console.error("No chart's cases were found. Name a file that holds what the benchmark printed.");
  process.exit(1);
}
mkdirSync(join(root, 'docs', 'charts'), { recursive: true });
for (const { name, chart, rows } of found) {
  writeFileSync(join(root, 'docs', 'charts', `${name}.svg`), draw(chart, rows));
  console.log(`docs/charts/${name}.svg: ${rows.length} rows`);
}
