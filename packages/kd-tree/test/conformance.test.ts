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
import { kdTree } from '@dyn/kd-tree';

for (const dimensions of [1, 2, 3]) {
  const structure = kdTree({ dimensions, point: (item) => item.at });
  describeAgainstScan(`kdTree in ${dimensions}-D`, structure, spatialModel(dimensions));
  const measuredBy = (metric) =>
    dynamize(kdTree({ dimensions, point: (item) => item.at, metric }), { bufferSize: 8 });
  describeMetrics(
    `kdTree in ${dimensions}-D`,
    dimensions,
    measuredBy,
    pointModel(dimensions),
    cornersOfPoint,
  );
}

const inPlane = (point, metric) => dynamize(kdTree({ dimensions: 2, point, metric }));
describeHardPoints('kdTree', inPlane);
describePointOptions('kdTree', inPlane);
describeSpatialQueries('kdTree', inPlane);
