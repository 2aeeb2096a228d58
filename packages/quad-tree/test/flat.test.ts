import { describeFlatData, pointChecks } from '@dyn/conformance';
import { pseudoQuadTree } from '@dyn/quad-tree';

describeFlatData('pseudoQuadTree', {
  structureIn: (dimensions) => pseudoQuadTree({ dimensions, point: ({ at }) => at }),
  itemAt: (id, at) => ({ id, at }),
  checks: pointChecks,
  arrays: ['numbers', 'boxes', 'splits', 'live'],
});
