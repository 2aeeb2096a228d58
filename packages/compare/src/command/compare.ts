import { basename } from 'node:path';
import { refuseOptions } from '../common/errors';
import { plural, printable, printableJson } from '../common/format';
import { labelOf, type Dataset, type ReadFlags } from '../run/dataset';
import { htmlReport } from '../report/html';
import { terminalProgress, terminalReport } from '../report/terminal';
import { compare } from '../run/compare';
import type { AnyComparison } from '../run/comparison';
import { checkCompareOptions, type CompareOptions } from '../run/options';
import type { AnyWorkload } from '../run/workload';
import { describeSkipped, readFlagged, splitFlags, warn } from './inspect';
import { checkReportFile, writeReportFile } from './report-file';

type Flags = ReadFlags &
  Omit<CompareOptions<AnyWorkload>, 'structure'> & {
    json?: boolean;
    html?: string;
  };

const MOST_WARNINGS = 3;
const EXIT_STATUS = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143 };

export async function compareCommand(file: string | undefined, flags: Flags): Promise<void> {
  const [reading, { json, html, ...options }] = splitFlags(flags);
  checkCompareOptions(options);
  const [readingFlag] = Object.entries(reading).find(([, value]) => value !== undefined) ?? [];
  if (file === undefined && readingFlag) {
    refuseOptions(`--${readingFlag} needs a file. Use - for standard input`);
  }
  if (html !== undefined) checkReportFile(html, file);

  const onProgress = terminalProgress();
  const clearProgress = () => onProgress({ stage: '', fraction: 1 });
  onProgress({ stage: 'reading', fraction: 0 });
  const dataset = await (file === undefined
    ? undefined
    : readFlagged(file, flags).finally(clearProgress));
  const warnings = dataset ? warningsAbout(dataset) : [];
  warn(warnings);

  const comparison = await untilInterrupted(clearProgress, {
    ...options,
    structure: dataset?.structure ?? options.structure,
    rows: dataset,
    title: file && basename(labelOf(file)),
    columns: dataset?.columns,
    onProgress,
  });
  comparison.notes.push(...warnings);
  console.log(json ? printableJson(comparison) : terminalReport(comparison));
  if (html === undefined) return;
  writeReportFile(html, htmlReport(comparison));
  if (!json) console.log(`\nThe report is in ${printable(html)}`);
}

function warningsAbout({ skipped, warnings }: Dataset): string[] {
  if (skipped.length === 0) return warnings;
  const reasons = describeSkipped(skipped, MOST_WARNINGS).join('; ');
  return [...warnings, `Skipped ${plural(skipped.length, 'row')}: ${reasons}.`];
}

/** A signal sent to this process alone must end the child too. */
async function untilInterrupted(
  onEnd: () => void,
  options: CompareOptions<AnyWorkload>,
): Promise<AnyComparison> {
  const controller = new AbortController();
  for (const [signal, status] of Object.entries(EXIT_STATUS)) {
    process.once(signal, () => controller.abort(status));
  }
  try {
    return await compare({ ...options, signal: controller.signal });
  } finally {
    onEnd();
    if (controller.signal.aborted) process.exit(controller.signal.reason);
  }
}
