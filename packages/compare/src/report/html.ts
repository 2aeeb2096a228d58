import { readFileSync } from 'node:fs';
import { bytesOf, plural, printable, printableJson } from '../common/format';
import { ownFile } from '../common/own-files';
import type { AnyComparison } from '../run/comparison';
import { COLOURS, STYLE } from './style';
import {
  deletionTerm,
  describePhases,
  FRAME_TERMS,
  openingTerms,
  timingTerms,
  UPDATE_TERMS,
  type Terms,
} from './terms';
import {
  footnotes,
  FRAME_COLUMNS,
  framesTitle,
  headline,
  METHOD_COLUMN,
  setting,
  UPDATE_COLUMNS,
  type Columns,
} from './wording';

/** By this the command knows a report that it may replace, so it stays the same in every release. */
export const REPORT_OPENING = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>dyn compare: `;

const chartsOf = (comparison: AnyComparison) => [
  [
    'frames',
    'Cost per frame',
    `The recurring time of each frame, as the workload goes on. Drag to zoom. Its phases are marked: ${describePhases(comparison)}.`,
  ],
  [
    'cost',
    'Cost per update',
    'The recurring time of each update, with all methods on one scale. Where a point stands for many updates, it shows the longest. Drag to zoom.',
  ],
  [
    'recurring',
    'Latency percentiles, recurring',
    'How long the slowest updates take, when each counts with its best time over the runs. The scale is logarithmic.',
  ],
  [
    'measured',
    'Latency percentiles, as measured',
    'The same for the fastest run, including pauses of the machine and of the garbage collector.',
  ],
  ['blocks', 'Blocks in use', 'A query searches every block, so fewer blocks make it faster.'],
  [
    'memory',
    'Memory',
    'What the index takes beyond the items themselves, after garbage collection.',
  ],
];

const FRAME_GROUPS =
  '<tr class="groups"><td></td><th colspan="4">raw</th><th colspan="4">recurring</th></tr>';

const escaped = (text: string) =>
  printable(text).replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);

const element = (tag: string, text: string) => `<${tag}>${escaped(text)}</${tag}>`;

/** One page with its data, script and style inside, which loads nothing else. */
export function htmlReport(comparison: AnyComparison): string {
  const read = (name: string) => readFileSync(ownFile(name), 'utf8');
  const hasMemory = comparison.results.some((result) => result.memory.length > 0);
  const figures = chartsOf(comparison)
    .filter(([id]) => id !== 'memory' || hasMemory)
    .map(
      ([id, title, caption]) =>
        `<section class="${id}"><h2>${title}</h2><p>${escaped(caption)}</p><div id="${id}"></div></section>`,
    );

  return `${REPORT_OPENING}${escaped(comparison.title)}</title>
<style>${read('uplot.css')}${STYLE}</style>
</head>
<body>
${element('h1', headline(comparison))}
${recommendation(comparison)}
<h2>What was compared</h2>
<p>A method is a way to make a static search structure dynamic. The same updates and queries ran under each.</p>
${definitions(openingTerms(comparison))}
${element('h2', framesTitle(comparison))}
${definitions([...timingTerms(comparison.runs), ...FRAME_TERMS])}
${table(comparison, [METHOD_COLUMN, ...FRAME_COLUMNS.raw, ...FRAME_COLUMNS.recurring], FRAME_GROUPS)}
<h2>Single updates</h2>
${definitions(UPDATE_TERMS)}
${table(comparison, UPDATE_COLUMNS)}
<div class="notes">${footnotes(comparison)
    .map((note) => element('p', note))
    .join('')}</div>
<div class="charts">${figures.join('\n')}</div>
<h2>How it was measured</h2>
${definitions(particulars(comparison))}
<details><summary>The charts are drawn by uPlot, which this page includes. Its licence:</summary>
<pre>${read('uplot-licence.txt').split(/\r?\n/).map(escaped).join('\n')}</pre></details>
<script type="application/json" id="comparison">${printableJson(comparison).replaceAll('<', '\\u003c')}</script>
<script>${read('uplot.js')}</script>
<script type="module">${read('page.mjs')}</script>
</body>
</html>
`;
}

function recommendation({ recommendation }: AnyComparison): string {
  const { advice, reason, price, code } = recommendation;
  const cost = price && element('p', `The price: ${price}`);
  return `<div class="verdict">${element('h2', advice)}${element('p', reason)}${cost}${element('pre', code)}</div>`;
}

const definitions = (terms: Terms) =>
  `<dl>${terms.map(([term, text]) => element('dt', term) + element('dd', text)).join('')}</dl>`;

function table({ results }: AnyComparison, columns: Columns, groups = ''): string {
  const headings = columns.map(([heading]) => element('th', heading.replace('\n', ' '))).join('');
  const rows = results.map((result, i) => {
    const cells = columns.map(([, cell]) => element('td', cell(result))).join('');
    return `<tr style="--colour: ${COLOURS[i % COLOURS.length]}">${cells}</tr>`;
  });
  return `<div class="scroll"><table><thead>${groups}<tr>${headings}</tr></thead><tbody>${rows.join('')}</tbody></table></div>`;
}

function particulars(comparison: AnyComparison): Terms {
  const { machine, runs } = comparison;
  const [deletion, meaning] = deletionTerm(comparison);
  return Object.entries({
    Workload: setting(comparison),
    [deletion]: meaning,
    Timing:
      `Each method ran the same seeded steps once to check answers, count blocks and weigh memory, ` +
      `then ${plural(runs, 'time')} with every step timed.`,
    Machine: `${machine.cpu}, ${plural(machine.cores, 'core')}, ${bytesOf(machine.memory)} of memory`,
    Runtime: `Node ${machine.node} on ${machine.platform}`,
  });
}
