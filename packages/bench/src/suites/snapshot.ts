// Saving an index and opening it again, beside loading it, and beside the ways through JSON.

import { dynamize, type Key, type MapLike } from '@dyn/core';
import { geoTree } from '@dyn/geo';
import { rTree } from '@dyn/r-tree';
import { segmentTree } from '@dyn/segment-tree';
import { restore, snapshot } from '@dyn/snapshot';
import { countOf, makeDots, sumOfIds, type Dot } from '../harness/data';
import type { Meter } from '../harness/meter';
import { DotBush, newKdIndex, newQuadIndex, pointOf } from '../harness/point-indexes';
import type { Target } from '../harness/report';
import { runSuite, type Case } from '../harness/suite';
import { caseBesideJson } from '../saving/beside-json';
import { casesWithoutStalls } from '../saving/without-stalls';

const TIME = 'time per item';
const SIZE = 'size per item';
const RBUSH = 'rbush JSON.parse + fromJSON';

interface Index extends MapLike<Dot> {
  load(entries: [Key, Dot][]): unknown;
}

interface Subject<Made extends Index> {
  make(): Made;
  /** A query, whose answer shows that the index works. */
  ask(index: NoInfer<Made>): Dot[];
}

interface Variant {
  items?: boolean;
  textKeys?: boolean;
}

const LOW = [0.4, 0.4];
const HIGH = [0.41, 0.41];
const boxOf = ({ x, y }: Dot) => [x, y, x + 1e-3, y + 1e-3];
const inRange = (index: { query: { range(min: number[], max: number[]): Dot[] } }) =>
  index.query.range(LOW, HIGH);

const kd = { make: () => newKdIndex(), ask: inRange };

/** Times one call, and records how much more memory is in use when it returns, garbage included. */
function timeCall<Result>(meter: Meter, n: number, call: () => Result): Result {
  const inUse = () => process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers;
  let before = 0;
  // Typed arrays are given back one collection after they die, and `pass` makes the second.
  globalThis.gc!();
  const result = meter.pass(TIME, n, () => ((before = inUse()), call()));
  meter.record('memory taken per item', (inUse() - before) / n, 'B');
  return result;
}

function contendersOf<Made extends Index>(
  { make, ask }: Subject<Made>,
  n: number,
  { items = false, textKeys = false }: Variant = {},
): Case['contenders'] {
  const entriesOf = (dots: Dot[]) =>
    dots.map((dot): [Key, Dot] => [textKeys ? `k${dot.id}` : dot.id, dot]);
  function loaded(entries: [Key, Dot][]): Made {
    const index = make();
    index.load(entries);
    return index;
  }
  const agree = (meter: Meter, index: Made) => meter.agree('query', sumOfIds(ask(index)));
  return {
    load(meter) {
      const entries = entriesOf(makeDots(n));
      agree(
        meter,
        timeCall(meter, n, () => loaded(entries)),
      );
    },
    snapshot(meter) {
      const index = loaded(entriesOf(makeDots(n)));
      const bytes = timeCall(meter, n, () => snapshot(index, { items }));
      meter.record(SIZE, bytes.length / n, 'B');
      agree(meter, index);
    },
    restore(meter) {
      const dots = makeDots(n);
      const bytes = snapshot(loaded(entriesOf(dots)), { items });
      const item = textKeys ? (key: string) => dots[+key.slice(1)] : (key: number) => dots[key];
      const open = () => restore<Index>(make(), bytes, items ? {} : { item }) as Made;
      agree(meter, timeCall(meter, n, open));
    },
  };
}

function rbushOf(n: number): Case['contenders'] {
  const loaded = () => new DotBush().load(makeDots(n));
  return {
    'rbush JSON.stringify'(meter) {
      const tree = loaded();
      meter.record(SIZE, timeCall(meter, n, () => JSON.stringify(tree)).length / n, 'B');
    },
    [RBUSH](meter) {
      const text = JSON.stringify(loaded());
      const tree = timeCall(meter, n, () => new DotBush().fromJSON(JSON.parse(text)));
      const found = tree.search({ minX: LOW[0], minY: LOW[1], maxX: HIGH[0], maxY: HIGH[1] });
      meter.agree('query', sumOfIds(found));
    },
  };
}

/** rbush's JSON holds the items, so the snapshot beside it holds them too. */
const BESIDE_RBUSH: Target[] = [{ measure: TIME, ours: 'restore', against: RBUSH, times: 5 }];

/** `load` is given items that are in memory already, and so is `restore` here. */
const BESIDE_LOAD: Target[] = [
  { measure: TIME, ours: 'restore', against: 'load', times: 5 },
  { measure: TIME, ours: 'snapshot', against: 'load', times: 3 },
  { measure: SIZE, ours: 'snapshot', atMost: 40 },
];

await runSuite(({ size: n = 1_000_000 }) => {
  const caseOf = <Made extends Index>(
    name: string,
    subject: Subject<Made>,
    size = n,
    variant?: Variant,
  ): Case => ({
    label: `${name}, ${countOf(size)} items${variant?.items ? '' : ', items: false'}`,
    contenders: contendersOf(subject, size, variant),
  });
  const withItems = caseOf('kdTree with its items, beside rbush', kd, n, { items: true });
  return [
    { ...caseOf('kdTree beside load', kd), targets: BESIDE_LOAD, rounds: 3 },
    {
      ...withItems,
      contenders: { ...withItems.contenders, ...rbushOf(n) },
      targets: BESIDE_RBUSH,
      rounds: 3,
    },
    caseBesideJson(Math.ceil(n / 5)),
    ...casesWithoutStalls(n),
    caseOf('kdTree, smaller', kd, Math.ceil(n / 10)),
    caseOf('kdTree, larger', kd, 10 * n),
    caseOf('kdTree with string keys', kd, n, { textKeys: true }),
    caseOf('geoTree', { make: () => dynamize(geoTree({ point: pointOf })), ask: inRange }),
    caseOf('pseudoQuadTree', { make: newQuadIndex, ask: inRange }),
    caseOf('rTree', { make: () => dynamize(rTree({ box: boxOf })), ask: inRange }),
    caseOf('segmentTree', {
      make: () => dynamize(segmentTree({ interval: ({ x }: Dot) => [x, x + 1e-4] })),
      ask: (index) => index.query.stab(0.4),
    }),
  ];
});
