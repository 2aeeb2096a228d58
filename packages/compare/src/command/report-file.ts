// A report never takes the place of anything but an earlier report, and appears whole or not at all.

import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { CompareError, systemProblem } from '../common/errors';
import { REPORT_OPENING } from '../report/html';

/** Fails now, and not after the run, if the report has nowhere to go. */
export function checkReportFile(file: string, input: string | undefined): void {
  withDraft(file, '', (_draft, target) => {
    if (input && fs.existsSync(input) && fs.realpathSync(input) === target) {
      throw new Error('it is the input. Give the report another name, as in --html report.html');
    }
    checkReplaceable(target);
  });
}

export function writeReportFile(file: string, page: string): void {
  withDraft(file, page, (draft, target) => {
    // The run was long, so the name may have been taken since.
    const earlier = checkReplaceable(target);
    if (earlier) fs.chmodSync(draft, earlier.mode);
    fs.renameSync(draft, target);
  });
}

/** Writes `text` beside the file, under a name that is gone again afterwards. */
function withDraft(file: string, text: string, use: (draft: string, target: string) => void): void {
  try {
    if (/^$|^-|[/\\]$/.test(file)) throw new Error('--html needs the name of a file');
    const target = fs.existsSync(file) ? fs.realpathSync(file) : file;
    checkPlain(target);
    const draft = join(dirname(target), `.dyn-${randomUUID()}`);
    try {
      fs.writeFileSync(draft, text, { flag: 'wx', flush: true });
      use(draft, target);
    } finally {
      fs.rmSync(draft, { force: true });
    }
  } catch (cause) {
    const message = `Cannot write ${file}: ${systemProblem(cause)}.`;
    throw new CompareError('INVALID_FILE', message, { cause });
  }
}

function checkPlain(target: string): fs.Stats | undefined {
  const stats = fs.lstatSync(target, { throwIfNoEntry: false });
  if (stats && !stats.isFile()) throw new Error('it is not a plain file. Give a file name');
  return stats;
}

/** An empty file, as `mktemp` leaves, has nothing to lose. */
function checkReplaceable(target: string): fs.Stats | undefined {
  const stats = checkPlain(target);
  if (!stats || stats.size === 0 || isReport(target)) return stats;
  throw new Error(
    'it exists, and is not a report of dyn. Give the report another name, as in --html report.html',
  );
}

function isReport(file: string): boolean {
  const opening = Buffer.alloc(REPORT_OPENING.length);
  // Opening it for writing too refuses a report that was made read-only.
  const descriptor = fs.openSync(file, 'r+');
  try {
    fs.readSync(descriptor, opening);
  } finally {
    fs.closeSync(descriptor);
  }
  return opening.toString() === REPORT_OPENING;
}
