#!/usr/bin/env node
import { MOST_BYTES, MOST_ROWS } from '@dyn/reader';
import { Command } from 'commander';
import { version } from '../package.json';
import { compareCommand } from './command/compare';
import { inspectCommand } from './command/inspect';
import { messageOf, sentence } from './common/errors';
import { bytesOf, countOf, listOf, printable } from './common/format';
import { DELETIONS } from './run/options';
import { WORKLOADS } from './run/workload';
import { CATALOGUE } from './subjects/catalogue';
import { BLOCK_METHODS, TREE_METHODS } from './subjects/methods';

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
  console.error(`dyn: ${sentence(printable(messageOf(problem)))}`);
}

const withFileOptions = (command: Command) =>
  command
    .option(
      '--structure <name|path>',
      `${CATALOGUE.map((entry) => entry.name).join(', ')}, or a module with your own ` +
        '(default: the one that suits the columns)',
    )
    .option(
      '--columns <a,b,…>',
      'columns by name, or by number from 1; may be repeated (default: usual names)',
      (text, earlier: string[] = []) => [...earlier, ...list(text)],
    )
    .option('--decimal <point|comma>', 'the decimal mark, where a file leaves it in doubt')
    .option(
      '--dates <day-first|month-first|year-first>',
      'the order in dates, where a file leaves it in doubt',
    )
    .option('--encoding <name>', 'the encoding, such as gbk or windows-1251 (default: detected)')
    .option('--list <path>', 'the rows to read, where a JSON file has several lists')
    .option('--json', 'print JSON');

const program = new Command('dyn')
  .description('Amortized against worst-case dynamization, on your own data.')
  .version(version)
  .configureOutput({ outputError: (text) => complain(text.replace(/^error: /, '')) });

withFileOptions(program.command('compare'))
  .description('run one workload under each method, and show what updates cost')
  .argument('[file]', `${FILE}. Without it, items are generated`)
  .option(
    '--methods <a,b,…>',
    `${BLOCK_METHODS.join(', ')} (the default); for points also the self-balancing trees ` +
      TREE_METHODS.join(', '),
    list,
  )
  .option('--deletion <name>', `${listOf(DELETIONS, 'or')} (default: the best one possible)`)
  .option('--workload <name>', `${listOf(WORKLOADS, 'or')} (default: lifecycle)`, workload)
  .option('--size <n>', 'items to generate or to sample (default: 100000, or all rows)', number)
  .option('--seed <n>', 'for the items and the workload (default: 1)', number)
  .option('--runs <n>', 'timed runs of each method (default: 3)', number)
  .option('--frame <ms>', 'the time that a frame may take (default: 16)', (text) =>
    number(text.replace(/ ?ms$/, '')),
  )
  .option(
    '--updates-per-frame <n>',
    'updates in a frame (default: 1000, or fewer to have 100 frames)',
    number,
  )
  .option('--html <file>', 'also write a report that works offline')
  .action(compareCommand);

withFileOptions(program.command('inspect'))
  .description('say what is read from a file, and which rows are skipped')
  .argument('<file>', FILE)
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
