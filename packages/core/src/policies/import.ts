// Fills an empty index with the parts of a snapshot, which may come from any method and settings.
//
// Invariants afterwards:
// 1. The opened blocks come largest first, and no bag has more of them than merging could leave.
// 2. All other entries follow, built as a `load` builds them, or in the buffer if they are few.

import type { Key } from '../contract/keys';
import type { Part } from '../contract/port';
import { describeValue } from '../errors';
import { rowsOf } from '../jobs/construct';
import { Block } from '../storage/block';
import type { Contents } from '../storage/contents';
import { addIntegers } from '../storage/directory/key-directory';
import { setFrom } from '../storage/paged-array';
import { asBuild } from './describe';
import type { Store } from './store';

export const entriesIn = (parts: readonly Part[]): number =>
  parts.reduce((sum, part) => sum + part.keys.length, 0);

/** Throws, and leaves the index empty, if a key repeats or a block does not open. */
export function importParts(store: Store, parts: readonly Part[]): void {
  store.clear();
  const { contents, builds } = store;
  const { main } = contents.current;
  const total = entriesIn(parts);
  const opened = chooseOpened(store, parts);
  try {
    // No query may see the index before it is whole.
    store.isTorn = true;
    for (const part of opened) {
      addEntries(contents, part, total);
      openBlock(store, part);
    }
    for (const part of parts.filter((part) => !opened.has(part))) {
      addEntries(contents, part, total);
      const { width } = contents.format;
      for (let row = 0; row < part.keys.length; row++) main.appendRow(part.numbers, row * width);
    }
  } catch (error) {
    store.clear();
    throw error;
  } finally {
    store.isTorn = false;
  }

  for (const block of main.blocks.slice(0, opened.size)) {
    block.id = builds.nextId++;
    builds.events.noteBuild('build-start', asBuild(main, block));
    builds.events.noteBlocks('block-in-use', main, [block]);
  }
  if (main.fresh > 0) main.sealBuffer();
  builds.settleFrom(main, main.takeFresh());
  main.hasChanged = true;
  store.afterUpdates(0);
}

/** The parts whose saved blocks the index can take as they are, largest first. */
function chooseOpened({ builds, context }: Store, parts: readonly Part[]): Set<Part> {
  const { scheme, keepsPieces } = builds;
  const largest = Math.min(scheme.maxBlockSize, keepsPieces ? context.asyncAbove : Infinity);
  const sizeOf = (part: Part) => part.keys.length;
  const isFinal = (part: Part) => 2 * sizeOf(part) > scheme.maxBlockSize;
  const usable = parts
    .filter((part) => part.block && sizeOf(part) <= largest)
    .sort((a, b) => sizeOf(b) - sizeOf(a));

  const mostInBag = 2 * scheme.group - 1;
  const isInFullBag = (part: Part, i: number) =>
    i >= mostInBag &&
    !isFinal(usable[i - mostInBag]) &&
    scheme.bagOf(sizeOf(usable[i - mostInBag])) === scheme.bagOf(sizeOf(part));
  const uncrowded = usable.filter((part, i) => !isInFullBag(part, i));
  // Those no larger than the rest, if it needs a build, add only a constant factor to that build.
  const rest = entriesIn(parts) - entriesIn(uncrowded);
  const outgrown = rest < scheme.bufferSize ? 0 : rest;
  return new Set(uncrowded.filter((part) => isFinal(part) || sizeOf(part) > outgrown));
}

/** Gives a part's entries the next slots. Its rows are to follow. */
function addEntries(contents: Contents, part: Part, total: number): void {
  const { table, end } = contents.current.main;
  setFrom(table.keys, end, part.keys);
  setFrom(table.items, end, part.items);
  if (part.records) setFrom(table.records, end, part.records);
  const repeated = register(contents, part, total);
  if (repeated === undefined) return;
  throw new RangeError(`the key ${describeValue(repeated)} comes twice`);
}

/** Stops at a key that is there already, and returns it. */
function register({ current, directory }: Contents, part: Part, total: number): Key | undefined {
  const { keys, byKey } = part;
  const { end } = current.main;
  if (byKey) return addIntegers(directory, byKey, (at) => current.handleOf(end + at - 1), total);
  for (let at = 0; at < keys.length; at++) {
    if (directory.set(keys[at], current.handleOf(end + at), total) >= 0) return keys[at];
  }
  return undefined;
}

function openBlock(
  { contents, context: { builder }, builds: { scheme } }: Store,
  part: Part,
): void {
  const { main } = contents.current;
  const { width, pool } = contents.format;
  const { length } = part.keys;
  const block = new Block(main.end, main.end + length, width, length, pool);
  main.blocks.push(block);
  main.end = block.end;

  countUp(block.ids, block.first);
  block.numbers.set(part.numbers);
  block.indexRows(0, (block.length = length));
  const input =
    width > 0 ? rowsOf(main, block, builder.reusesArrays) : Array.from(part.records ?? part.items);
  block.data = builder.members.layout!.open(part.block!, input);
  block.built = true;
  block.bag = scheme.bagOf(length);
  block.isFinal = 2 * length > scheme.maxBlockSize;
}

function countUp(slots: Int32Array, first: number): void {
  for (let row = 0; row < slots.length; row++) slots[row] = first + row;
}
