// The released `Port` takes and gives whole parts. These adapters make one from a door, and back.

import { refuseOptions } from '../contract/option-rules';
import type { Description, PartReader, PartSource, Pausable } from '../contract/parts';
import { OWN_PORT, type Part, type Port } from '../contract/port';
import { inSteps, runSteps, type Steps } from '../contract/steps';
import { describeNonIndex, doorOf, type Door } from '../store/door';
import { readSteps } from '../views/read-parts';
import { fillSteps } from './fill';

/** How `dyn/snapshot` reads and fills an index. `undefined` if the value is no index. */
export function portOf(value: unknown): Port | undefined {
  const door = doorOf(value);
  return Object(value)[OWN_PORT]?.() ?? (door && portOver(door));
}

/** The door of any index, or `INVALID_OPTIONS`. */
export function requireDoor(caller: string, value: unknown): Door {
  const door = doorOf(value);
  const port: Port | undefined = door ? undefined : Object(value)[OWN_PORT]?.();
  const expected = 'an index, from dynamize or dyn/local-rebuilding';
  if (port) return doorOver(port);
  return (
    door ?? refuseOptions(caller, `it takes first ${expected}, not ${describeNonIndex(value)}`)
  );
}

export function portOver(door: Door): Port {
  const { form } = door;
  const { width, hasRecords, recordTag, recordRules, layoutTag } = form;
  const description: Description = {
    width,
    hasRecords,
    recordTag,
    recordRules,
    layoutTag,
    prepare: form.prepare.bind(form),
  };
  return {
    ...description,
    read(use) {
      const parts: Part[] = [];
      const keep = (part: PartReader) =>
        inSteps(1, () => parts.push({ ...part.slice(0, part.size, true), block: part.block }));
      runSteps(readSteps(door, keep));
      return door.query(() => use(parts));
    },
    fill(make) {
      function* sources(): Pausable<PartSource[]> {
        yield 0;
        return make().map((part) => ({
          size: part.keys.length,
          block: part.block,
          addAll: (add) => inSteps(1, () => add(part)),
        }));
      }
      runSteps(fillSteps(door, sources(), { caller: 'restore' }) as Steps<void>);
    },
  };
}

/** A user's port does its reading, or its filling, in one long step. */
function doorOver(port: Port): Door {
  return {
    form: port,
    query: (work) => work(),
    *read(visit) {
      port.read((parts) => parts.forEach((part) => runSteps(visit(readerOf(part, port.width)))));
      yield 1;
    },
    *fill(sources, { isLoad }) {
      const parts: Part[] = [];
      for (const source of yield* sources) parts.push(yield* partOf(source, port, isLoad));
      port.fill(() => parts.filter(({ keys }) => keys.length > 0));
    },
  };
}

export function readerOf(
  { keys, items, records, numbers, block }: Part,
  width: number,
): PartReader {
  const { slice } = Array.prototype;
  return {
    size: keys.length,
    block,
    slice: (from, to) => ({
      keys: slice.call(keys, from, to),
      items: slice.call(items, from, to),
      records: records && slice.call(records, from, to),
      numbers: numbers.subarray(from * width, to * width),
    }),
  };
}

function* partOf(source: PartSource, { width, hasRecords }: Port, isLoad = false): Pausable<Part> {
  const entries = new Map<unknown, [from: Part, at: number]>();
  yield* source.addAll((some) => {
    for (let at = 0; at < some.keys.length; at++) {
      entries.set(isLoad ? some.keys[at] : entries.size, [some, at]);
    }
  });
  const all = [...entries.values()];
  const rows = all.flatMap(([{ numbers }, at]) => [
    ...numbers.subarray(at * width, (at + 1) * width),
  ]);
  return {
    keys: all.map(([{ keys }, at]) => keys[at]),
    items: all.map(([{ items }, at]) => items[at]),
    records: hasRecords ? all.map(([{ records }, at]) => records![at]) : undefined,
    numbers: Float64Array.from(rows),
    block: source.block,
  };
}
