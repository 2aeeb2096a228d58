import { arraysOf, inSteps, type Steps } from '@dyn/core';

/**
 * Sets an array to 0 in order, at one unit a cell. A new array needs that too before scattered
 * writes: the system maps each page at its first write, and one step would pay for all of them.
 */
export function touch(array: Int32Array | Float64Array): Steps<void> {
  return inSteps(array.length, (from, to) => array.fill(0, from, to));
}

/** For each value from `first` on, where it stands in `values`. It yields `values.length` units. */
export function* invert(values: Int32Array, first = 0, arrays = arraysOf({})): Steps<Int32Array> {
  const places = arrays.int32(values.length);
  const scatter = (from: number, to: number) => {
    for (let place = from; place < to; place++) places[values[place] - first] = place;
  };
  for (const cells of touch(places)) yield cells / 2;
  for (const cells of inSteps(values.length, scatter)) yield cells / 2;
  return places;
}
