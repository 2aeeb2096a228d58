// Ordinary records with string keys, as a snapshot and as the JSON of an array.

import { dynamize } from '@dyn/core';
import { kdTree } from '@dyn/kd-tree';
import { restore, snapshot } from '@dyn/snapshot';
import { countOf, makeDots } from '../harness/data';
import type { Meter } from '../harness/meter';
import type { Case } from '../harness/suite';

const TIME = 'time per item';
const SIZE = 'size per item';
const [STRINGIFY, PARSE] = ['JSON.stringify', 'JSON.parse + load'];
const STATES = ['parked', 'driving', 'loading', 'in repair'];

const makeVans = (n: number) =>
  makeDots(n).map(({ id, x, y }) => ({
    id: `van-${id}`,
    x,
    y,
    driver: `Driver ${id % 5000}`,
    state: STATES[id % STATES.length],
    parcels: id % 120,
  }));
type Van = ReturnType<typeof makeVans>[number];

const newIndex = () => dynamize(kdTree({ dimensions: 2, point: ({ x, y }: Van) => [x, y] }));
const indexOf = (vans: Van[]) => newIndex().load(vans, ({ id }) => id);
const toJson = (vans: Van[]) => new TextEncoder().encode(JSON.stringify(vans));

export function caseBesideJson(n: number): Case {
  const timeSaving = (meter: Meter, save: () => Uint8Array) =>
    meter.record(SIZE, meter.pass(TIME, n, save).length / n, 'B');
  function timeOpening(meter: Meter, open: () => ReturnType<typeof newIndex>): void {
    const found = meter.pass(TIME, n, open).query.range([0.4, 0.4], [0.5, 0.5]);
    meter.agree(
      'query',
      found.reduce((sum, van) => sum + van.parcels + van.id.length, 0),
    );
  }
  return {
    label: `beside JSON: ${countOf(n)} records of six fields, with string keys`,
    contenders: {
      snapshot(meter) {
        const index = indexOf(makeVans(n));
        timeSaving(meter, () => snapshot(index));
      },
      [STRINGIFY](meter) {
        const vans = makeVans(n);
        timeSaving(meter, () => toJson(vans));
      },
      restore(meter) {
        const bytes = snapshot(indexOf(makeVans(n)));
        timeOpening(meter, () => restore(newIndex(), bytes));
      },
      [PARSE](meter) {
        const vans = makeVans(n);
        const bytes = toJson(vans);
        // `restore` has run after a load too, so the compiler has seen as much of the index.
        indexOf(vans.splice(0));
        timeOpening(meter, () => indexOf(JSON.parse(new TextDecoder().decode(bytes))));
      },
    },
    targets: [
      { measure: TIME, ours: 'restore', against: PARSE, times: 1.2 },
      { measure: TIME, ours: 'snapshot', against: STRINGIFY, times: 0.6 },
      { measure: SIZE, ours: 'snapshot', against: STRINGIFY, times: 1 },
    ],
    rounds: 5,
  };
}
