import { dynamize, type DeletionName } from '@dyn/core';
import { refuseOptions } from '../common/errors';
import { countOf } from '../common/format';
import {
  BLOCK_METHODS,
  canSpread,
  newIndex,
  optionsFor,
  type Index,
  type Method,
} from '../subjects/methods';
import type { ArgumentLists } from '../subjects/probes';
import { recipeFor, type Recipe } from '../subjects/recipe';
import { loadSubject, type LoadedSubject, type Source } from '../subjects/subject';
import { fingerprinter, type Fingerprint } from './fingerprint';
import { EVERYTHING_MOVES, type AnyWorkload, type WorkloadOptions } from './workload';

export interface Request {
  methods?: readonly Method[];
  deletion?: DeletionName;
  workload: AnyWorkload;
  seed: number;
  runs: number;
  frame: number;
  updatesPerFrame?: number;
}

/** A request, checked against its subject and with every choice made. */
export interface Plan extends Request, WorkloadOptions {
  methods: readonly Method[];
  deletion: DeletionName;
  /** The queries that every method offers. */
  queryNames: string[];
  available?: number;
  /** Whether the subject has a `maxBlockSize`. */
  isCapped: boolean;
  noun: string;
  /** For each of `methods`, how a user makes such an index. */
  recipes: Recipe[];
  inputs: Fingerprint;
  notes: string[];
}

/** Answers may hold this many values in one run, so that large ones cannot make it quadratic. */
const VALUES_PER_RUN = 10_000_000;
const REHEARSED_QUERIES = 40;
const FINGERPRINTED_ITEMS = 20;
const SIZE_FOR_REBUILDS = 1000;

/** Finds what is wrong with the options, the items or the queries, before anything is timed. */
export async function makePlan(source: Source, request: Request): Promise<Plan> {
  const subject = await loadSubject(source);
  const { deletion } = newRehearsal(subject, request).stats();
  const isQuadratic =
    deletion === 'rebuild' && request.workload !== 'grow' && !subject.options?.maxBlockSize;
  if (!isQuadratic || source.size !== undefined || subject.items.length <= SIZE_FOR_REBUILDS) {
    return rehearse(subject, request);
  }
  const plan = rehearse(await loadSubject({ ...source, size: SIZE_FOR_REBUILDS }), request);
  plan.notes.push(
    `Each deletion rebuilds a block, so the run is kept to ${countOf(SIZE_FOR_REBUILDS)} items. ` +
      '--size takes more, in quadratic time.',
  );
  return plan;
}

function newRehearsal(subject: LoadedSubject, request: Request) {
  return dynamize(subject.structure, optionsFor(subject, 'logarithmic', request.deletion));
}

function rehearse(subject: LoadedSubject, request: Request): Plan {
  const { structure, items, available, noun } = subject;
  const { capacity } = structure;
  if (capacity && items.length > capacity.items) {
    refuseOptions(
      `This structure holds at most ${countOf(capacity.items)} items (${capacity.reason}), ` +
        `not ${countOf(items.length)}. Lower --size`,
    );
  }
  const { methods, notes } = chooseMethods(subject, request);
  if (request.workload === 'moving-points') {
    notes.push(
      'If most items move in every frame, one index.refresh() may beat all these calls of set. ' +
        `To see, give --workload ${EVERYTHING_MOVES}`,
    );
  }
  rewind(subject, request);
  const rehearsal = newRehearsal(subject, request);
  const { deletion } = rehearsal.stats();
  const indexes = [rehearsal, ...methods.map((method) => newIndex(subject, method, deletion))];
  const queryNames = Object.keys(subject.queries).filter((name) =>
    indexes.every((index) => name in index.query),
  );
  if (queryNames.length === 0) {
    refuseOptions(`No sample query is offered by every method under deletion '${deletion}'`);
  }

  rehearsal.load(items.map((item, key) => [key, item] as const));
  const ask = asker(rehearsal, subject.queries, queryNames);
  const fingerprint = fingerprinter(items);
  let values = 0;
  for (let i = 0; i < REHEARSED_QUERIES; i++) values += fingerprint(ask(i))[0];

  return {
    ...request,
    methods,
    deletion,
    size: items.length,
    queryBudget: Math.ceil((VALUES_PER_RUN * REHEARSED_QUERIES) / values),
    queryNames,
    available,
    isCapped: Number.isFinite(subject.options?.maxBlockSize),
    noun,
    recipes: methods.map((method) => recipeFor(subject, method, request.deletion)),
    inputs: fingerprintInputs(subject),
    notes,
  };
}

function chooseMethods(
  subject: LoadedSubject,
  { methods, workload }: Request,
): Pick<Plan, 'methods' | 'notes'> {
  if (methods) return { methods: [...new Set(methods)], notes: [] };
  const usual: readonly Method[] =
    workload === EVERYTHING_MOVES ? ['refresh', 'worst-case', 'logarithmic'] : BLOCK_METHODS;
  if (canSpread(subject)) return { methods: usual, notes: [] };
  return {
    methods: usual.filter((method) => method !== 'worst-case'),
    notes: [
      'worst-case is left out: it needs buildSteps or buildAsync in the structure, or maxBlockSize.',
    ],
  };
}

/** Puts the items where the workload begins, since an earlier pass may have moved them. */
export function rewind({ moveAll }: LoadedSubject, { workload }: Request): void {
  if (workload !== EVERYTHING_MOVES) return;
  if (moveAll) return moveAll(0);
  refuseOptions(
    `For ${workload}, the structure's module must export move(item, frame), ` +
      'which changes an item in place to where it is in that frame',
  );
}

export function fingerprintInputs({ items, queries }: LoadedSubject): Fingerprint {
  return fingerprinter([])([items.slice(0, FINGERPRINTED_ITEMS), queries]);
}

/** Returns what asks query number i. The kinds take turns, as do each kind's argument lists. */
export function asker(index: Index, lists: ArgumentLists, names: string[]): (i: number) => unknown {
  const queries = names.map((name) => Reflect.get(index.query, name));
  const samples = names.map((name) => lists[name]);
  return (i) => {
    const kind = i % names.length;
    const args = samples[kind][Math.floor(i / names.length) % samples[kind].length];
    return Reflect.apply(queries[kind], index.query, args);
  };
}
