import { describeAgainstScan, describeHardPoints, pointModel } from '@dyn/conformance';
import { dynamize } from '@dyn/core';
import { pseudoQuadTree } from '@dyn/quad-tree';

// Small leaves give these small sets several levels.
for (const [dimensions, leafSize] of [
  [2, 1],
  [3, 2],
]) {
  const structure = pseudoQuadTree({ dimensions, leafSize, point: (item) => item.at });
  describeAgainstScan(`pseudoQuadTree in ${dimensions}-D`, structure, pointModel(dimensions), {
    runs: 3,
  });
}

describeHardPoints('pseudoQuadTree', (point) => dynamize(pseudoQuadTree({ dimensions: 2, point })));
