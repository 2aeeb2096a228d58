// A lazy answer of a view outlives updates, which may turn the rows that it has yet to give into
// dummies. So it asks again, and passes over what it has given. That needs a way to know a value again.
// A packed structure's `{ item }` has one; for any other answer the view first builds its own blocks.

import type { ViewAnswers } from './answers';

/** How an answer is read: each call runs as a query of the view. */
export interface LazyReading {
  readonly answers: ViewAnswers;
  /** Whether the items in an answer are the index's own. */
  readonly givesItems: boolean;
  read<Result>(work: () => Result, isolates?: boolean): Result;
}

export function lastingAnswer(
  reading: LazyReading,
  ask: () => Iterator<unknown>,
): Iterable<unknown> & Iterator<unknown> {
  const { answers, givesItems } = reading;
  let answer = reading.read(ask, !givesItems);
  let { stamp } = answers;
  /** The items of the values that have been taken from any answer so far. */
  const taken: unknown[] = [];

  /** At least one value, unless there are no more. */
  function takeSome(): unknown[] {
    const seen = new Map<unknown, number>();
    // Reading as far ahead as it has come keeps the cost of asking again to a constant factor.
    let wanted = 1;
    if (stamp !== answers.stamp) {
      for (const item of taken) seen.set(item, (seen.get(item) ?? 0) + 1);
      answer = ask();
      stamp = answers.stamp;
      wanted += taken.length;
    }
    const values: unknown[] = [];
    while (values.length < wanted || seen.size > 0) {
      const { done, value } = answer.next();
      if (done) break;
      const { item } = Object(value);
      const times = seen.get(item);
      if (times === 1) seen.delete(item);
      else if (times) seen.set(item, times - 1);
      else {
        values.push(value);
        taken.push(item);
      }
    }
    return values;
  }

  function* values(): Generator<unknown, void> {
    let some = reading.read(takeSome);
    if (some.length > 0 && !('item' in Object(some[0])) && answers.isExposed) {
      taken.length = 0;
      some = reading.read(takeSome, true);
    }
    for (; some.length > 0; some = reading.read(takeSome)) {
      for (const value of some) yield reading.read(() => value);
    }
  }
  return values();
}

/** Gives an argument as it is now, for asking again: itself, or a copy if the caller has changed it. */
export function keepArgument(argument: unknown): () => unknown {
  const isList = Array.isArray(argument) || ArrayBuffer.isView(argument);
  if (!isList && Object.prototype.toString.call(argument) !== '[object Object]')
    return () => argument;
  const cells = argument as Record<string, unknown> & unknown[];
  const copy = isList
    ? cells.slice()
    : Object.assign(Object.create(Object.getPrototypeOf(cells)), cells);
  const isSame = (name: string) => Object.is(cells[name], copy[name]);
  return () => (Object.keys({ ...cells, ...copy }).every(isSame) ? argument : copy);
}
