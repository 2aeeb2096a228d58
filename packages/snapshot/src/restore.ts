/* eslint-disable @typescript-eslint/no-explicit-any -- `any` stands for "some type" in constraints */
import {
  checkOptions,
  DynError,
  fillSteps,
  requireDoor,
  requireEmpty,
  runInSlices,
  runSteps,
  signalRule,
} from '@dyn/core/internal';
import type { Key, MapLike, PartSource, Pausable, Steps } from '@dyn/core/internal';
import { AdaptedPart, type ItemSource } from './adapt';
import { invalidSnapshot, malformed, messageOf, refuseCall, unfitItem } from './errors';
import { SectionReader } from './format/container';
import { readContents, type Description } from './format/contents';
import { RESTORE_RULES, type Abortable, type RestoreOptions } from './options';

type OptionsFor<Index> =
  Index extends MapLike<infer Item, infer K> ? RestoreOptions<Item, K> : never;

/**
 * Fills an empty index from a snapshot, and returns the index. It copies what it needs, so the bytes
 * stay the caller's.
 */
export function restore<Index extends MapLike<any, any>>(
  index: Index,
  bytes: ArrayBufferView | ArrayBufferLike,
  options?: OptionsFor<Index>,
): Index;
export function restore(
  index: MapLike<unknown>,
  bytes: unknown,
  options: RestoreOptions<unknown> = {},
): MapLike<unknown> {
  runSteps(restoreSteps(index, bytes, options, false) as Steps<void>);
  return index;
}

/**
 * The same without holding the thread. The index stays empty until the promise resolves, and the
 * bytes must stay as they are until then.
 */
export function restoreAsync<Index extends MapLike<any, any>>(
  index: Index,
  bytes: ArrayBufferView | ArrayBufferLike,
  options?: OptionsFor<Index> & Abortable,
): Promise<Index>;
export async function restoreAsync(
  index: MapLike<unknown>,
  bytes: unknown,
  options: RestoreOptions<unknown> & Abortable = {},
): Promise<MapLike<unknown>> {
  const steps = restoreSteps(index, bytes, options, true);
  await runInSlices(steps, options.signal, { caller: 'restoreAsync', index });
  return index;
}

/** Checks the arguments now, and the bytes in the steps. Only with `mayWait` do they yield promises. */
function restoreSteps(
  index: MapLike<unknown>,
  bytes: unknown,
  options: RestoreOptions<unknown>,
  mayWait: boolean,
): Pausable<void> {
  const caller = mayWait ? 'restoreAsync' : 'restore';
  const door = requireDoor(caller, index);
  checkOptions(caller, options, mayWait ? { ...RESTORE_RULES, signal: signalRule } : RESTORE_RULES);
  if (options.item && options.decode) refuseCall(caller, 'give item or decode, not both');
  requireEmpty(caller, index);
  const { item, decode } = options;

  function* sources(): Steps<PartSource[]> {
    const reader = new SectionReader(bytes);
    const [description, parts] = yield* readContents(reader);
    const items = itemSourceFor(caller, description, { item, decode });
    const adapted = parts.map((part) => new AdaptedPart(door.form, description, part, items));
    // The caller runs between the steps, and may have put the buffer to another use too early.
    return mayWait ? [...adapted, { size: 0, addAll: () => requireIntact(reader) }] : adapted;
  }
  return blamingTheBytes(fillSteps(door, sources(), { caller, mayWait }));
}

function* requireIntact(reader: SectionReader): Steps<void> {
  if (yield* reader.isIntact()) return;
  throw invalidSnapshot('its bytes changed while they were read. Leave them until the call ends.');
}

/** A repeated key, or a block that does not open, throws what is no `DynError`. */
function* blamingTheBytes(steps: Pausable<void>): Pausable<void> {
  try {
    yield* steps;
  } catch (error) {
    throw error instanceof DynError ? error : malformed(messageOf(error), error);
  }
}

function itemSourceFor(
  caller: string,
  { items }: Description,
  { item, decode }: RestoreOptions<unknown>,
): ItemSource {
  if (item) return { takesAnyOrder: true, itemsOf: (_, keys) => lookUpItems(keys, item) };
  if (items === 'absent') {
    refuseCall(caller, 'this snapshot was made with items: false. Give item: (key) => item');
  }
  if (items === 'encoded' && !decode) {
    refuseCall(caller, 'this snapshot was made with encode. Give decode: (saved) => item');
  }
  return {
    takesAnyOrder: false,
    itemsOf(part, keys) {
      const saved = part.items!.take(keys.length);
      return decode ? saved.map((value, at) => decodeItem(value, keys[at], decode)) : saved;
    },
  };
}

function lookUpItems(keys: Key[], item: (key: Key) => unknown): unknown[] {
  const items: unknown[] = keys.slice();
  let at = 0;
  try {
    for (; at < keys.length; at++) {
      items[at] = item(keys[at]);
      if (items[at] === undefined) throw new TypeError('it returned undefined');
    }
  } catch (cause) {
    throw failed('item', keys[at], cause);
  }
  return items;
}

function decodeItem(saved: unknown, key: Key, decode: (saved: unknown, key: Key) => unknown) {
  try {
    return decode(saved, key);
  } catch (cause) {
    throw failed('decode', key, cause);
  }
}

function failed(callback: string, key: Key, cause: unknown): DynError {
  const problem = `restored: ${callback} failed (${messageOf(cause)}). The index is empty.`;
  return unfitItem(key, problem, cause);
}
