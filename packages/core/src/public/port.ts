import { OWN_PORT, type Part, type Port } from '../contract/port';
import type { FillOptions, PartReader, PartSource } from '../contract/step-port';
import type { Pausable, StepPort } from '../contract/step-port';
import { inSteps, runSteps, type Steps } from '../contract/steps';
import { readParts } from '../policies/capture';
import { Filling } from '../policies/fill';
import { insideOf, type Inside } from './inside';
import { largestSize, tooManyItems } from './map-like';
import { eachStepIn } from './slices';

/** How `dyn/snapshot` reads and fills an index. `undefined` if the value is no index. */
export function portOf(value: unknown): Port | undefined {
  const own: (() => Port) | undefined = Object(value)[OWN_PORT];
  if (own) return own.call(value);
  const inside = insideOf(value);
  return inside && withWholeParts(portInto(inside));
}

/** The same in steps. An index with a port of its own, and no steps, takes one long step. */
export function stepPortOf(value: unknown): StepPort | undefined {
  const port = portOf(value);
  if (!port || 'readSteps' in port) return port as StepPort | undefined;
  return Object.assign(Object.create(port), {
    asQuery: <Result>(work: () => Result) => port.read(work),
    *readSteps(visit: (part: PartReader) => Steps<void>): Steps<void> {
      port.read((parts) => parts.forEach((part) => runSteps(visit(readerOf(part, port.width)))));
      yield 1;
    },
    *fillSteps(sources: Pausable<PartSource[]>, { isLoad }: FillOptions): Pausable<void> {
      const parts: Part[] = [];
      for (const source of yield* sources) parts.push(yield* partOf(source, port, isLoad));
      port.fill(() => parts.filter(({ keys }) => keys.length > 0));
    },
  });
}

/** Gives a port in steps the two members that take and give whole parts. */
export function withWholeParts(port: Omit<StepPort, 'read' | 'fill'>): StepPort {
  return {
    ...port,
    read<Result>(use: (parts: Part[]) => Result): Result {
      const parts: Part[] = [];
      const keep = ({ size, block, ...columns }: PartReader) =>
        inSteps(1, () =>
          parts.push({
            keys: columns.keys(0, size),
            items: columns.items(0, size),
            records: port.hasRecords ? columns.records(0, size) : undefined,
            numbers: columns.numbers(0, size),
            block,
          }),
        );
      runSteps(port.readSteps(keep));
      return port.asQuery(() => use(parts));
    },
    fill(make) {
      function* sources(): Pausable<PartSource[]> {
        yield 0;
        return make().map((part) => sourceOf(part, port.width));
      }
      runSteps(port.fillSteps(sources(), { caller: 'restore' }) as Steps<void>);
    },
  };
}

function portInto(inside: Inside): Omit<StepPort, 'read' | 'fill'> {
  const { store, structure } = inside;
  const { builder } = store.context;
  const { recordTag, layout } = builder.members;
  const asQuery = <Result>(work: () => Result) => inside.query(work, true);
  const largest = largestSize(structure.capacity);
  return {
    width: builder.width,
    hasRecords: builder.hasRecords,
    recordTag,
    layoutTag: layout?.tag,
    prepare: (item, numbers) => builder.prepare(item, numbers),
    asQuery,
    readSteps: (visit) => eachStepIn(asQuery, readParts(store, visit)),
    *fillSteps(sources, options) {
      const filling = new Filling(store, options, (size, key) => {
        if (size > largest) throw tooManyItems(key, size, structure.capacity);
      });
      function* fill(): Pausable<void> {
        yield* filling.run(yield* sources, inside.noteChange);
      }
      yield* eachStepIn((step) => inside.update(options.caller, step, false), fill());
      inside.update(options.caller, () => {});
    },
  };
}

function readerOf({ keys, items, records, numbers, block }: Part, width: number): PartReader {
  const column =
    <T>(cells: ArrayLike<T>) =>
    (from: number, to: number) =>
      Array.from({ length: to - from }, (_, i) => cells[from + i]);
  return {
    size: keys.length,
    block,
    keys: column(keys),
    items: column(items),
    records: column(records ?? items),
    numbers: (from, to) => numbers.subarray(from * width, to * width),
  };
}

function sourceOf(
  { keys, items, records = items, numbers, block }: Part,
  width: number,
): PartSource {
  return {
    size: keys.length,
    block,
    addAll: (add) =>
      inSteps(keys.length, (from, to) => {
        for (let i = from; i < to; i++) add(keys[i], items[i], records[i], numbers, i * width);
      }),
  };
}

function* partOf(source: PartSource, { width, hasRecords }: Port, isLoad = false): Pausable<Part> {
  const entries = new Map<unknown, [key: never, item: unknown, record: unknown, row: number[]]>();
  yield* source.addAll((key, item, record, numbers, offset) => {
    const row = [...numbers.subarray(offset, offset + width)];
    entries.set(isLoad ? key : entries.size, [key as never, item, record, row]);
  });
  const all = [...entries.values()];
  return {
    keys: all.map(([key]) => key),
    items: all.map(([, item]) => item),
    records: hasRecords ? all.map(([, , record]) => record) : undefined,
    numbers: Float64Array.from(all.flatMap(([, , , row]) => row)),
    block: source.block,
  };
}
