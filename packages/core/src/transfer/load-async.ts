/* eslint-disable @typescript-eslint/no-explicit-any -- `any` stands for "some type" in constraints */
import type { Key } from '../contract/keys';
import { checkOptions, optional, rule } from '../contract/option-rules';
import type { AddEntries, Description, PartSource, Pausable } from '../contract/parts';
import type { MapLike } from '../public/map-like';
import { entryReader, prepareItem, refuseEntries } from '../store/entries';
import { fillSteps } from './fill';
import { requireDoor } from './port';
import { requireEmpty, runInSlices, signalRule } from './slices';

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
  const door = requireDoor(caller, index);
  checkOptions(caller, options, {
    keyOf: optional(rule('a function', (value) => typeof value === 'function')),
    signal: signalRule,
  });
  requireEmpty(caller, index);

  const addAll = (add: AddEntries) => readEntries(source, options.keyOf, door.form, add);
  // eslint-disable-next-line require-yield -- the source is to be opened within this call
  function* sources(): Pausable<PartSource[]> {
    return [{ size: 0, addAll }];
  }
  const steps = fillSteps(door, sources(), { caller, isLoad: true, mayWait: true });
  await runInSlices(steps, options.signal, { caller, index });
  return index;
}

function* readEntries(
  source: AnyIterable<unknown>,
  keyOf: LoadOptions<unknown>['keyOf'],
  form: Description,
  add: AddEntries,
): Pausable<void> {
  const { width } = form;
  const row = new Float64Array(width);
  const newRun = () => {
    const numbers = new Float64Array(ENTRIES_PER_STEP * width);
    return { keys: [] as Key[], items: [] as unknown[], records: [] as unknown[], numbers };
  };
  let run = newRun();
  const take = (key: Key, item: unknown) => {
    run.records.push(prepareItem(form, key, item, row));
    for (let i = 0; i < width; i++) run.numbers[run.keys.length * width + i] = row[i];
    run.items.push(item);
    if (run.keys.push(key) < ENTRIES_PER_STEP) return;
    add(run);
    run = newRun();
  };
  yield* forAwait(source, entryReader(take, keyOf));
  add(run);
  // Even the shortest load does not end within the call.
  yield 0;
}

/** What `for await` does, but that an element of a plain iterable is awaited only if it is a promise. */
function* forAwait(source: AnyIterable<unknown>, visit: (each: unknown) => void): Pausable<void> {
  const isAsync = typeof Object(source)[Symbol.asyncIterator] === 'function';
  const open = Object(source)[isAsync ? Symbol.asyncIterator : Symbol.iterator];
  if (typeof open !== 'function') refuseEntries(source);
  const iterator: Iterator<any> = open.call(source);
  let isOpen = true;
  // The load has failed already, and that reason is the one to report.
  const close = () => new Promise((resolve) => resolve(iterator.return?.())).catch(() => {});
  try {
    for (let count = 1; ; count++) {
      let value;
      try {
        const step = isAsync ? yield Promise.resolve(iterator.next()) : iterator.next();
        if (Object(step) !== step) refuseEntries(step);
        isOpen = !step.done;
        if (!isOpen) return;
        value = step.value;
      } catch (error) {
        isOpen = false;
        throw error;
      }
      try {
        visit(!isAsync && typeof value?.then === 'function' ? yield Promise.resolve(value) : value);
      } catch (error) {
        isOpen = false;
        yield close();
        throw error;
      }
      if (count % ENTRIES_PER_STEP === 0) yield ENTRIES_PER_STEP;
    }
  } finally {
    if (isOpen) void close();
  }
}
