import { definePacked, packedDefinitionOf } from '@dyn/core';
import assert from 'node:assert/strict';

const JUNK = [NaN, 1e300, -1e300];

function soil(array) {
  if (array instanceof Int32Array) return array.fill(0x7654321);
  for (let i = 0; i < array.length; i++) array[i] = JUNK[i % JUNK.length];
  return array;
}

/** Its arrays hold junk when they are given, and again once they are released. */
export function dirtySource() {
  const lent = new Set();
  function lend(array) {
    lent.add(array);
    return soil(array);
  }
  return {
    lent,
    // Views into the middle of a buffer, as a pool may give.
    int32: (length) => lend(new Int32Array(length + 4).subarray(2, length + 2)),
    float64: (length) => lend(new Float64Array(length + 2).subarray(1, length + 1)),
    release(array) {
      assert.ok(lent.delete(array), 'released twice, or not from this source');
      soil(array);
    },
  };
}

/** The same packed structure, but every build and merge gets dirty arrays. */
export function onDirtyArrays(structure) {
  const definition = packedDefinitionOf(structure);
  const { buildSteps, mergeSteps } = definition;
  assert.ok(definition.reusesArrays);
  const dirty = (rows) => ({ ...rows, arrays: dirtySource() });
  return definePacked({
    ...definition,
    buildSteps: (rows) => buildSteps(dirty(rows)),
    mergeSteps: mergeSteps && ((parts, rows) => mergeSteps(parts, dirty(rows))),
  });
}
