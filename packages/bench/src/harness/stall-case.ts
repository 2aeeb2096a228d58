import type { DynamizeOptions } from '@dyn/core';
import type { Meter } from './meter';
import { measureStalls } from './point-measures';
import type { Case } from './suite';

type Index<Item> = ReturnType<Parameters<typeof measureStalls<Item>>[1]>;

/** A structure's longest update, which is to be `times` shorter under 'worst-case' than amortized. */
export function stallCase<Item>(
  subject: string,
  newIndex: (options: DynamizeOptions) => Index<Item>,
  makeItems: () => readonly Item[],
  times = 100,
): Case {
  const under = (method: DynamizeOptions['method']) => (meter: Meter) =>
    measureStalls(meter, () => newIndex({ method }), makeItems());
  const measure = 'longest recurring update';
  return {
    label: `${subject} grow, move and drain`,
    contenders: { 'worst-case': under('worst-case'), logarithmic: under('logarithmic') },
    targets: [{ measure, ours: 'worst-case', against: 'logarithmic', times }],
  };
}
