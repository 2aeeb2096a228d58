import { OWN_PORT, type Port } from '../contract/port';
import type { Pausable, StepPort } from '../contract/step-port';
import { readParts } from '../policies/capture';
import { Filling } from '../policies/fill';
import { insideOf, type Inside } from './inside';
import { largestSize, tooManyItems } from './map-like';
import { stepPortOver, wholePortOver } from './port-adapters';
import { eachStepIn } from './slices';

/** How `dyn/snapshot` reads and fills an index. `undefined` if the value is no index. */
export function portOf(value: unknown): Port | undefined {
  const own: (() => Port) | undefined = Object(value)[OWN_PORT];
  if (own) return own.call(value);
  const inside = insideOf(value);
  return inside && portInto(inside);
}

/** The same in steps. */
export function stepPortOf(value: unknown): StepPort | undefined {
  const port = portOf(value);
  return port && stepPortOver(port);
}

function portInto(inside: Inside): Port {
  const { store, structure } = inside;
  const { builder } = store.context;
  const { recordTag, recordRules, layout } = builder.members;
  const asQuery = <Result>(work: () => Result) => inside.query(work, true);
  const largest = largestSize(structure.capacity);
  const steps: StepPort = {
    width: builder.width,
    hasRecords: builder.hasRecords,
    recordTag,
    recordRules,
    layoutTag: layout?.tag,
    prepare: (item, numbers) => builder.prepare(item, numbers),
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
  return wholePortOver(steps, asQuery);
}
