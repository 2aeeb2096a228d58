import type { Readings } from './meter';

/** The best of `ours` is to be `times` as good as the best of `against`, or its figure `atMost` so much. */
export type Target = { measure: string; ours: string | string[] } & (
  { against: string | string[]; times: number } | { atMost: number }
);

const format = (value: number): string =>
  value.toLocaleString('en', { maximumSignificantDigits: 3 });

/** Prints a case as a Markdown table, and each target beside what was measured. */
export function printCase(
  label: string,
  results: Map<string, Readings[]>,
  targets: Target[],
): void {
  const figureOf = (name: string, measure: string): number | undefined => {
    const values = (results.get(name) ?? []).flatMap(
      ({ figures }) => figures[measure]?.value ?? [],
    );
    return values.sort((a, b) => a - b)[values.length >> 1];
  };
  const names = [...results.keys()];
  const units = new Map(
    [...results.values()].flatMap(([{ figures }]) =>
      Object.entries(figures).map(([measure, { unit }]) => [measure, unit] as const),
    ),
  );
  const rows = [...units].map(([measure, unit]) => [
    unit ? `${measure}, ${unit}` : measure,
    ...names
      .map((name) => figureOf(name, measure))
      .map((value) => (value === undefined ? '' : format(value))),
  ]);
  console.log(`\n### ${label}\n\n${markdownTable([['', ...names], ...rows])}\n`);

  for (const target of targets) {
    const bestOf = (names: string | string[]) =>
      [names]
        .flat()
        .map((name) => ({ name, value: figureOf(name, target.measure) ?? Infinity }))
        .sort((a, b) => a.value - b.value)[0];
    const { name, value: ours } = bestOf(target.ours);
    if (ours === Infinity) continue;
    const subject = `- ${name}, ${target.measure}:`;
    if ('atMost' in target) {
      console.log(
        `${subject} ${format(ours)} (target at most ${format(target.atMost)}, ${verdict(ours <= target.atMost)})`,
      );
      continue;
    }
    const best = bestOf(target.against);
    if (best.value === Infinity) continue;
    const ratio = best.value / ours;
    console.log(
      `${subject} ${format(ratio)}× ${best.name} (target ${format(target.times)}×, ${verdict(ratio >= target.times)})`,
    );
  }
}

const verdict = (met: boolean): string => (met ? 'met' : 'MISSED');

function markdownTable(rows: string[][]): string {
  const widths = rows[0].map((_, i) => Math.max(4, ...rows.map((row) => row[i].length)));
  const rule = widths.map((width, i) =>
    i === 0 ? '-'.repeat(width) : `${'-'.repeat(width - 1)}:`,
  );
  return [rows[0], rule, ...rows.slice(1)]
    .map((row) =>
      row.map((cell, i) => (i === 0 ? cell.padEnd(widths[i]) : cell.padStart(widths[i]))),
    )
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}
