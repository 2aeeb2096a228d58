// Frames against the fastest ways to move things: a new flatbush or kdbush each frame, and rbush.
// `dyn` plays twice, by a `set` for each item that moved and by one `refresh`.

import { percentile } from '@dyn/latency';
import { hostsAtHand, inNode, type Host } from '../frames/hosts';
import type { Script } from '../frames/play';
import { countOf } from '../harness/data';
import type { Meter } from '../harness/meter';
import { runSuite, type Case } from '../harness/suite';

type Items = 'points' | 'boxes';

const FRAME = 'median frame';
const SHARES = [0.01, 0.1, 1];
/** The share at which `refresh` overtakes `set` lies among these. */
const SHARES_BETWEEN = [0.05, 0.2, 0.4];

const median = (times: number[]) => percentile(Float64Array.from(times).sort(), 0.5);

function oursFor(items: Items): string[] {
  const tree = items === 'points' ? 'kdTree' : 'rTree';
  return [tree, `${tree}, refreshed`];
}

/** When everything moves, rbush is several times faster by `load` than by `remove` and `insert`. */
const rivalsFor = (items: Items, share: number): string[] => [
  'flatbush, rebuilt',
  ...(items === 'points' ? ['kdbush, rebuilt'] : []),
  share < 1 ? 'rbush' : 'rbush, rebuilt',
];

function contender(host: Host, script: Script) {
  return async (meter: Meter) => {
    const [run] = await host(script, 1);
    meter.record(FRAME, median(run.frames), 'ms');
    meter.record('median time in moves', median(run.moves), 'ms');
    meter.agree('frames', run.digest);
  };
}

function caseOf(host: Host, items: Items, size: number, share: number, rivals: string[]): Case {
  const moves = Math.ceil(share * size);
  const scene = items === 'points' ? 'drift' : 'drifting boxes';
  const frames = moves < 20_000 ? 200 : 60;
  const ours = oursFor(items);
  const play = (name: string) => contender(host, { scene, size, moves, frames, contender: name });
  const times = size >= 1e5 && share === 0.01 ? 3 : size >= 1e4 && share === 1 ? 1.3 : 1;
  return {
    label: `${host.place}: ${countOf(size)} ${items}, of which ${100 * share}% move`,
    contenders: Object.fromEntries([...ours, ...rivals].map((name) => [name, play(name)])),
    targets: rivals.length > 0 ? [{ measure: FRAME, ours, against: rivals, times }] : [],
  };
}

await runSuite(({ size, commonjs }) => {
  const sets = (['points', 'boxes'] as const).flatMap((items) =>
    (size ? [size] : [1e3, 1e4, 1e5]).map((n) => [items, n] as const),
  );
  const scenesIn = (host: Host) =>
    sets.flatMap(([items, n]) =>
      SHARES.map((share) => caseOf(host, items, n, share, rivalsFor(items, share))),
    );
  const breakEven = sets
    .filter(([, n]) => size ?? n > 1e3)
    .flatMap(([items, n]) => SHARES_BETWEEN.map((share) => caseOf(inNode, items, n, share, [])))
    .map((each) => ({ ...each, label: each.label.replace(inNode.place, 'Break-even') }));
  return [...hostsAtHand(commonjs).flatMap(scenesIn), ...breakEven];
});
