import { describeValue, DynError } from '../errors';

type Members = Record<string, unknown>;

const OPTIONAL_FUNCTIONS = [
  'build',
  'buildSteps',
  'buildCost',
  'buildAsync',
  'moveInPlace',
  'merge',
  'mergeSteps',
  'mergeCost',
  'deleteAsDummy',
  'deleteCost',
  'disposeBlock',
  'prepare',
];

export function refuseStructure(problem: string): never {
  throw new DynError('INVALID_STRUCTURE', `This structure cannot be used: ${problem}.`);
}

/** Throws `INVALID_STRUCTURE` unless every member that the contract requires is there. */
export function checkStructureShape(candidate: unknown): void {
  if (typeof candidate === 'function') {
    refuseStructure('it is a function. Call it with its options, and pass what it returns');
  }
  const structure = membersOf(candidate, 'it');
  for (const name of OPTIONAL_FUNCTIONS) {
    if (structure[name] !== undefined) requireFunction(structure[name], name);
  }
  if (!structure.build && !structure.buildSteps) {
    refuseStructure('give it build(records), or buildSteps(records) with buildCost(n)');
  }
  for (const task of ['build', 'merge']) {
    if (structure[`${task}Steps`] && !structure[`${task}Cost`]) {
      refuseStructure(`${task}Steps needs ${task}Cost(n), an upper bound on the units it yields`);
    }
  }

  const queries = Object.entries(membersOf(structure.queries, 'queries'));
  if (queries.length === 0) refuseStructure('queries is empty. Give it at least one query');
  for (const [name, value] of queries) {
    const query = membersOf(value, `queries.${name}`);
    const needed = ['query', 'empty', 'combine'];
    if (query.subtract !== undefined) needed.push('subtract');
    for (const member of needed) requireFunction(query[member], `queries.${name}.${member}`);
  }
}

function membersOf(value: unknown, name: string): Members {
  if (typeof value === 'object' && value !== null) return value as Members;
  return refuseStructure(`${name} must be an object, not ${describeValue(value)}`);
}

export function requireFunction(value: unknown, name: string): void {
  if (typeof value === 'function') return;
  refuseStructure(`${name} must be a function, not ${describeValue(value)}`);
}
