#!/usr/bin/env node
import { MOST_BYTES, MOST_ROWS, quoted } from '@dyn/reader';
import { Command } from 'commander';
import { version } from '../package.json';
import { compareCommand } from './command/compare';
import { COMPARE_NOTES, INSPECT_NOTES } from './command/help';
import { inspectCommand } from './command/inspect';
import { messageOf, sentence } from './common/errors';
import { bytesOf, countOf, listOf, printable } from './common/format';
import { DELETIONS } from './run/options';
import { WORKLOADS } from './run/workload';
import { CATALOGUE } from './subjects/catalogue';
import { BLOCK_METHODS, TREE_METHODS } from './subjects/methods';
import { USE_TSX } from './subjects/subject';

const FILE =
  'CSV, TSV, JSON, JSON Lines or GeoJSON, gzipped or not, of at most ' +
  `${countOf(MOST_ROWS)} rows and ${bytesOf(MOST_BYTES)}; - is standard input`;

const list = (text: string) => text.split(',').map((word) => word.trim());

/** Text that is no number stays as it is, so that the error can quote it. */
function number(text: string): number | string {
  const digits = text.replace(/[,_](?=\d{3}(?!\d))/g, '');
  return digits.trim() === '' || Number.isNaN(Number(digits)) ? text : Number(digits);
}

/** One word of a workload's name is enough: 'moving', 'window'. */
function workload(text: string): string {
  const name = text
    .toLowerCase()
    .replace(' ', '-')
    .replace(/^move$/, 'moving');
  return WORKLOADS.find((known) => [known, ...known.split('-')].includes(name)) ?? text;
}

function complain(problem: unknown): void {
  const message = messageOf(problem);
  const again = () => `npx --yes tsx ${process.argv.slice(1).map(quoted).join(' ')}`;
  const line = message.endsWith(USE_TSX) ? `${message}: ${again()}` : sentence(message);
  console.error(`dyn: ${printable(line)}`);
}

const withFileOptions = (command: Command) =>
  command
    .option(
      '--structure <name|path>',
      `${CATALOGUE.map((entry) => entry.name).join(', ')}, or a JavaScript or TypeScript module with your own ` +
        '(default: the one that suits the columns)',
    )
    .option(
      '--columns <a,b,…>',
      'columns by name, or by number from 1; may be repeated (default: found by their names)',
      (text, earlier: string[] = []) => [...earlier, ...list(text)],
    )
    .option('--decimal <point|comma>', 'the decimal mark, where a file leaves it in doubt')
    .option(
      '--dates <order>',
      'day-first, month-first or year-first, where a file leaves it in doubt',
    )
    .option('--encoding <name>', 'the encoding, such as gbk or windows-1251 (default: detected)')
    .option('--list <path>', 'the rows to read, where a JSON file has several lists')
    .option(
      '--boxes <corner-size|centre-size>',
      'four columns are a point, a width and a height (default: as their names say, or the sides)',
    )
    .option('--json', 'print JSON');

const program = new Command('dyn')
  .description('Finds the best way to keep a search index up to date, on your own data.')
  .version(version)
  .configureOutput({ outputError: (text) => complain(text.replace(/^error: /, '')) });

withFileOptions(program.command('compare'))
  .description('time the same updates and queries under each method, and recommend one')
  .argument('[file]', `${FILE}. Without it, items are generated`)
  .option(
    '--methods <a,b,…>',
    `${BLOCK_METHODS.join(', ')} (the default); refresh, where everything moves; for points also the self-balancing trees ` +
      TREE_METHODS.join(', '),
    list,
  )
  .option(
    '--deletion <name>',
    `how items are deleted: ${listOf(DELETIONS, 'or')} (default: what dynamize chooses for the structure)`,
  )
  .option(
    '--workload <name>',
    `the updates to make: ${listOf(WORKLOADS, 'or')} (default: lifecycle)`,
    workload,
  )
  .option('--size <n>', 'items to generate or to sample (default: 100000, or all rows)', number)
  .option('--seed <n>', 'the seed for random items and steps (default: 1)', number)
  .option('--runs <n>', 'timed runs of each method (default: 3)', number)
  .option(
    '--frame <ms>',
    'the milliseconds that a frame of updates and queries may take (default: 16)',
    (text) => number(text.replace(/ ?ms$/, '')),
  )
  .option(
    '--updates-per-frame <n>',
    'updates in a frame (default: 1000, or fewer to have 100 frames)',
    number,
  )
  .option('--html <file>', 'also write a report that works offline')
  .addHelpText('after', COMPARE_NOTES)
  .action(compareCommand);

withFileOptions(program.command('inspect'))
  .description('say what is read from a file, and which rows are skipped')
  .argument('<file>', FILE)
  .addHelpText('after', INSPECT_NOTES)
  .action(inspectCommand);

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') complain(error);
  process.exit(error.code === 'EPIPE' ? 0 : 1);
});

program.parseAsync().catch((error) => {
  complain(error);
  process.exitCode = 1;
});
