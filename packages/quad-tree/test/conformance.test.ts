import {
  cornersOfPoint,
  describeAgainstScan,
  describeHardPoints,
  describeMetrics,
  describePointOptions,
  describeSpatialQueries,
  pointModel,
  spatialModel,
} from '@dyn/conformance';
import { dynamize } from '@dyn/core';
import { pseudoQuadTree } from '@dyn/quad-tree';

// Small leaves give these small sets several levels.
for (const [dimensions, leafSize] of [
  [2, 1],
  [3, 2],
]) {
  const structure = pseudoQuadTree({ dimensions, leafSize, point: (item) => item.at });
  describeAgainstScan(`pseudoQuadTree in ${dimensions}-D`, structure, spatialModel(dimensions), {
    runs: 3,
  });
  const measuredBy = (metric) =>
    dynamize(pseudoQuadTree({ dimensions, leafSize, point: (item) => item.at, metric }), {
      bufferSize: 8,
    });
  describeMetrics(
    `pseudoQuadTree in ${dimensions}-D`,
    dimensions,
    measuredBy,
    pointModel(dimensions),
    cornersOfPoint,
  );
}

const inPlane = (point, metric) => dynamize(pseudoQuadTree({ dimensions: 2, point, metric }));
describeHardPoints('pseudoQuadTree', inPlane);
describePointOptions('pseudoQuadTree', inPlane);
describeSpatialQueries('pseudoQuadTree', inPlane);
