import { countOf, plural, printable, printableJson } from '../common/format';
import {
  labelOf,
  readDataset,
  type Dataset,
  type ReadFlags,
  type SkippedRow,
} from '../run/dataset';
import { locateStructure } from '../run/options';

const MOST_SKIPPED_SHOWN = 20;

/** Parts the flags that only say how a file is read from the others. */
export function splitFlags<Flags extends ReadFlags>(flags: Flags) {
  const { columns, decimal, dates, encoding, list, boxes, ...others } = flags;
  return [{ columns, decimal, dates, encoding, list, boxes }, others] as const;
}

export function readFlagged(file: string, flags: ReadFlags): Promise<Dataset> {
  const [reading, { structure }] = splitFlags(flags);
  return readDataset(file, { ...reading, structure: structure && locateStructure(structure) });
}

export function warn(warnings: readonly string[]): void {
  for (const warning of warnings) console.error(`dyn: warning: ${printable(warning)}`);
}

export async function inspectCommand(file: string, flags: ReadFlags & { json?: boolean }) {
  const dataset = await readFlagged(file, flags);
  const { items, columns, bounds, skipped, warnings, format, encoding, structure } = dataset;
  warn(warnings);
  if (flags.json) {
    const summary = { items, columns, bounds, skipped, warnings, format, encoding, structure };
    console.log(printableJson(summary));
    return;
  }
  const ranges = columns.map((name, i) => `${name} from ${bounds.min[i]} to ${bounds.max[i]}`);
  const lines = [
    `file     ${labelOf(file)} (${format}, ${encoding})`,
    `items    ${countOf(items)}`,
    `columns  ${columns.join(', ')}`,
    ...ranges.map((range, i) => (i === 0 ? 'bounds' : '').padEnd(9) + range),
    `skipped  ${skipped.length === 0 ? 'none' : plural(skipped.length, 'row')}`,
    ...describeSkipped(skipped, MOST_SKIPPED_SHOWN).map((line) => ' '.repeat(9) + line),
  ];
  console.log(lines.map(printable).join('\n'));
}

export function describeSkipped(skipped: readonly SkippedRow[], most: number): string[] {
  const lines = skipped.slice(0, most).map(({ line, reason }) => `line ${line}: ${reason}`);
  const rest = skipped.length - most;
  return rest > 0 ? [...lines, `and ${countOf(rest)} more (dyn inspect --json lists all)`] : lines;
}
