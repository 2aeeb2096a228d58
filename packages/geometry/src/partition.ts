// One stretch of a partition: of the rows from `from` to `to`, those that pass are swapped down to
// `store` and on. Each returns the new `store`. Every row is swapped, pass or not, because a
// branch that cannot be predicted costs more than the swap.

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
  for (let row = from; row < to; row++) {
    const key = numbers[row * width + axis];
    for (let i = 0; i < width; i++) {
      const value = numbers[row * width + i];
      numbers[row * width + i] = numbers[store * width + i];
      numbers[store * width + i] = value;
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
  // Converting the arguments here keeps their type checks out of the loop.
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
