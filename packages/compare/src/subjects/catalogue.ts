import type { StaticStructure } from '@dyn/core';
import { kdTree } from '@dyn/kd-tree';
import { LAYOUTS, type Layout } from './layouts';
import { probePoints, type Prober } from './probes';

/** How a structure reads an item, which is a row number. The array is reused. */
export interface Accessor {
  dimensions: number;
  point(row: number): number[];
}

export interface Bundled {
  readonly name: string;
  /** The name of the function that makes it, which is accepted as well. */
  readonly call: string;
  readonly layout: Layout;
  readonly probe: Prober;
  make(accessor: Accessor): StaticStructure;
}

export const CATALOGUE: readonly Bundled[] = [
  { name: 'kd-tree', call: 'kdTree', layout: LAYOUTS.points, probe: probePoints, make: kdTree },
];

export function findBundled(name: string): Bundled | undefined {
  return CATALOGUE.find((entry) => entry.name === name.toLowerCase() || entry.call === name);
}
