import {
  checkOptions,
  describeValue,
  DynError,
  type Key,
  type MapLike,
  type Part,
  type SavedArray,
} from '@dyn/core';
import { messageOf, refuseCall, unfitItem } from './errors';
import { numberColumn, valueColumn } from './format/columns';
import { isSavedArray } from './format/container';
import { writeContents, type Description, type SavedPart } from './format/contents';
import { SNAPSHOT_RULES, type SnapshotOptions } from './options';
import { requirePort } from './port';
import { NotPlainData } from './values/encode';

/** `Uint8Array<ArrayBuffer>`, in a spelling that older compilers know too. */
type OwnBytes = ReturnType<Uint8Array['slice']>;
type Encode = (item: unknown, key: Key) => unknown;

/** Saves an index's live entries and built blocks, as bytes with a buffer of their own. */
export function snapshot<Item, K extends Key>(
  index: MapLike<Item, K>,
  options: SnapshotOptions<Item, K> = {},
): OwnBytes {
  const port = requirePort('snapshot', index);
  checkOptions('snapshot', options, SNAPSHOT_RULES);
  const { items = true, encode } = options as SnapshotOptions<unknown>;
  if (!items && encode) refuseCall('snapshot', 'with items: false there is nothing to encode');
  const description: Description = {
    items: !items ? 'absent' : encode ? 'encoded' : 'plain',
    recordTag: checkTag('recordTag', port.recordTag),
    width: port.width,
    records: port.hasRecords,
    layoutTag: checkTag('layout.tag', port.layoutTag),
  };

  function save(part: Part): SavedPart {
    const { keys, numbers } = part;
    const { records, isComplete } = saveRecords(part);
    return {
      size: keys.length,
      keys: numberColumn(keys) ?? valueColumn(keys.length, (writer, at) => writer.add(keys[at])),
      numbers,
      items: items ? saveItems(part, encode) : undefined,
      records,
      // A record that is made again may not be the one that the block was built from.
      block: isComplete ? checkBlock(part.block) : undefined,
    };
  }
  return port.read((parts) => writeContents(description, parts.map(save)));
}

function saveItems({ keys, items }: Part, encode: Encode | undefined): SavedArray {
  const numbers = encode ? undefined : numberColumn(items);
  if (numbers) return numbers;
  return valueColumn(keys.length, (writer, at) => {
    try {
      writer.add(encode ? encode(items[at], keys[at]) : items[at]);
    } catch (cause) {
      throw unfitItem(keys[at], `saved: ${whyUnsaved(cause, encode !== undefined)}`, cause);
    }
  });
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

/** A record that is not plain data is left out, for `restore` to make from its item. */
function saveRecords(part: Part): { records?: SavedArray; isComplete: boolean } {
  const { records } = part;
  let isComplete = true;
  if (!records) return { isComplete };
  const section =
    numberColumn(records) ??
    valueColumn(records.length, (writer, at) => {
      try {
        writer.add(records[at], part.items[at]);
      } catch (error) {
        if (!(error instanceof NotPlainData)) throw error;
        writer.addUnsaved();
        isComplete = false;
      }
    });
  return { records: section, isComplete };
}

function checkTag(name: string, tag: unknown): string | null {
  if (tag === undefined || typeof tag === 'string') return tag ?? null;
  return refuseStructure(`${name} must be a string, not ${describeValue(tag)}`);
}

function checkBlock(block: Part['block']): Part['block'] {
  if (block === undefined || (Array.isArray(block) && block.every(isSavedArray))) return block;
  return refuseStructure(
    'layout.save must return undefined, or a list of Uint8Array, Int32Array and Float64Array, ' +
      `not ${describeValue(block)}`,
  );
}

function refuseStructure(problem: string): never {
  throw new DynError('INVALID_STRUCTURE', `This structure cannot be saved: ${problem}.`);
}
