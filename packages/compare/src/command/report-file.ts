import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { CompareError } from '../common/errors';
import { systemProblem } from '../files/text';

function writing(file: string, write: () => void): void {
  try {
    write();
  } catch (cause) {
    const message = `Cannot write ${file}: ${systemProblem(cause)}.`;
    throw new CompareError('INVALID_FILE', message, { cause });
  }
}

const resolved = (file: string) => (fs.existsSync(file) ? fs.realpathSync(file) : file);

/** Fails now, and not after the run, if the report has nowhere to go. */
export function checkReportFile(file: string, inputs: readonly (string | undefined)[]): void {
  writing(file, () => {
    if (file === '' || file.startsWith('-')) throw new Error('--html needs the name of a file');
    fs.accessSync(dirname(resolved(file)), fs.constants.W_OK);
    if (!fs.existsSync(file)) return;
    if (!fs.statSync(file).isFile()) throw new Error('it is not a plain file. Give a file name');
    if (inputs.some((input) => input && resolved(input) === resolved(file))) {
      throw new Error('it is the input. Give the report another name');
    }
  });
}

/** The report appears whole or not at all. */
export function writeReportFile(file: string, page: string): void {
  const target = resolved(file);
  const draft = join(dirname(target), `.${basename(target)}.${process.pid}`);
  writing(file, () => {
    try {
      fs.writeFileSync(draft, page);
      fs.renameSync(draft, target);
    } finally {
      fs.rmSync(draft, { force: true });
    }
  });
}
