/* eslint-disable @typescript-eslint/no-explicit-any -- `any` stands for "some type" in constraints */
import type { Key } from '../contract/keys';
import { checkOptions, optional, refuseOptions, rule } from '../contract/option-rules';
import type { AddEntry, PartSource, Pausable } from '../contract/step-port';
import { describeValue } from '../errors';
import { entryReader, prepareItem, refuseEntries } from './entries';
import type { MapLike } from './map-like';
import { stepPortOf } from './port';
import { fillInSlices, requireEmpty, signalRule } from './slices';

type AnyIterable<T> = Iterable<T> | AsyncIterable<T>;

export interface LoadOptions<Item, K extends Key = Key> {
  /** Gives each item its key. Without it, the source holds `[key, item]` pairs. */
  keyOf?: (item: Item, position: number) => K;
  /** Aborts the load. The promise then rejects with the signal's reason. */
  signal?: AbortSignal;
}

/** Few enough that a slow `prepare` or source makes no long step. */
const ENTRIES_PER_STEP = 128;

/**
 * Fills an empty index as `load` does, without holding the thread, and resolves to the index. It stays
 * empty until then.
 */
export function loadAsync<Index extends MapLike<any, any>, Item, K extends Key>(
  index: Index & MapLike<Item, K>,
  items: AnyIterable<NoInfer<Item>>,
  options: NoInfer<LoadOptions<Item, K> & Required<Pick<LoadOptions<Item, K>, 'keyOf'>>>,
): Promise<Index>;
export function loadAsync<Index extends MapLike<any, any>, Item, K extends Key>(
  index: Index & MapLike<Item, K>,
  entries: AnyIterable<NoInfer<readonly [K, Item]>>,
  options?: { signal?: AbortSignal },
): Promise<Index>;
export async function loadAsync(
  index: MapLike<unknown>,
  source: AnyIterable<unknown>,
  options: LoadOptions<unknown> = {},
): Promise<unknown> {
  const caller = 'loadAsync';
  const port =
    stepPortOf(index) ??
    refuseOptions(caller, `it takes first an index, not ${describeValue(index)}`);
  checkOptions(caller, options, {
    keyOf: optional(rule('a function', (value) => typeof value === 'function')),
    signal: signalRule,
  });
  requireEmpty(caller, index);

  const addAll = (add: AddEntry) => {
    const row = new Float64Array(port.width);
    const addItem = (key: Key, item: unknown) =>
      add(key, item, prepareItem(port, key, item, row), row, 0);
    return forEachOf(source, entryReader(addItem, options.keyOf));
  };
  function* sources(): Pausable<PartSource[]> {
    yield 0;
    return [{ size: 0, addAll }];
  }
  const steps = port.fillSteps(sources(), { caller, isLoad: true, mayWait: true });
  await fillInSlices(caller, index, steps, options.signal);
  return index;
}

function* forEachOf(source: AnyIterable<unknown>, visit: (each: unknown) => void): Pausable<void> {
  if (Symbol.asyncIterator in Object(source)) {
    const iterator = (source as AsyncIterable<unknown>)[Symbol.asyncIterator]();
    let step: IteratorResult<unknown> | undefined;
    try {
      for (;;) {
        step = (yield Promise.resolve(iterator.next())) as IteratorResult<unknown>;
        if (step.done) return;
        visit(step.value);
      }
    } finally {
      // The load has failed already, and that reason is the one to report.
      if (!step?.done) Promise.resolve(iterator.return?.()).catch(() => {});
    }
  }
  if (!(Symbol.iterator in Object(source))) refuseEntries(source);
  let count = 0;
  for (const each of source as Iterable<unknown>) {
    visit(each);
    if (++count % ENTRIES_PER_STEP === 0) yield ENTRIES_PER_STEP;
  }
}
