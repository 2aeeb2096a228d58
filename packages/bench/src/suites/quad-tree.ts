// The suite `points` compares it with other indexes.

import { dynamize, type DynamizeOptions } from '@dyn/core';
import { pseudoQuadTree } from '@dyn/quad-tree';
import { countOf, makeDots } from '../harness/data';
import { pointOf } from '../harness/point-indexes';
import { stallCase } from '../harness/stall-case';
import { runSuite } from '../harness/suite';

const newIndex = (options?: DynamizeOptions) =>
  dynamize(pseudoQuadTree({ dimensions: 2, point: pointOf }), options);

await runSuite(({ size = 1e6 }) => [
  stallCase(`pseudoQuadTree: ${countOf(size)} uniform points`, newIndex, () => makeDots(size)),
]);
