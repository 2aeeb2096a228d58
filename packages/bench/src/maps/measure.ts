// This very code runs in Node and in a browser.

import { times } from '../harness/data';
import { measureClusters } from './clusters';
import { measureHeat } from './heat';
import type { Figures } from './timing';

export interface Task {
  drawing: 'clusters' | 'heat maps';
  contender: string;
  /** A longitude and a latitude for each point. */
  places: Float64Array;
}

export function measure({ drawing, contender, places }: Task, bytesInUse?: () => number): Figures {
  const dots = times(places.length / 2, (id) => ({ id, x: places[2 * id], y: places[2 * id + 1] }));
  if (drawing === 'heat maps') return measureHeat(contender, dots);
  return measureClusters(contender, dots, bytesInUse);
}
