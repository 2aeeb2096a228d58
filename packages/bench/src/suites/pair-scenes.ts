// The frames of the suite `pairs` on other data, where the join's choice is set beside its walk. The
// last scenes ask ranges after the join, which shows what a deferred build costs.

import { seededRandom, shuffled } from '@dyn/geometry';
import { hostsAtHand, type Host } from '../frames/hosts';
import { cityPoints, countOf, times } from '../harness/data';
import { runSuite, type Case } from '../harness/suite';
import { fieldOf, LAYOUTS, type LayoutKind } from '../pairs/layouts';
import { FRAME, OURS, pairContenders } from '../frames/pair-measures';

const WALK = 'refresh, walk';
const RANGES = 100;

function kindOf(layout: LayoutKind['layout'], size: number): LayoutKind {
  if (!layout.startsWith('cities')) return { layout };
  const cities = shuffled(cityPoints(), seededRandom(1));
  return { layout, places: times(size, (i) => cities[i % cities.length]) };
}

function layoutCase(host: Host, size: number, layout: LayoutKind['layout']): Case {
  const { dimensions, width } = fieldOf(1, { layout, places: [[0, 0]] });
  const hasBoxes = width > dimensions;
  const peers =
    dimensions === 2 ? [hasBoxes ? 'flatbush' : 'kdbush'] : hasBoxes ? ['box-intersect'] : [];
  return {
    label: `${host.place}: ${layout}, ${countOf(size)} items`,
    contenders: pairContenders(host, size, () => kindOf(layout, size), [OURS, WALK, ...peers]),
    targets: [{ measure: FRAME, ours: OURS, against: WALK, times: 1 / 1.2 }],
  };
}

function rangesCase(host: Host, size: number): Case {
  const scene = () => ({ shape: 'boxes', spread: 'even', ranges: RANGES }) as const;
  return {
    label: `${host.place}: a join and then ${RANGES} ranges, ${countOf(size)} items`,
    contenders: pairContenders(host, size, scene, [OURS, 'refresh, join', 'flatbush']),
  };
}

await runSuite(({ size = 20_000 }) =>
  hostsAtHand().flatMap((host) => [
    ...(Object.keys(LAYOUTS) as LayoutKind['layout'][]).map((name) => layoutCase(host, size, name)),
    rangesCase(host, size),
  ]),
);
