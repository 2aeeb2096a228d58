import { describeFlatData, pointChecks } from '@dyn/conformance';
import { kdTree } from '@dyn/kd-tree';

describeFlatData('kdTree', {
  structureIn: (dimensions, options) => kdTree({ dimensions, point: ({ at }) => at, ...options }),
  itemAt: (id, at) => ({ id, at }),
  checks: pointChecks,
  arrays: ['numbers', 'boxes', 'splits', 'live'],
  hasSplit: true,
});
