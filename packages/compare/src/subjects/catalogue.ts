import type { StaticStructure } from '@dyn/core';
import { geoTree } from '@dyn/geo';
import { kdTree } from '@dyn/kd-tree';
import { halfPlanes, maxima, voronoi } from '@dyn/planar';
import { pseudoQuadTree } from '@dyn/quad-tree';
import { rTree } from '@dyn/r-tree';
import { rangeTree } from '@dyn/range-tree';
import { rectangleTree, segmentTree } from '@dyn/segment-tree';
import { LAYOUTS, type Layout } from './layouts';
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
  readonly layout: Layout;
  readonly probe: probes.Prober;
  make(accessor: Accessor): StaticStructure;
}

export const CATALOGUE: readonly Bundled[] = [
  { name: 'kd-tree', layout: LAYOUTS.points, probe: probes.points, make: kdTree },
  {
    name: 'quad-tree',
    aliases: ['pseudoQuadTree'],
    layout: LAYOUTS.points,
    probe: probes.points,
    make: pseudoQuadTree,
  },
  { name: 'range-tree', layout: LAYOUTS.points, probe: probes.ranges, make: rangeTree },
  {
    name: 'segment-tree',
    layout: LAYOUTS.intervals,
    probe: probes.intervals,
    make: ({ point }) => segmentTree({ interval: point }),
  },
  {
    name: 'rectangle-tree',
    layout: LAYOUTS.boxes,
    probe: probes.inPlane('stab', 'count'),
    make: ({ point }) => rectangleTree({ box: point }),
  },
  {
    name: 'r-tree',
    layout: LAYOUTS.boxes,
    probe: probes.boxes,
    make: ({ point }) => rTree({ box: point }),
  },
  {
    name: 'geo-tree',
    aliases: ['geo'],
    layout: LAYOUTS.places,
    probe: probes.places,
    make: ({ point }) => geoTree({ point }),
  },
  {
    name: 'half-planes',
    layout: LAYOUTS.halfPlanes,
    probe: probes.halfPlanes,
    make: ({ point }) => halfPlanes({ halfPlane: point }),
  },
  {
    name: 'maxima',
    layout: LAYOUTS.planePoints,
    probe: probes.inPlane('isMaximal'),
    make: ({ point }) => maxima({ point }),
  },
  {
    name: 'voronoi',
    layout: LAYOUTS.planePoints,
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
