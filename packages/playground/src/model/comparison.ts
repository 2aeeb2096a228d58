import { rebuildsLocally, type Setup } from '../scene/scene';
import { BagsMachine } from './bags-machine';
import { EXHIBITS } from './exhibits';
import { Recording } from './recording';
import { TreeMachine } from './tree-machine';

export interface Side {
  readonly title: string;
  readonly recording: Recording;
}

/** Two indexes that take the same updates. */
export interface Comparison {
  /** The one that does each build in one go. */
  readonly amortized: Side;
  readonly worstCase: Side;
  /** Whichever of them the plane shows. */
  readonly shown: Side;
}

/** Each tree that rebuilds locally is set beside its static kin under the worst-case method. */
const LOCAL_TREES = {
  'local-kd-tree': { shape: 'pseudo-kd', kin: 'kd-tree' },
  'local-quad-tree': { shape: 'pseudo-quad', kin: 'quad-tree' },
} as const;

export function compare(setup: Setup): Comparison {
  const { structure, method, delta } = setup;
  const exhibit = EXHIBITS[rebuildsLocally(structure) ? LOCAL_TREES[structure].kin : structure];
  const side = (title: string, method: Setup['method']): Side => ({
    title,
    recording: new Recording(() => new BagsMachine(exhibit, { ...setup, method })),
  });
  const worstCase = side('Worst-case', 'worst-case');
  if (rebuildsLocally(structure)) {
    const recording = new Recording(() => new TreeMachine(LOCAL_TREES[structure].shape, delta));
    const amortized = { title: 'Local rebuilding', recording };
    return { amortized, worstCase, shown: amortized };
  }
  const amortized =
    method === 'full-rebuild' ? side('Full rebuild', method) : side('Amortized', 'logarithmic');
  return { amortized, worstCase, shown: method === 'worst-case' ? worstCase : amortized };
}
