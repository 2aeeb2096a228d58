import { checkStructure } from '@dyn/testing';
import fc from 'fast-check';
import assert from 'node:assert/strict';

export const digits = fc.nat(9);

const ascending = (a, b) => a.value - b.value;
const blockOf = (cells) => ({ cells, hidden: new Set() });

export const liveValues = ({ cells, hidden }) =>
  cells.filter(({ position }) => !hidden.has(position)).map(({ value }) => value);

export const countBelow = {
  query: (block, limit) => liveValues(block).filter((value) => value < limit).length,
  empty: () => 0,
  combine: (a, b) => a + b,
  subtract: (a, b) => a - b,
};

/** A sound structure with every optional member, for tests to break one at a time. */
export const sound = {
  build: (values) =>
    blockOf(values.map((value, position) => ({ value, position })).sort(ascending)),
  *buildSteps(values) {
    yield values.length;
    return sound.build(values);
  },
  buildCost: (n) => n,
  merge: (parts) =>
    blockOf(
      parts
        .flatMap(({ block, positions }) =>
          block.cells.map(({ value, position }) => ({ value, position: positions[position] })),
        )
        .filter(({ position }) => position >= 0)
        .sort(ascending),
    ),
  *mergeSteps(parts, values) {
    yield values.length;
    return sound.merge(parts);
  },
  mergeCost: (n) => n,
  deleteAsDummy: (block, position) => block.hidden.add(position),
  queries: { countBelow },
};

export const soundOptions = { items: digits, queries: { countBelow: fc.tuple(digits) }, runs: 30 };

/** A structure whose block is its records, with one query, `ask`. */
export const scanning = (ask) => ({ build: (records) => [...records], queries: { ask } });

export const withoutArguments = { items: digits, queries: { ask: [[]] }, runs: 30 };

/** Asserts that the check fails on that law, and returns the fault. */
export function faultOf(law, structure, options = soundOptions) {
  try {
    checkStructure(structure, options);
  } catch (fault) {
    assert.equal(fault.law, law, fault.stack);
    return fault;
  }
  assert.fail(`The structure passed, though it breaks "${law}".`);
}
