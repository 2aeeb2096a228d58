import type { StaticStructure } from '@dyn/core';
import { geoBoxTree, geoTree } from '@dyn/geo';
import { kdTree } from '@dyn/kd-tree';
import { halfPlanes, maxima, voronoi } from '@dyn/planar';
import { pseudoQuadTree } from '@dyn/quad-tree';
import { rTree } from '@dyn/r-tree';
import { rangeTree } from '@dyn/range-tree';
import { rectangleTree, segmentTree } from '@dyn/segment-tree';
import { KINDS, type Kind } from './kinds';
import * as probes from './probes';

/** How a structure reads an item, which is a row number. The array is reused. */
export interface Accessor {
  dimensions: number;
  point(row: number): number[];
}

export interface Bundled {
  readonly name: string;
  /** Its function's name and its package's, where they differ from `name`. */
  readonly aliases?: readonly string[];
  readonly kind: Kind;
  readonly probe: probes.Prober;
  make(accessor: Accessor): StaticStructure;
}

export const CATALOGUE: readonly Bundled[] = [
  { name: 'kd-tree', kind: KINDS.points, probe: probes.points, make: kdTree },
  {
    name: 'quad-tree',
    aliases: ['pseudoQuadTree'],
    kind: KINDS.points,
    probe: probes.points,
    make: pseudoQuadTree,
  },
  { name: 'range-tree', kind: KINDS.points, probe: probes.ranges, make: rangeTree },
  {
    name: 'segment-tree',
    kind: KINDS.intervals,
    probe: probes.intervals,
    make: ({ point }) => segmentTree({ interval: point }),
  },
  {
    name: 'rectangle-tree',
    kind: KINDS.boxes,
    probe: probes.inPlane('stab', 'count'),
    make: ({ point }) => rectangleTree({ box: point }),
  },
  {
    name: 'r-tree',
    kind: KINDS.boxes,
    probe: probes.boxes,
    make: ({ point }) => rTree({ box: point }),
  },
  {
    name: 'geo-tree',
    aliases: ['geo'],
    kind: KINDS.places,
    probe: probes.places,
    make: ({ point }) => geoTree({ point }),
  },
  {
    name: 'geo-box-tree',
    kind: KINDS.geoBoxes,
    probe: probes.places,
    make: ({ point }) => geoBoxTree({ box: point }),
  },
  {
    name: 'half-planes',
    kind: KINDS.halfPlanes,
    probe: probes.halfPlanes,
    make: ({ point }) => halfPlanes({ halfPlane: point }),
  },
  {
    name: 'maxima',
    kind: KINDS.planePoints,
    probe: probes.inPlane('isMaximal'),
    make: ({ point }) => maxima({ point }),
  },
  {
    name: 'voronoi',
    kind: KINDS.planePoints,
    probe: probes.inPlane('nearest'),
    make: ({ point }) => voronoi({ point }),
  },
];

/** 'kd-tree' and 'kdTree' are the same. */
export function findBundled(given: string): Bundled | undefined {
  const bare = (name: string) => name.toLowerCase().replaceAll('-', '');
  return CATALOGUE.find(({ name, aliases = [] }) =>
    [name, ...aliases].map(bare).includes(bare(given)),
  );
}
