// Decides how much of a saved part an index can use. Each of these needs the one before it:
// 1. The numbers, if the record tag and the width are the index's own.
// 2. The records, if both sides keep records.
// 3. The built block, if the layout tag is the index's own too.
// What cannot be used is made from the items, as `load` would.

import { describeValue, inSteps, refusedItem } from '@dyn/core/internal';
import type {
  AddEntries,
  Description as IndexForm,
  Key,
  PartSource,
  SavedArray,
  Steps,
} from '@dyn/core/internal';
import { malformed } from './errors';
import { BYTES_PER_STEP, VALUES_PER_STEP } from './format/columns';
import { takeKeys, type Description, type SavedPart } from './format/contents';
import { keyOrderOf, keysIn } from './key-order';
import { isReference, UNSAVED } from './values/kinds';

export interface ItemSource {
  /** If not, it must be asked for a part's keys in their order. */
  readonly takesAnyOrder: boolean;
  itemsOf(part: SavedPart, keys: Key[]): unknown[];
}

export class AdaptedPart implements PartSource {
  readonly size: number;
  /** It gets its arrays after the last entry, unless it was withdrawn by then. */
  block: SavedArray[] | undefined;
  private usesNumbers: boolean;
  private usesRecords: boolean;
  /** Where `prepare` writes. */
  private readonly row: Float64Array;

  constructor(
    private readonly port: IndexForm,
    saved: Description,
    private readonly part: SavedPart,
    private readonly source: ItemSource,
  ) {
    this.size = part.size;
    this.row = new Float64Array(port.width);
    this.usesNumbers = saved.recordTag === (port.recordTag ?? null) && saved.width === port.width;
    this.usesRecords = this.usesNumbers && saved.records && port.hasRecords;
    const isSame = saved.records === port.hasRecords && saved.layoutTag === port.layoutTag;
    this.block = this.usesNumbers && isSame && part.block ? [] : undefined;
  }

  *addAll(add: AddEntries, takesRows = false): Steps<void> {
    const { size, part, source } = this;
    const mayReorder = takesRows && source.takesAnyOrder && !this.port.hasRecords;
    const order = mayReorder ? yield* keyOrderOf(part.keys.section) : undefined;
    if (order) {
      let added = 0;
      const addByKey = (from: number, to: number) => {
        const [keys, rows] = keysIn(order, from, to);
        add(
          { keys, items: source.itemsOf(part, keys), numbers: this.numbersAt(added, keys.length) },
          rows,
        );
        added += keys.length;
      };
      yield* inSteps(order.rows.length, addByKey, VALUES_PER_STEP);
    } else {
      yield* inSteps(size, (from, to) => this.addRange(add, from, to - from), entriesPerStep(part));
    }
    for (const section of part.block ?? []) this.block?.push(yield* section.copy());
  }

  private addRange(add: AddEntries, from: number, count: number): void {
    const { part, row } = this;
    const { width, hasRecords } = this.port;
    const keys = takeKeys(part, count);
    const items = this.source.itemsOf(part, keys);
    const saved = this.takeRecords(from, items);
    const { usesNumbers } = this;
    const numbers = usesNumbers ? this.numbersAt(from, count) : new Float64Array(count * width);
    const records = saved ?? (hasRecords ? new Array<unknown>(count) : undefined);
    for (let at = 0; at < count && (records || !usesNumbers); at++) {
      if (saved && saved[at] !== UNSAVED) continue;
      const record = this.prepare(keys[at], items[at]);
      if (records) records[at] = record;
      if (!usesNumbers) numbers.set(row, at * width);
    }
    add({ keys, items, records, numbers });
  }

  /** Saved numbers go into a build without passing through `set`, so they are checked here. */
  private numbersAt(from: number, count: number): Float64Array {
    const { width, recordTag, recordRules } = this.port;
    const numbers = this.part.numbers.range(from * width, (from + count) * width) as Float64Array;
    for (let at = 0; recordRules?.isRow && at < numbers.length; at += width) {
      if (recordRules.isRow(numbers, at)) continue;
      throw malformed(
        `${describeValue(numbers.subarray(at, at + width))} is no ${recordTag ?? 'row'}`,
      );
    }
    return numbers;
  }

  /** `undefined` if the saved records are of no use. */
  private takeRecords(from: number, items: unknown[]): unknown[] | undefined {
    if (!this.usesRecords) return undefined;
    const { recordTag, recordRules } = this.port;
    const records = this.part.records!.take(items.length, items);
    if (recordTag === undefined && from === 0 && !this.looksAlike(items[0], records[0])) {
      this.usesNumbers = this.usesRecords = false;
      return undefined;
    }
    for (const record of recordRules?.isRecord ? records : []) {
      if (record === UNSAVED || recordRules!.isRecord!(record)) continue;
      throw malformed(
        `${describeValue(record)} is no record of a ${recordTag ?? 'structure like this'}`,
      );
    }
    return records;
  }

  /** A record that is made again may not be the one that the block was built from. */
  private prepare(key: Key, item: unknown): unknown {
    this.block = undefined;
    try {
      return this.port.prepare(item, this.row);
    } catch (cause) {
      throw refusedItem(key, cause);
    }
  }

  /** Without tags, this is all that tells one structure's records from another's. */
  private looksAlike(item: unknown, saved: unknown): boolean {
    let fresh;
    try {
      fresh = this.port.prepare(item, this.row);
    } catch {
      // The item was changed in place, or only stands in for the real one.
      return true;
    }
    return saved === UNSAVED || outlineOf(fresh) === outlineOf(saved);
  }
}

function entriesPerStep({ size, keys, items, records }: SavedPart): number {
  let bytes = 0;
  for (const column of [keys, items, records]) bytes += column?.section.bytes.length ?? 0;
  return Math.min(VALUES_PER_STEP, Math.ceil((BYTES_PER_STEP * size) / bytes));
}

function outlineOf(record: unknown): string {
  if (!isReference(record)) return typeof record;
  if (Array.isArray(record) || ArrayBuffer.isView(record)) return 'list';
  return JSON.stringify(Object.keys(record).sort());
}
