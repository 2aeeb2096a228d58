import assert from 'node:assert/strict';

export { seededRandom, shuffled } from '@dyn/geometry';

export const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

export const idsOf = (items) => items.map((item) => item.id).sort((a, b) => a - b);

/** Asserts that each of `found` is one of `allowed`, and that none comes twice. */
export function assertDistinctAmong(found, allowed) {
  const unexplained = new Set(found);
  assert.equal(unexplained.size, found.length, 'An item is listed twice.');
  for (const item of allowed) unexplained.delete(item);
  if (unexplained.size > 0) assert.deepEqual([...unexplained], []);
}

/** Asserts that `action` throws a `DynError` with that code, and returns it. */
export function expectCode(code, action, message = /./) {
  let thrown;
  assert.throws(action, (error) => {
    thrown = error;
    return true;
  });
  assert.equal(thrown.name, 'DynError', thrown.stack);
  assert.equal(thrown.code, code, thrown.message);
  assert.match(thrown.message, message);
  return thrown;
}

/** Builds one block through the plain contract, and counts the work. */
export function countedBuild(structure, items) {
  const records = structure.prepare ? items.map((item) => structure.prepare(item)) : items;
  const steps = structure.buildSteps(records);
  let work = 0;
  let longestStep = 0;
  let step = steps.next();
  for (; !step.done; step = steps.next()) {
    work += step.value;
    longestStep = Math.max(longestStep, step.value);
  }
  return { block: step.value, work, longestStep, cost: structure.buildCost(items.length) };
}

/** Makes `owner[name]`, an array, count the reads of its elements. Returns the counter. */
export function countReads(owner, name, counter = { reads: 0 }) {
  owner[name] = new Proxy(owner[name], {
    get(array, property) {
      counter.reads++;
      const value = array[property];
      return typeof value === 'function' ? value.bind(array) : value;
    },
    set: (array, property, value) => Reflect.set(array, property, value),
  });
  return counter;
}
