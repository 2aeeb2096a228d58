import { execFileSync } from 'node:child_process';
import { parseFlags, type Flags } from './flags';
import { Meter, type Readings } from './meter';
import { printCase, type Target } from './report';

export interface Case {
  label: string;
  /** Each runs in a process of its own, and makes its own data from a seed. */
  contenders: Record<string, (meter: Meter) => void | Promise<void>>;
  targets?: Target[];
  /** The contenders take turns this many times, and each figure is the median. Default: 1. */
  rounds?: number;
}

const NODE_FLAGS = ['--expose-gc', '--max-old-space-size=16384'];

/** Runs a suite's cases. The suite's file starts itself again for each contender. */
export async function runSuite(makeCases: (flags: Flags) => Case[]): Promise<void> {
  const flags = parseFlags();
  const cases = makeCases(flags);
  if (process.env.DYN_CONTENDER) {
    const [index, name] = JSON.parse(process.env.DYN_CONTENDER) as [number, string];
    const meter = new Meter();
    await cases[index].contenders[name](meter);
    console.log(JSON.stringify(meter.readings));
    return;
  }

  for (const [index, { label, contenders, targets = [], rounds = 1 }] of cases.entries()) {
    const named = targets.flatMap(contendersOf);
    const names = Object.keys(contenders)
      .filter((name) => flags.only?.includes(name) ?? true)
      .filter((name) => !flags.targets || named.includes(name));
    if (!label.includes(flags.case ?? '') || names.length === 0) continue;
    const results = new Map<string, Readings[]>(names.map((name) => [name, []]));
    for (let round = 0; round < (flags.rounds ?? rounds); round++) {
      for (const name of names) results.get(name)!.push(runContender(index, name));
    }
    checkAgreement(label, results);
    printCase(label, results, targets);
  }
}

const contendersOf = (target: Target): string[] =>
  [target.ours, 'against' in target ? target.against : []].flat();

function runContender(index: number, name: string): Readings {
  const output = execFileSync(process.execPath, [...NODE_FLAGS, ...process.argv.slice(1)], {
    env: { ...process.env, DYN_CONTENDER: JSON.stringify([index, name]) },
    stdio: ['ignore', 'pipe', 'inherit'],
    encoding: 'utf8',
  });
  return JSON.parse(output) as Readings;
}

function checkAgreement(label: string, results: Map<string, Readings[]>): void {
  const first = new Map<string, { name: string; digest: number }>();
  for (const [name, [{ answers }]] of results) {
    for (const [measure, digest] of Object.entries(answers)) {
      const other = first.get(measure) ?? { name, digest };
      first.set(measure, other);
      // Sums of distances differ in their last digits with the order of the terms.
      if (Math.abs(digest - other.digest) <= 1e-12 * Math.abs(digest)) continue;
      const found = `${name} has ${digest}, and ${other.name} ${other.digest}`;
      throw new Error(`${label}: the answers to "${measure}" disagree: ${found}.`);
    }
  }
}
