// A `Port` takes and gives whole parts, and a `StepPort` works in steps. Each can stand in for the other.

import type { Part, Port } from '../contract/port';
import type {
  PartReader,
  PartSource,
  Pausable,
  PortDescription,
  StepPort,
} from '../contract/step-port';
import { inSteps, runSteps, type Steps } from '../contract/steps';

/** Where a port keeps the steps that it was made from. A copy, which may replace members, lacks it. */
const STEPS = /* @__PURE__ */ Symbol.for('dyn.port.steps');

/** @param asQuery Runs work while the index refuses updates. */
export function wholePortOver(
  port: StepPort,
  asQuery: <Result>(work: () => Result) => Result,
): Port {
  const whole: Port = {
    ...descriptionOf(port),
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
      return asQuery(() => use(parts));
    },
    fill(make) {
      function* sources(): Pausable<PartSource[]> {
        yield 0;
        return make().map((part) => sourceOf(part, port.width));
      }
      runSteps(port.fillSteps(sources(), { caller: 'restore' }) as Steps<void>);
    },
  };
  return Object.defineProperty(whole, STEPS, { value: port });
}

/** A port that was not made from steps does its reading, or its filling, in one long step. */
export function stepPortOver(port: Port): StepPort {
  return (
    Object.getOwnPropertyDescriptor(port, STEPS)?.value ??
    ({
      ...descriptionOf(port),
      *readSteps(visit) {
        port.read((parts) => parts.forEach((part) => runSteps(visit(readerOf(part, port.width)))));
        yield 1;
      },
      *fillSteps(sources, { isLoad }) {
        const parts: Part[] = [];
        for (const source of yield* sources) parts.push(yield* partOf(source, port, isLoad));
        port.fill(() => parts.filter(({ keys }) => keys.length > 0));
      },
    } satisfies StepPort)
  );
}

function descriptionOf(port: PortDescription): PortDescription {
  const { width, hasRecords, recordTag, recordRules, layoutTag } = port;
  return { width, hasRecords, recordTag, recordRules, layoutTag, prepare: port.prepare.bind(port) };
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
