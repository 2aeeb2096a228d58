import { arch, availableParallelism, cpus, platform, totalmem } from 'node:os';
import { basename } from 'node:path';
import { CompareError } from '../common/errors';
import { countOf } from '../common/format';
import { packRows, type NumberRows } from '../common/rows';
import { DEFAULT_FRAME, type Comparison, type Machine } from './comparison';
import { agree, FINGERPRINT_LENGTH, fingerprintAt } from './fingerprint';
import { checkCompareOptions, locateStructure, type CompareOptions } from './options';
import type { Plan } from './plan';
import { runInProcess } from './process';
import { recommend } from './recommendation';
import { runHere } from './task';
import type { Outcome } from './trial';
import { EVERYTHING_MOVES, type AnyWorkload } from './workload';

/** Runs one seeded workload under each method, and checks that all give the same answers. */
export function compare(options?: CompareOptions): Promise<Comparison>;
export function compare(options: CompareOptions<AnyWorkload>): Promise<Comparison<AnyWorkload>>;
export async function compare(
  options: CompareOptions<AnyWorkload> = {},
): Promise<Comparison<AnyWorkload>> {
  checkCompareOptions(options);
  const { structure: given = 'kd-tree', workload = 'lifecycle', seed = 1, runs = 3 } = options;
  const { methods, deletion, size, signal, onProgress, isolate } = options;
  const { frame = DEFAULT_FRAME } = options;
  const updatesPerFrame = workload === EVERYTHING_MOVES ? 1 : options.updatesPerFrame;
  const structure = typeof given === 'string' ? locateStructure(given) : given;
  const source = { structure, rows: options.rows && flatten(options.rows), size, seed };
  const run = (isolate ?? typeof structure === 'string') ? runInProcess : runHere;

  onProgress?.({ stage: 'preparing', fraction: 0 });
  const request = { methods, deletion, workload, seed, runs, frame, updatesPerFrame };
  const plan = await run({ source, request }, () => {}, signal);
  const outcomes: Outcome[] = [];
  const checked = new Set<number>();
  for (const [i, method] of plan.methods.entries()) {
    const report = (done: number) =>
      onProgress?.({ stage: method, fraction: (i + done) / plan.methods.length });
    report(0);
    const outcome = await run(
      { source: { ...source, size: plan.size }, plan, method },
      report,
      signal,
    );
    for (const earlier of outcomes) checkAgreement(earlier, outcome, plan, checked);
    outcomes.push(outcome);
  }

  const results = outcomes.map((outcome) => outcome.result);
  const verdict = recommend(results, frame, plan.isCapped);
  return {
    title: options.title ?? (plan.available ? 'Your data' : 'Generated data'),
    columns: options.columns,
    structure: typeof structure === 'string' ? basename(structure) : 'your structure',
    deletion: plan.deletion,
    workload,
    items: plan.size,
    noun: plan.noun,
    seed,
    runs,
    frame,
    updatesPerFrame: outcomes[0].updatesPerFrame,
    updates: outcomes[0].updates,
    phases: outcomes[0].phases,
    queries: plan.queryNames,
    answersChecked: checked.size,
    results,
    recommendation: { ...verdict, ...plan.recipes[plan.methods.indexOf(verdict.method)] },
    notes: [...notesOnSize(plan, size), ...plan.notes],
    machine: describeMachine(),
  };
}

function flatten(rows: NonNullable<CompareOptions['rows']>): NumberRows {
  if ('numbers' in rows) return { width: rows.width, numbers: rows.numbers };
  return packRows(rows.length, (i) => rows[i]);
}

/** Adds the number of each query that both have answered to `checked`. */
function checkAgreement(a: Outcome, b: Outcome, plan: Plan, checked: Set<number>): void {
  for (let query = 0; query * FINGERPRINT_LENGTH < a.answers.length; query++) {
    const [first, second] = [fingerprintAt(a.answers, query), fingerprintAt(b.answers, query)];
    if (first[0] === 0 || second[0] === 0) continue;
    checked.add(query);
    if (agree(first, second)) continue;
    const name = plan.queryNames[query % plan.queryNames.length];
    throw new CompareError(
      'DISAGREEMENT',
      `${a.result.method} and ${b.result.method} disagree on query ${countOf(query + 1)} ` +
        `(${name}) with seed ${plan.seed}. The answer depends on how items fall into blocks: ` +
        'find the cause with checkStructure, or give comparable if several answers are right.',
    );
  }
}

function notesOnSize({ available, size }: Plan, asked = size): string[] {
  if (asked > size) return [`There are only ${countOf(size)} items, not ${countOf(asked)}.`];
  if (available === undefined || available === size) return [];
  return [`The items are a seeded sample of ${countOf(available)}.`];
}

function describeMachine(): Machine {
  return {
    cpu: cpus()[0]?.model.trim() ?? 'unknown',
    cores: availableParallelism(),
    memory: totalmem(),
    platform: `${platform()} ${arch()}`,
    node: process.version,
  };
}
