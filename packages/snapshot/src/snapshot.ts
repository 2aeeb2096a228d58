import {
  checkOptions,
  describeValue,
  DynError,
  readSteps,
  requireDoor,
  runInSlices,
  runSteps,
  signalRule,
} from '@dyn/core/internal';
import type { Key, MapLike, PartReader, SavedArray, Steps } from '@dyn/core/internal';
import { messageOf, refuseCall, unfitItem } from './errors';
import { ColumnWriter } from './format/columns';
import { writeContents, type Description, type PartToWrite } from './format/contents';
import { copyOf, isSavedArray } from './format/section';
import { SNAPSHOT_RULES, type Abortable, type SnapshotOptions } from './options';
import { NotPlainData, ValueWriter } from './values/encode';

/** `Uint8Array<ArrayBuffer>`, in a spelling that older compilers know too. */
type OwnBytes = ReturnType<Uint8Array['slice']>;
type Encode = (item: unknown, key: Key) => unknown;

interface Saving {
  description: Description;
  encode: Encode | undefined;
  writer: ValueWriter;
  /** Whether the index may be updated between two steps. */
  isAsync: boolean;
}

const ENTRIES_PER_RANGE = 1024;

/** Saves an index's live entries and built blocks, as bytes with a buffer of their own. */
export function snapshot<Item, K extends Key>(
  index: MapLike<Item, K>,
  options: SnapshotOptions<Item, K> = {},
): OwnBytes {
  return runSteps(saveSteps(index, options, false));
}

/**
 * The same without holding the thread. It saves the entries as they are at this call, while updates
 * go on.
 */
export async function snapshotAsync<Item, K extends Key>(
  index: MapLike<Item, K>,
  options: SnapshotOptions<Item, K> & Abortable = {},
): Promise<OwnBytes> {
  return runInSlices(saveSteps(index, options, true), options.signal);
}

/** Checks the arguments now. The first step fixes which entries are saved. */
function saveSteps(index: unknown, options: object, isAsync: boolean): Steps<OwnBytes> {
  const caller = isAsync ? 'snapshotAsync' : 'snapshot';
  const door = requireDoor(caller, index);
  const { form } = door;
  checkOptions(
    caller,
    options,
    isAsync ? { ...SNAPSHOT_RULES, signal: signalRule } : SNAPSHOT_RULES,
  );
  const { items = true, encode } = options as SnapshotOptions<unknown>;
  if (!items && encode) refuseCall(caller, 'with items: false there is nothing to encode');
  const description: Description = {
    items: !items ? 'absent' : encode ? 'encoded' : 'plain',
    recordTag: checkTag('recordTag', form.recordTag),
    width: form.width,
    records: form.hasRecords,
    layoutTag: checkTag('layout.tag', form.layoutTag),
  };
  function* save(): Steps<OwnBytes> {
    const saving = { description, encode, writer: new ValueWriter(), isAsync };
    const parts: PartToWrite[] = [];
    yield* readSteps(door, function* (part) {
      parts.push(yield* savePart(part, saving));
    });
    return yield* writeContents(description, parts);
  }
  return save();
}

function* savePart(part: PartReader, saving: Saving): Steps<PartToWrite> {
  const { description, encode, writer, isAsync } = saving;
  const { size } = part;
  // The part's arrays may be the index's own, which an update would change.
  const keep = (array: SavedArray) => (isAsync ? copyOf(array) : array);
  let block = checkBlock(part.block)?.map(keep);
  const numbers: SavedArray[] = [];
  const keyColumn = new ColumnWriter(writer);
  const itemColumn = description.items === 'absent' ? undefined : new ColumnWriter(writer);
  const recordColumn = description.records ? new ColumnWriter(writer) : undefined;

  for (let from = 0; from < size; from += ENTRIES_PER_RANGE) {
    const to = Math.min(from + ENTRIES_PER_RANGE, size);
    const some = part.slice(from, to, !!(itemColumn || recordColumn));
    const [keys, items, records] = [
      some.keys as Key[],
      some.items as unknown[],
      (some.records ?? some.items) as unknown[],
    ];
    numbers.push(keep(some.numbers));
    yield* keyColumn.add(keys, (at) => writer.add(keys[at]));
    if (itemColumn) {
      const write = (at: number) => writeItem(writer, keys[at], items[at], encode);
      yield* encode ? itemColumn.addEach(items.length, write) : itemColumn.add(items, write);
    }
    if (recordColumn) {
      yield* recordColumn.add(records, (at) => {
        // A record that is made again may not be the one that the block was built from.
        if (!writeRecord(writer, records[at], items[at])) block = undefined;
      });
    }
    yield to - from;
  }
  return {
    size,
    keys: yield* keyColumn.finish(),
    numbers,
    items: itemColumn && (yield* itemColumn.finish()),
    records: recordColumn && (yield* recordColumn.finish()),
    block,
  };
}

function writeItem(writer: ValueWriter, key: Key, item: unknown, encode: Encode | undefined): void {
  try {
    writer.add(encode ? encode(item, key) : item);
  } catch (cause) {
    throw unfitItem(key, `saved: ${whyUnsaved(cause, encode !== undefined)}`, cause);
  }
}

function whyUnsaved(cause: unknown, isEncoded: boolean): string {
  const reason = messageOf(cause);
  if (!(cause instanceof NotPlainData)) {
    return `${isEncoded ? 'encode' : 'reading it'} failed (${reason}).`;
  }
  return isEncoded
    ? `after encode, ${reason}. Return plain data from encode.`
    : `${reason}. Give encode and decode, or leave the items out with items: false.`;
}

/** Returns false if the record is not plain data. `restore` then makes it from its item. */
function writeRecord(writer: ValueWriter, record: unknown, item: unknown): boolean {
  try {
    writer.add(record, item);
    return true;
  } catch (error) {
    if (!(error instanceof NotPlainData)) throw error;
    writer.addUnsaved();
    return false;
  }
}

function checkTag(name: string, tag: unknown): string | null {
  if (tag === undefined || typeof tag === 'string') return tag ?? null;
  return refuseStructure(`${name} must be a string, not ${describeValue(tag)}`);
}

function checkBlock(block: PartReader['block']): readonly SavedArray[] | undefined {
  if (block === undefined || (Array.isArray(block) && block.every(isSavedArray))) return block;
  return refuseStructure(
    'layout.save must return undefined, or a list of Uint8Array, Int32Array and Float64Array, ' +
      `not ${describeValue(block)}`,
  );
}

function refuseStructure(problem: string): never {
  throw new DynError('INVALID_STRUCTURE', `This structure cannot be saved: ${problem}.`);
}
