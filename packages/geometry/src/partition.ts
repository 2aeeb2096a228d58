// One stretch of a partition: of the rows from `from` to `to`, those that pass are swapped down to
// `store` and on. Each returns the new `store`. Every row is swapped, pass or not, because a
// branch that cannot be predicted costs more than the swap. The arguments are converted first,
// which keeps their type checks out of the loop.

export function partitionRows(
  numbers: Float64Array,
  ids: Int32Array,
  width: number,
  axis: number,
  pivot: number,
  orEqual: boolean,
  store: number,
  from: number,
  to: number,
): number {
  width |= 0;
  axis |= 0;
  pivot = +pivot;
  store |= 0;
  to |= 0;
  for (let row = from | 0; row < to; row++) {
    const here = Math.imul(row, width);
    const there = Math.imul(store, width);
    const key = numbers[(here + axis) | 0];
    for (let i = 0; i < width; i++) {
      const value = numbers[(here + i) | 0];
      numbers[(here + i) | 0] = numbers[(there + i) | 0];
      numbers[(there + i) | 0] = value;
    }
    const id = ids[row];
    ids[row] = ids[store];
    ids[store] = id;
    store += orEqual ? +(key <= pivot) : +(key < pivot);
  }
  return store;
}

/** The same for rows of two numbers, where a row passes if it is below the pivot. */
export function partitionPairs(
  numbers: Float64Array,
  ids: Int32Array,
  axis: number,
  pivot: number,
  store: number,
  from: number,
  to: number,
): number {
  axis |= 0;
  pivot = +pivot;
  store |= 0;
  to |= 0;
  const other = axis ^ 1;
  for (let row = from | 0; row < to; row++) {
    const here = row << 1;
    const there = store << 1;
    const key = numbers[here | axis];
    const rest = numbers[here | other];
    const id = ids[row];
    numbers[here | axis] = numbers[there | axis];
    numbers[here | other] = numbers[there | other];
    ids[row] = ids[store];
    numbers[there | axis] = key;
    numbers[there | other] = rest;
    ids[store] = id;
    store = (store + +(key < pivot)) | 0;
  }
  return store;
}

/** The same for rows of four numbers, such as boxes in the plane. */
export function partitionQuads(
  numbers: Float64Array,
  ids: Int32Array,
  axis: number,
  pivot: number,
  store: number,
  from: number,
  to: number,
): number {
  axis |= 0;
  pivot = +pivot;
  store |= 0;
  to |= 0;
  for (let row = from | 0; row < to; row++) {
    const here = row << 2;
    const there = store << 2;
    const key = numbers[here | axis];
    swap(numbers, here, there);
    swap(numbers, here | 1, there | 1);
    swap(numbers, here | 2, there | 2);
    swap(numbers, here | 3, there | 3);
    const id = ids[row];
    ids[row] = ids[store];
    ids[store] = id;
    store = (store + +(key < pivot)) | 0;
  }
  return store;
}

function swap(numbers: Float64Array, i: number, j: number): void {
  const value = numbers[i];
  numbers[i] = numbers[j];
  numbers[j] = value;
}
