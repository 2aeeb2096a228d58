// The three calls that do not hold the thread, each beside its twin that does.

import { dynamize, loadAsync, type MapLike } from '@dyn/core';
import { restore, restoreAsync, snapshot, snapshotAsync } from '@dyn/snapshot';
import { kdbushInWorker } from '../../../../examples/structures/kdbush-in-worker';
import { countOf, makeDots, sumOfIds, type Dot } from '../harness/data';
import { OWN_HOLD, timeHolds, TOTAL } from '../harness/holds';
import type { Meter } from '../harness/meter';
import { newKdIndex } from '../harness/point-indexes';
import type { Case } from '../harness/suite';
import { exampleWorker } from '../harness/turns';

interface Index extends MapLike<Dot> {
  load(items: Dot[], keyOf: (dot: Dot) => number): this;
}

const keyOf = ({ id }: Dot) => id;

function caseOf<Made extends Index>(
  label: string,
  n: number,
  make: () => Made,
  ask: (index: Made) => Dot[],
  { items = true, calls = ['load', 'snapshot', 'restore'] } = {},
): Case {
  const agree = (meter: Meter, index: Index) => meter.agree('query', sumOfIds(ask(index as Made)));
  const loading = (load: (dots: Dot[]) => Index | Promise<Index>) => async (meter: Meter) => {
    const dots = makeDots(n);
    agree(meter, await timeHolds(meter, () => load(dots)));
  };
  const saving = (save: typeof snapshot | typeof snapshotAsync) => async (meter: Meter) => {
    const index: Index = make().load(makeDots(n), keyOf);
    const bytes = await timeHolds(meter, () => save(index, { items }));
    meter.agree('bytes', bytes.length);
  };
  const opening = (open: typeof restore | typeof restoreAsync) => async (meter: Meter) => {
    const dots = makeDots(n);
    const bytes = snapshot(make().load(dots, keyOf), { items });
    const options = items ? {} : { item: (key: number) => dots[key] };
    agree(meter, await timeHolds(meter, () => open<Index>(make(), bytes, options)));
  };
  const all: Case['contenders'] = {
    load: loading((dots) => make().load(dots, keyOf)),
    loadAsync: loading((dots) => loadAsync(make() as Index, dots, { keyOf })),
    snapshot: saving(snapshot),
    snapshotAsync: saving(snapshotAsync),
    restore: opening(restore),
    restoreAsync: opening(restoreAsync),
  };
  const names = calls.flatMap((call) => [call, `${call}Async`]);
  return {
    label: `without a stall: ${label}, ${countOf(n)} items${items ? '' : ', items: false'}`,
    contenders: Object.fromEntries(names.map((name) => [name, all[name]])),
    targets: calls.flatMap((call) => [
      { measure: OWN_HOLD, ours: `${call}Async`, against: call, times: 50 },
      { measure: TOTAL, ours: `${call}Async`, against: call, times: 1 / 1.5 },
    ]),
    rounds: 3,
  };
}

export function casesWithoutStalls(n: number): Case[] {
  const askKd = ({ query }: ReturnType<typeof newKdIndex>) => query.range([0.4, 0.4], [0.41, 0.41]);
  const newBush = () => dynamize(kdbushInWorker<Dot>(exampleWorker('kdbush')));
  return [
    caseOf('kdTree', n, () => newKdIndex(), askKd),
    caseOf('kdTree', n, () => newKdIndex(), askKd, {
      items: false,
      calls: ['snapshot', 'restore'],
    }),
    caseOf('kdbush in a worker', n, newBush, ({ query }) => query.range(0.4, 0.4, 0.41, 0.41)),
  ];
}
