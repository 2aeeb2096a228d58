import { definePacked } from '@dyn/core';
import { kdConstruction } from '@dyn/kd-tree';
import { cellsQuery } from './cells-query';
import type { PointFeature } from './features';
import { packFeature, POSITION_RULES } from './mercator';
import { pointsQuery } from './points-query';

/** A k-d tree of features in Web Mercator. No option changes its rows, so all share snapshots. */
export function featureTree() {
  return definePacked({
    ...kdConstruction<PointFeature>('clusterIndex', 2),
    pack: packFeature,
    recordTag: 'Web Mercator in 2^40 steps',
    recordRules: POSITION_RULES,
    queries: { cells: cellsQuery, points: pointsQuery },
  });
}
